// write("a\nb: ")   →  print("a")
//                      print("b: ")

import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type { Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';
import { joined, linesOf, outputOf } from '../rewriting/pieces.js';
import { readBeforeLines } from './read-before-lines.js';

/** For a target whose print always ends the line. */
export const printWholeLines: Pass = {
  name: 'print whole lines',
  purpose: 'need',
  after: {
    'keep open lines': 'it ends the lines that are left open',
  },
  isFor: ({ profile }) => profile.output === 'line',
  removes: ['open print', 'auto print'],
  worksOn: ['Print'],
  run: (program, context) =>
    lowerStatements(readBeforeLines(program, context), (node) => {
      if (node.kind !== 'Print') return node;
      const { pieces, unsure } = outputOf(node);
      const lines = linesOf(pieces);
      const isOpen = lines.at(-1)!.length > 0;
      if (!isOpen) lines.pop();
      if (isOpen || unsure) context.warn('whitespace', node, say('lineEnded', context.named));
      return node.ending === 'line' && lines.length === 1 && node.parts.length === 1
        ? node
        : lines.map((line) => build.print([joined(line, node)], 'line', node));
    }),
};
