import type * as N from '../model/nodes.js';
import { isAbove, isComparison, isOrdering, keyOf, MIRRORED, numberOf } from '../model/queries.js';

interface Bound {
  subject: N.Expression;
  operator: N.Comparison;
  value: number;
}

function boundOf(test: N.Expression): Bound | undefined {
  if (test.kind !== 'Binary' || !isComparison(test.operator)) return undefined;
  const [left, right] = [numberOf(test.left), numberOf(test.right)];
  if (right !== undefined) return { subject: test.left, operator: test.operator, value: right };
  return left === undefined
    ? undefined
    : { subject: test.right, operator: MIRRORED[test.operator], value: left };
}

/** Of a test such as `n % 3 == 0`. */
const divisorIn = ({ subject, operator, value }: Bound) =>
  operator === 'equal' &&
  value === 0 &&
  subject.kind === 'Binary' &&
  subject.operator === 'remainder'
    ? { of: keyOf(subject.left), by: numberOf(subject.right) ?? NaN }
    : undefined;

/** Whether every value that passes the first test is seen to pass the second. */
export function implies(narrow: N.Expression, wide: N.Expression): boolean {
  if (keyOf(narrow) === keyOf(wide)) return true;
  const [a, b] = [boundOf(narrow), boundOf(wide)];
  if (!a || !b) return false;
  const [multiple, divisor] = [divisorIn(a), divisorIn(b)];
  if (multiple && divisor) return multiple.of === divisor.of && multiple.by % divisor.by === 0;
  if (keyOf(a.subject) !== keyOf(b.subject) || !isOrdering(b.operator) || a.operator === 'unequal')
    return false;
  if (a.operator !== 'equal' && isAbove(a.operator) !== isAbove(b.operator)) return false;
  if (a.value !== b.value) return a.value > b.value === isAbove(b.operator);
  return b.operator === 'atLeast' || b.operator === 'atMost';
}
