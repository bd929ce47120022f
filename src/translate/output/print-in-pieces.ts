// print("n: " & n)   →  print("n:")
//                       print(n)

import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import type { Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';
import { linesOf, merged, outputOf } from '../rewriting/pieces.js';

/** A literal number beside a text is part of that text. */
const spelt = (line: N.Expression[]): N.Expression[] =>
  line.length > 1
    ? merged(
        line.map((piece) =>
          piece.kind === 'Number' ? build.text(String(piece.value), piece) : piece,
        ),
      )
    : line;

/** For a target whose print shows one text or one number, and always ends the line. */
export const printInPieces: Pass = {
  name: 'print in pieces',
  purpose: 'need',
  after: {
    'join prints': 'neighbouring texts make one piece',
  },
  isFor: ({ profile }) => profile.output === 'piece',
  removes: ['open print', 'auto print', 'join'],
  worksOn: ['Print'],
  run: (program, context) =>
    lowerStatements(program, (node) => {
      if (node.kind !== 'Print') return node;
      const lines = linesOf(outputOf(node).pieces).map(spelt);
      const isOpen = lines.at(-1)!.length > 0;
      if (!isOpen) lines.pop();
      const moved = isOpen || lines.some((line) => line.length > 1);
      if (moved) context.warn('whitespace', node, say('lineEnded', context.named));

      return lines.flatMap((line, at) => {
        const isWhole = line.length <= 1 && !(isOpen && at === lines.length - 1);
        return (line.length === 0 ? [build.text('', node)] : line).flatMap((piece) => {
          if (piece.kind !== 'Text') return [build.print([piece], 'line', node)];
          const value = piece.value.trimEnd();
          if (value !== piece.value && !moved)
            context.warn('whitespace', node, say('blanksDropped', context.named));
          return value === '' && !isWhole
            ? []
            : [build.print([build.text(isWhole ? value : value.trimStart(), piece)], 'line', node)];
        });
      });
    }),
};
