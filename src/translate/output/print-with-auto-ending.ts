// print("a")    →  auto("a")
// print("a ")      auto("a \n")

import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { EMPTY, VISIBLE } from '../../model/type.js';
import type { Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';
import { endingsOf, joined, LEFT_OPEN, merged, outputOf } from '../rewriting/pieces.js';

const run: Pass['run'] = (program, context) =>
  lowerStatements(program, (node) => {
    if (node.kind !== 'Print' || node.ending === 'auto') return node;
    const printing = (pieces: N.Expression[]): N.Print => ({
      ...node,
      ending: 'auto',
      parts: [joined(pieces, node)],
    });
    const { pieces } = outputOf(node);
    const last = pieces.at(-1);
    if (!last) return [];
    if (last.kind === 'Text' && last.value.endsWith('\n')) {
      const withoutBreak = merged([
        ...pieces.slice(0, -1),
        build.text(last.value.slice(0, -1), last),
      ]);
      if (endingsOf(withoutBreak) & LEFT_OPEN) return printing(pieces);
      return node.ending === 'line' && node.parts.length === 1
        ? { ...node, ending: 'auto' }
        : printing(withoutBreak);
    }
    if (!(endingsOf(pieces) & (VISIBLE | EMPTY))) return printing(pieces);
    context.warn('whitespace', node, say('blankAdded', context.named));
    return printing(merged([...pieces, build.text(' ', node)]));
  });

/** For a target whose print ends the line unless it ends in a blank or a line break. */
export const printWithAutoEnding: Pass = {
  name: 'print with auto ending',
  purpose: 'need',
  after: {
    'keep open lines': 'it takes the lines that are left open',
  },
  isFor: ({ profile }) => profile.output === 'auto',
  removes: ['line print', 'open print'],
  run,
};
