// print(a - 5)   →  value = a - 5
//                   print(value)

import type * as N from '../../model/elaborated.js';
import { isAtom, isCondition, isOperation } from '../../model/queries.js';
import { somePart } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { mayBeNegative } from './ranges.js';

/** A negative operand counts too, as it can give minus zero. */
const mayGetSign = (node: N.Expression): boolean =>
  !isAtom(node) &&
  !isCondition(node) &&
  !isOperation(node, 'join', 'toNumber') &&
  somePart(node, mayBeNegative);

/** For an interpreter that writes a value into the line, where its sign would subtract from the command. */
export const storeBeforePrinting: Pass = {
  name: 'store before printing',
  purpose: 'need',
  after: {
    'split operations': 'no later pass may change a print’s operands',
  },
  isFor: ({ profile }) => profile.original?.printsStoredValues === true,
  removes: [],
  worksOn: ['Print'],
  run: (program, context) =>
    hoistAndLower(
      typed(program),
      (node, parent) => parent.kind === 'Print' && (node.kind === 'Read' || mayGetSign(node)),
      context,
    ),
};
