import type * as N from '../../../model/elaborated.js';
import { eachStatement } from '../../../model/walk.js';
import { mayBeNegative, mayBeZero } from '../ranges.js';

/** A negation gives none, as it is written `0 - x`. */
function mayBeMinusZero(node: N.Expression, holders: ReadonlySet<string>): boolean {
  if (!mayBeZero(node)) return false;
  if (node.kind === 'Variable') return holders.has(node.name);
  if (node.kind !== 'Binary') return false;
  const { left, right } = node;
  const [first, second] = [mayBeMinusZero(left, holders), mayBeMinusZero(right, holders)];
  switch (node.operator) {
    case 'add':
      return first && second;
    case 'subtract':
      return first && mayBeZero(right);
    case 'multiply':
      return (
        first ||
        second ||
        (mayBeZero(left) && mayBeNegative(right)) ||
        (mayBeNegative(left) && mayBeZero(right))
      );
    case 'divide':
      return first || (mayBeZero(left) && mayBeNegative(right));
    case 'remainder':
      return first || mayBeNegative(left);
    default:
      return false;
  }
}

/** Tells which expressions of a typed body may be minus zero, which ranges do not tell from zero. */
export function minusZerosIn(body: readonly N.Statement[]): (node: N.Expression) => boolean {
  const holders = new Set<string>();
  for (let size = -1; size !== holders.size;) {
    size = holders.size;
    eachStatement(body, (node) => {
      if (node.kind === 'Assign' && mayBeMinusZero(node.value, holders))
        holders.add(node.target.name);
    });
  }
  return (node) => mayBeMinusZero(node, holders);
}
