// if b != 0 and a mod b == 0: …   →  test = b != 0
//                                    if test: test = a mod b == 0
//                                    if test: …

import type * as N from '../../model/elaborated.js';
import { isOperation, isShortCircuit, mustRun } from '../../model/queries.js';
import { somePart } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';

/** Ranges cannot say: a divisor that only the left side keeps from zero has no zero in its range. */
const mayStop = (node: N.Expression): boolean =>
  isOperation(node, 'flooredRemainder') && mustRun(node);

/** For an interpreter that evaluates both sides of `and` and `or`, and stops at a remainder by zero. */
export const guardRemainders: Pass = {
  name: 'guard remainders',
  purpose: 'need',
  after: {
    'warn of numbers': 'that needs each expression in one piece',
  },
  isFor: ({ profile }) => profile.original?.eagerLogic === true,
  removes: [],
  worksOn: ['flooredRemainder'],
  run: (program, context) =>
    hoistAndLower(
      typed(program),
      (node, parent) =>
        parent.kind === 'Binary' &&
        isShortCircuit(parent) &&
        node === parent.right &&
        somePart(node, mayStop),
      context,
    ),
};
