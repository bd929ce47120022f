import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, isOperation, keyOf } from '../../model/queries.js';
import { EXACT_LIMIT, isWholeNumber, magnitudeOf } from './numbers.js';

/** The `a` of `(a - a % b) / b` on whole numbers, which is how most of the sources drop a fraction. */
export function truncatedDividend({ operator, left, right }: N.Binary): N.Expression | undefined {
  if (operator !== 'divide' || left.kind !== 'Binary' || left.operator !== 'subtract')
    return undefined;
  const { left: dividend, right: rest } = left;
  const matches =
    rest.kind === 'Binary' &&
    isOperation(rest, 'remainder', 'flooredRemainder') &&
    keyOf(rest.left) === keyOf(dividend) &&
    keyOf(rest.right) === keyOf(right);
  const isExact =
    isWholeNumber(dividend) && isWholeNumber(right) && magnitudeOf(dividend) <= EXACT_LIMIT;
  return matches && isExact && !hasEffects(left) ? dividend : undefined;
}

/** Whether it is `a - a % 1`, of a finite `a`. */
export const dropsFraction = (node: N.Binary): boolean =>
  node.operator === 'subtract' &&
  magnitudeOf(node.left) < Infinity &&
  !hasEffects(node.left) &&
  keyOf(node.right) === keyOf(build.binary('remainder', node.left, 1));
