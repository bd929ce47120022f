// a and (b and c)   →  a and b and c

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isShortCircuit } from '../../model/queries.js';
import type { Pass } from '../pass.js';
import { lowerExpressions } from '../rewriting/lower.js';

function leftFirst(node: N.Expression): N.Expression {
  if (!isShortCircuit(node)) return node;
  const { operator, left, right } = node;
  if (!isShortCircuit(right) || right.operator !== operator) return node;
  return {
    ...node,
    left: leftFirst(build.binary(operator, left, right.left, node)),
    right: right.right,
  };
}

/** Where operators come first, a chain nests to the right. Elsewhere that would take parentheses. */
export const regroupLogic: Pass = {
  name: 'regroup logic',
  purpose: 'readability',
  after: {
    'push negations': 'a negation makes chains too',
  },
  isFor: ({ target }) => !('spellings' in target && target.spellings.isPrefix),
  removes: [],
  worksOn: ['logic nested to the right'],
  run: (program) => lowerExpressions(program, leftFirst),
};
