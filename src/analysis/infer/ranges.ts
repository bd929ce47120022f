import type { Arithmetic, Binary, Comparison, Expression } from '../../model/nodes.js';
import { isVariable, keyOf } from '../../model/queries.js';
import { FRACTIONAL, isWhole, mayBeNaN, NUMBER, WHOLE, type Type } from '../../model/type.js';
import { numbers } from './lattice.js';

// Rounding never changes the order of two results, so doing an operation on the bounds, in doubles,
// bounds its result exactly as the program would compute it.

const anything = (fraction: number): Type => numbers(-Infinity, Infinity, fraction);
const magnitude = ({ min, max }: Type): number => Math.max(-min, max);
const isFinite = (type: Type): boolean => magnitude(type) < Infinity;
const hasZero = ({ min, max }: Type): boolean => min <= 0 && max >= 0;

function corners(
  a: Type,
  b: Type,
  operate: (x: number, y: number) => number,
  fraction: number,
): Type {
  const low = operate(a.min, b.min);
  const across = operate(a.min, b.max);
  const back = operate(a.max, b.min);
  const high = operate(a.max, b.max);
  const min = Math.min(low, across, back, high);
  const max = Math.max(low, across, back, high);
  // A whole sum would say too much of its terms: 1e-20 - 1 is -1, though 1e-20 is not odd.
  const isWholeConstant =
    min === max && Number.isInteger(min) && operate !== add && operate !== subtract;
  return numbers(min, max, isWholeConstant ? WHOLE : fraction);
}

/** Between zero and the values of `a`, and no further from zero than `limit`. */
const towardZero = (a: Type, limit: number, fraction: number): Type =>
  numbers(
    a.min < 0 ? Math.max(a.min, -limit) : 0,
    a.max > 0 ? Math.min(a.max, limit) : 0,
    fraction,
  );

function quotient(a: Type, b: Type): Type {
  if (!hasZero(b)) return corners(a, b, (x, y) => x / y, FRACTIONAL);
  if (!isFinite(a)) return anything(FRACTIONAL);
  const limit = b.fraction === WHOLE ? magnitude(a) : Infinity;
  return numbers(a.min >= 0 && b.min >= 0 ? 0 : -limit, limit, FRACTIONAL);
}

function remainder(a: Type, b: Type): Type {
  const fraction = Math.max(a.fraction, b.fraction);
  if (!isFinite(a)) return anything(fraction);
  return towardZero(a, fraction === WHOLE ? Math.max(magnitude(b) - 1, 0) : magnitude(b), fraction);
}

const rounded = (type: Type, round: (x: number) => number): Type =>
  numbers(round(type.min), round(type.max), WHOLE);

function power(a: Type, b: Type): Type {
  if (b.min === 0.5 && b.max === 0.5 && a.min >= 0)
    return numbers(0, Math.sqrt(a.max) * 1.001, FRACTIONAL);
  if (b.fraction !== WHOLE || b.min < 0 || !isFinite(b))
    return anything(a.fraction === WHOLE && b.min >= 0 ? b.fraction : FRACTIONAL);
  const limit = Math.ceil(Math.max(magnitude(a), 1) ** b.max * 1.001);
  const isEven = b.min === b.max && b.min % 2 === 0;
  return numbers(a.min >= 0 || isEven ? 0 : -limit, limit, a.fraction);
}

const add = (x: number, y: number) => x + y;
const subtract = (x: number, y: number) => x - y;
const multiply = (x: number, y: number) => x * y;

