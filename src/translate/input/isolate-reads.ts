// print(read(number) + 1)   →  answer = read(number)
//                              print(answer + 1)

import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';

/** For a target where reading is a statement. One with arrays of a declared type reads into an element too. */
export const isolateReads: Pass = {
  name: 'isolate reads',
  purpose: 'need',
  after: {
    'keep open lines': 'a prompt must still be seen to be one',
  },
  isFor: ({ profile }) => !profile.readsInExpressions,
  removes: ['read as an operand'],
  worksOn: ['Read'],
  run: (program, context) =>
    hoistAndLower(
      program,
      (node, parent) =>
        node.kind === 'Read' &&
        !(parent.kind === 'Store' && parent.value === node && context.profile.input === 'typed'),
      context,
    ),
};
