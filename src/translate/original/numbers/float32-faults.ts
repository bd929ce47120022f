import { say } from '../../../diagnostics/catalogue.js';
import type { NumberLimits } from '../../../languages/original-limits.js';
import type * as N from '../../../model/elaborated.js';
import type { Message } from '../../../model/problem.js';
import { isOperation } from '../../../model/queries.js';
import { constantOf } from '../../../model/type.js';
import { operandsOf } from '../../../model/walk.js';
import { largestSize, mayBeFraction, mayBeNegativeFraction } from '../ranges.js';
import type { LeastSize } from './least-sizes.js';

/** A decimal of so many digits comes back the same from 32 bits. */
const SAFE_DIGITS = 6;
/** Outside these sizes, a literal is not printed as it is written. */
const [SMALLEST_LITERAL, LARGEST_LITERAL] = [1e-6, 1e20];

const OPERATIONS: Partial<Record<N.BinaryOperator, (a: number, b: number) => number>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => a % b,
};

function survives(value: number): boolean {
  const size = Math.abs(value);
  return Number.isInteger(value)
    ? size <= LARGEST_LITERAL && Math.fround(value) === value
    : size >= SMALLEST_LITERAL && Number(value.toPrecision(SAFE_DIGITS)) === value;
}

/** Whether an operation on known numbers gives the same in 32 bits. */
function isKnownToAgree(node: N.Expression): boolean {
  const result = constantOf(node.type);
  if (result === undefined || !survives(result)) return false;
  if (node.kind !== 'Binary') return true;
  const [a, b] = [constantOf(node.left.type), constantOf(node.right.type)];
  if (a === undefined || b === undefined) return false;
  const rounded = OPERATIONS[node.operator]!(Math.fround(a), Math.fround(b));
  return Math.fround(rounded) === Math.fround(result);
}

/** Halving a whole number is exact, and each time adds a digit. */
function isShortHalving(node: N.Expression): boolean {
  if (node.kind !== 'Binary' || node.operator !== 'divide' || mayBeFraction(node.left))
    return false;
  const times = Math.log2(constantOf(node.right.type) ?? NaN);
  return Number.isInteger(times) && times > 0 && largestSize(node) < 10 ** (SAFE_DIGITS - times);
}

/** A negative literal is written as a subtraction. */
const isComputed = (node: N.Expression): boolean =>
  node.kind === 'Binary'
    ? node.operator in OPERATIONS
    : isOperation(node, 'negate') || (node.kind === 'Number' && node.value < 0);

/** What may go wrong where a number is made. A variable only holds what was made elsewhere. */
export function float32Fault(
  node: N.Expression,
  { from, below }: NumberLimits['plain'],
  leastSize: LeastSize,
): Message | undefined {
  if (!isComputed(node))
    return node.kind === 'Number' && !survives(node.value) ? say('resultRounded') : undefined;
  if (largestSize(node) >= below) return say('resultTooLarge');
  if (mayBeNegativeFraction(node)) return say('resultTruncated');
  if (leastSize(node) < from) return say('resultTooSmall');
  const isWhole = ![node, ...operandsOf(node)].some(mayBeFraction);
  return isWhole || isShortHalving(node) || isKnownToAgree(node) ? undefined : say('resultRounded');
}