function rangeOf(operator: Arithmetic, a: Type, b: Type): Type {
  const fraction = Math.max(a.fraction, b.fraction);
  switch (operator) {
    case 'add':
      return corners(a, b, add, fraction);
    case 'subtract':
      return corners(a, b, subtract, fraction);
    case 'multiply':
      return (hasZero(a) && !isFinite(b)) || (hasZero(b) && !isFinite(a))
        ? anything(fraction)
        : corners(a, b, multiply, fraction);
    case 'divide':
      return quotient(a, b);
    case 'quotient':
      return rounded(quotient(a, b), Math.trunc);
    case 'remainder':
      return remainder(a, b);
    case 'flooredRemainder':
      return remainder(rounded(a, Math.floor), rounded(b, Math.floor));
    case 'power':
      return power(a, b);
  }
}

export function arithmeticRange(operator: Arithmetic, a: Type, b: Type): Type {
  const range = rangeOf(operator, a, b);
  return mayBeNaN(a) || mayBeNaN(b) ? anything(range.fraction) : range;
}

/** The `b` of `a - a % b`. */
function roundingUnit(node: Expression): Expression | undefined {
  if (node.kind !== 'Binary' || node.operator !== 'subtract') return undefined;
  const { left, right } = node;
  if (right.kind !== 'Binary') return undefined;
  const floorsNothing =
    right.operator === 'flooredRemainder' && isWhole(right.left.type) && isWhole(right.right.type);
  const matches =
    (right.operator === 'remainder' || floorsNothing) && keyOf(right.left) === keyOf(left);
  return matches && !keyOf(node).includes('Call:') && !keyOf(node).includes('Read:')
    ? right.right
    : undefined;
}

/** `a - a % b` is how these languages round, and `a * a` is never negative. */
export function sharpened(node: Binary, plain: Type, left: Type): Type {
  if (
    node.operator === 'multiply' &&
    node.left.kind === 'Variable' &&
    isVariable(node.right, node.left.name)
  )
    return mayBeNaN(left) ? plain : numbers(0, magnitude(left) * magnitude(left), left.fraction);
  const unit = roundingUnit(node);
  if (!unit || !isFinite(left) || mayBeNaN(unit.type)) return plain;
  return towardZero(
    left,
    Infinity,
    unit.kind === 'Number' && unit.value === 1 ? WHOLE : plain.fraction,
  );
}

/** A division that leaves nothing over. Past 2^53, only a power of two divides what subtraction has rounded. */
export function exactQuotient(plain: Type, dividend: Type, divisor: Type): Type {
  const isBinary = divisor.min === divisor.max && Number.isInteger(Math.log2(divisor.min));
  if (plain.bits !== NUMBER || dividend.fraction !== WHOLE || divisor.fraction !== WHOLE)
    return plain;
  if (!isBinary && magnitude(dividend) > 2 ** 53) return plain;
  return mayBeNaN(plain) ? anything(WHOLE) : rounded(plain, Math.trunc);
}

/** The bounds that `a` must be within for `a <comparison> b` to hold; `min > max` if it cannot. */
export function boundsWhere(
  a: Type,
  comparison: Comparison,
  b: Type,
): { min: number; max: number } {
  const whole = a.fraction === WHOLE;
  const { min, max } = a;
  switch (comparison) {
    case 'less':
      return min >= b.max
        ? { min: 1, max: 0 }
        : { min, max: Math.min(max, whole ? Math.ceil(b.max) - 1 : b.max) };
    case 'greater':
      return max <= b.min
        ? { min: 1, max: 0 }
        : { min: Math.max(min, whole ? Math.floor(b.min) + 1 : b.min), max };
    case 'atMost':
      return { min, max: Math.min(max, whole ? Math.floor(b.max) : b.max) };
    case 'atLeast':
      return { min: Math.max(min, whole ? Math.ceil(b.min) : b.min), max };
    case 'equal':
      return { min: Math.max(min, b.min), max: Math.min(max, b.max) };
    case 'unequal':
      if (b.min !== b.max) return { min, max };
      if (min === max && min === b.min) return { min: 1, max: 0 };
      return {
        min: whole && min === b.min ? min + 1 : min,
        max: whole && max === b.min ? max - 1 : max,
      };
  }
}
