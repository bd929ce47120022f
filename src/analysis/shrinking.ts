import type * as N from '../model/nodes.js';
import { isOperation, isVariable, numberOf } from '../model/queries.js';
import * as T from '../model/type.js';
import { isAssignedOnce, lastAssignmentOf } from './counting.js';

/** A loop that goes on only while a variable is not zero, and every round takes a whole quotient of it, as for its digits. */
export interface Shrinking {
  name: string;
  divisor: number;
  isPositive: boolean;
}

function shrinkingBy(loop: N.While, test: N.Expression): Shrinking | undefined {
  if (test.kind !== 'Binary') return undefined;
  if (test.operator === 'and') return shrinkingBy(loop, test.left) ?? shrinkingBy(loop, test.right);
  const { operator, left } = test;
  const limit = numberOf(test.right) ?? NaN;
  const isPositive = operator === 'greater' ? limit >= 0 : operator === 'atLeast' && limit > 0;
  if (left.kind !== 'Variable' || !(isPositive || (operator === 'unequal' && limit === 0)))
    return undefined;
  const value = lastAssignmentOf(left.name, loop)?.value;
  if (value?.kind !== 'Binary' || !isOperation(value, 'quotient')) return undefined;
  const divisor = numberOf(value.right) ?? 0;
  return divisor >= 2 && isVariable(value.left, left.name) && isAssignedOnce(left.name, loop)
    ? { name: left.name, divisor, isPositive }
    : undefined;
}

export const shrinkingOf = (loop: N.While): Shrinking | undefined => shrinkingBy(loop, loop.test);

/** The most rounds that such a loop makes from this start. */
export function mostDivisions({ divisor, isPositive }: Shrinking, start: T.Type): number {
  if (!T.isWhole(start) || !T.isWithin(start, -(2 ** 52), 2 ** 52)) return Infinity;
  let rounds = 0;
  let left = isPositive ? start.max : Math.max(start.max, -start.min);
  for (; left > 0; rounds++) left = Math.trunc(left / divisor);
  return rounds;
}
