// if a: …     →  if a: …
// else:          else if b: …
//   if b: …

import type { Pass } from '../pass.js';
import { chained } from '../rewriting/branching.js';
import { lowerStatements } from '../rewriting/lower.js';

/** For a target that has else-if. */
export const chainBranches: Pass = {
  name: 'chain branches',
  purpose: 'readability',
  after: {
    'drop dead stores': 'a dead store may share an `else` with an `if`',
  },
  isFor: ({ profile }) => profile.branches === 'chain',
  removes: [],
  worksOn: ['if in an else'],
  run: (program) => lowerStatements(program, (node) => (node.kind === 'If' ? chained(node) : node)),
};
