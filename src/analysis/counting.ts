import type * as N from '../model/nodes.js';
import { assignedIn, isOperation, isOrdering, isVariable, MIRRORED } from '../model/queries.js';
import * as T from '../model/type.js';
import { eachStatement, operandsOf } from '../model/walk.js';

/** Small enough that adding offsets in another order rounds no index differently. */
const MAX_OFFSET = 2 ** 20;

/** `variable = variable ± amount`. */
export interface Step {
  amount: N.Expression;
  sign: 1 | -1;
}

/** The step that an expression takes from a variable, if it is one. */
export function stepFrom(name: string, value: N.Expression): Step | undefined {
  if (value.kind !== 'Binary') return undefined;
  const { operator, left, right } = value;
  const adds = operator === 'add' || operator === 'plus';
  if (isVariable(left, name) && (adds || operator === 'subtract'))
    return { amount: right, sign: adds ? 1 : -1 };
  return adds && isVariable(right, name) ? { amount: left, sign: 1 } : undefined;
}

/** How much a statement adds to its variable, if that is a number written out. */
export function fixedStepOf(node: N.Statement | undefined): number | undefined {
  const step = node?.kind === 'Assign' ? stepFrom(node.target.name, node.value) : undefined;
  return step?.amount.kind === 'Number' ? step.sign * step.amount.value : undefined;
}

/** An expression as `base + offset`, where the offset is a whole number written out. */
export function offsetOf(node: N.Expression): { base: N.Expression; offset: number } {
  if (node.kind !== 'Binary' || !isOperation(node, 'add', 'plus', 'subtract'))
    return { base: node, offset: 0 };
  const sign = node.operator === 'subtract' ? -1 : 1;
  const [rest, amount] =
    sign > 0 && node.left.kind === 'Number' ? [node.right, node.left] : [node.left, node.right];
  if (
    amount.kind !== 'Number' ||
    !Number.isInteger(amount.value) ||
    Math.abs(amount.value) > MAX_OFFSET
  )
    return { base: node, offset: 0 };
  const { base, offset } = offsetOf(rest);
  return { base, offset: offset + sign * amount.value };
}

/** The same for an index, whose base must be whole whenever it is: `x + 1` may be whole only by rounding. */
export function indexOffsetOf(index: N.Expression): ReturnType<typeof offsetOf> {
  const parts = offsetOf(index);
  const { base, offset } = parts;
  const isExact =
    T.isWhole(base.type) ||
    isOperation(base, 'slot') ||
    (offset <= 0 && operandsOf(index).includes(base));
  return isExact ? parts : { base: index, offset: 0 };
}

/** A loop that goes on only while a variable, which every round moves one way, is short of a bound. */
export interface Counting {
  counter: N.Variable;
  bound: N.Expression;
  inclusive: boolean;
  /** The counter's one assignment, which is not inside a branch. */
  advance: N.Assign;
  by: number;
}

const assigns = (node: N.Statement, name: string): node is N.Assign =>
  node.kind === 'Assign' && node.target.name === name;

/** Of those that every round makes. */
export const lastAssignmentOf = (name: string, { body }: N.While): N.Assign | undefined =>
  body.findLast((node) => assigns(node, name));

export function isAssignedOnce(name: string, { body }: N.While): boolean {
  let count = 0;
  eachStatement(body, (node) => assigns(node, name) && count++);
  return count === 1;
}

function countingBy(loop: N.While, test: N.Expression): Counting | undefined {
  if (test.kind !== 'Binary') return undefined;
  if (test.operator === 'and') return countingBy(loop, test.left) ?? countingBy(loop, test.right);
  if (!isOrdering(test.operator)) return undefined;
  const comparison = test.operator as N.Comparison;
  const trying = (counter: N.Expression, operator: N.Comparison, bound: N.Expression) => {
    if (counter.kind !== 'Variable') return undefined;
    const advance = lastAssignmentOf(counter.name, loop);
    const by = fixedStepOf(advance);
    if (!advance || !by || by > 0 !== (operator === 'less' || operator === 'atMost'))
      return undefined;
    return isAssignedOnce(counter.name, loop)
      ? { counter, bound, inclusive: operator === 'atMost' || operator === 'atLeast', advance, by }
      : undefined;
  };
  return (
    trying(test.left, comparison, test.right) ?? trying(test.right, MIRRORED[comparison], test.left)
  );
}

export const countingOf = (loop: N.While): Counting | undefined => countingBy(loop, loop.test);

/** The furthest that a whole counter can be and still pass the test. It is rounded first, as a subtraction may lose a tiny fraction. */
export function lastPassing({ bound: { type }, inclusive, by }: Counting): number {
  if (!T.isOnly(type, T.NUMBER)) return by * Infinity;
  const to = by > 0 ? type.max : -type.min;
  return Math.sign(by) * (inclusive ? Math.floor(to) : Math.ceil(to) - 1);
}

/** The most rounds that such a loop makes from this start, by the type that its bound has. */
export function mostRounds(counting: Counting, start: T.Type): number {
  const { by } = counting;
  if (!T.isWhole(start) || !Number.isInteger(by)) return Infinity;
  const [from, last] = [by > 0 ? start.min : start.max, lastPassing(counting)];
  if (Math.max(Math.abs(from), Math.abs(last)) >= 2 ** 52) return Infinity;
  return Math.max(Math.floor((last - from) / by) + 1, 0);
}

/** How far above a loop its counter's start is looked for. */
const MAX_DISTANCE = 50;

/** The number that a counter has when the loop at this place in a typed block begins, if it is always the same. */
export function startOf(
  block: readonly N.Statement[],
  at: number,
  counter: string,
): number | undefined {
  const last = block
    .slice(Math.max(at - MAX_DISTANCE, 0), at)
    .findLast((node) => assignedIn([node]).has(counter));
  const start = last?.kind === 'Assign' ? T.constantOf(last.value.type) : undefined;
  return Number.isSafeInteger(start) ? start : undefined;
}
