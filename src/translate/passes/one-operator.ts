import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { isAtom } from '../../model/queries.js';
import type { Pass } from '../context.js';
import { hoistAndLower } from '../tools/hoist.js';
import { isOperation, lowerExpressions } from '../tools/typed.js';

/** `toNumber` is never written. */
const isPlain = (node: N.Expression): boolean =>
  isAtom(node) || (node.kind === 'Unary' && node.operator === 'toNumber' && isAtom(node.operand));

/** For interpreters that take one operator an expression, and no sign before a value. */
export const oneOperator: Pass = (source, context) => {
  const program = lowerExpressions(source, (node) => {
    if (node.kind === 'Number' && node.value < 0)
      return build.binary('subtract', build.number(0, node), -node.value);
    if (node.kind === 'Unary' && node.operator === 'nonzero')
      return build.binary('unequal', node.operand, 0);
    return node.kind === 'Unary' && node.operator === 'negate'
      ? build.binary('subtract', build.number(0, node), node.operand)
      : node;
  });
  return hoistAndLower(
    program,
    (node, parent) =>
      parent.kind === 'Binary' &&
      !isPlain(node) &&
      !(parent.operator === 'join' && isOperation(node, 'join')),
    context,
  );
};
