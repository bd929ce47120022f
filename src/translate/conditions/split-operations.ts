// x = -a * (b + 1)   →  value = 0 - a
//                       value2 = b + 1
//                       x = value * value2

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isAtom, isOperation } from '../../model/queries.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions } from '../rewriting/lower.js';
import { withoutNot } from './without-not.js';

/** `toNumber` is never written. */
const isPlain = (node: N.Expression): boolean =>
  isAtom(node) || (node.kind === 'Unary' && node.operator === 'toNumber' && isAtom(node.operand));

/** For interpreters that take one operator an expression, and no sign before a value. */
export const splitOperations: Pass = {
  name: 'split operations',
  purpose: 'need',
  after: {
    'split tests': 'a test is taken apart before its operands',
  },
  isFor: ({ profile }) => profile.original?.oneOperator === true,
  removes: ['negate'],
  worksOn: 'anything',
  run(source, context) {
    const program = lowerExpressions(source, (node) => {
      if (node.kind === 'Number' && node.value < 0)
        return build.binary('subtract', build.number(0, node), -node.value);
      if (node.kind === 'Unary' && node.operator === 'nonzero')
        return build.binary('unequal', node.operand, 0);
      return node.kind === 'Unary' && node.operator === 'negate'
        ? build.binary('subtract', build.number(0, node), node.operand)
        : node;
    });
    const split = hoistAndLower(
      program,
      (node, parent) =>
        parent.kind === 'Binary' &&
        !isPlain(node) &&
        !(parent.operator === 'join' && isOperation(node, 'join')),
      context,
    );
    // An `or` that is taken apart tests that its left side failed.
    return withoutNot(split);
  },
};
