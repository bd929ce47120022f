import { INT_MAX, INT_MIN, LIMITS } from '../../model/limits.js';
import type { Arithmetic, Binary, Comparison, Unary } from '../../model/nodes.js';
import { isComparison, isEquality, isLogic, OPPOSITE } from '../../model/queries.js';
import type { Semantics } from '../../model/semantics.js';
import type { Type } from '../../model/type.js';
import * as T from '../../model/type.js';
import { NEVER, numbers, ofBits, restricted, texts, TRUTH, union } from './lattice.js';
import { arithmeticRange, boundsWhere, sharpened } from './ranges.js';

const truths = (canBeTrue: boolean, canBeFalse: boolean): Type =>
  ofBits((canBeTrue ? T.TRUE : 0) | (canBeFalse ? T.FALSE : 0));

/** Overflow is an error, so whatever goes on from here fits. */
function fitted(type: Type, int32: boolean | undefined): Type {
  if (!int32 || type.bits === 0) return type;
  const clamp = (bound: number) => Math.min(Math.max(bound, INT_MIN), INT_MAX);
  return numbers(clamp(type.min), clamp(type.max), T.WHOLE);
}

/** The text that a value prints as. */
function printed(type: Type, { words, nullWord }: Semantics): Type {
  const forms: [number, string | undefined][] = [
    [T.NUMBER, T.HOLE],
    [T.TRUE, words?.true],
    [T.FALSE, words?.false],
    [T.NULL, nullWord],
    [T.ARRAY, undefined],
  ];
  return forms
    .filter(([bit]) => type.bits & bit)
    .reduce(
      (result, [, shape]) =>
        union(result, texts(shape === undefined ? undefined : [shape], T.VISIBLE, false)),
      restricted(type, T.TEXT),
    );
}

function joined(left: Type, right: Type, semantics: Semantics): Type {
  if (left.bits === 0 || right.bits === 0) return NEVER;
  const [a, b] = [printed(left, semantics), printed(right, semantics)];
  const shapes =
    a.shapes && b.shapes && a.shapes.length * b.shapes.length <= 1024
      ? [...new Set(a.shapes.flatMap((head) => b.shapes!.map((tail) => head + tail)))]
      : undefined;
  return texts(shapes, T.joinedEndings(a.endings, b.endings), a.multiline || b.multiline);
}

function isPossible(a: Type, comparison: Comparison, b: Type): boolean {
  const { min, max } = boundsWhere(a, comparison, b);
  return min <= max;
}

function compared(operator: Comparison, a: Type, b: Type, semantics: Semantics): Type {
  if (T.isOnly(a, T.NUMBER) && T.isOnly(b, T.NUMBER)) {
    if (T.mayBeNaN(a) || T.mayBeNaN(b)) return TRUTH;
    return truths(isPossible(a, operator, b), isPossible(a, OPPOSITE[operator], b));
  }
  if (!isEquality(operator))
    return a.bits & b.bits & (semantics.ordersTexts ? T.NUMBER | T.TEXT : T.NUMBER) ? TRUTH : NEVER;
  return a.bits & b.bits ? TRUTH : truths(operator === 'unequal', operator === 'equal');
}

function arithmetic(node: Binary, operator: Arithmetic, a: Type, b: Type): Type {
  if (!(a.bits & b.bits & T.NUMBER)) return NEVER;
  return fitted(sharpened(node, arithmeticRange(operator, a, b), a), node.int32);
}

export function binaryType(node: Binary, a: Type, b: Type, semantics: Semantics): Type {
  const { operator } = node;
  if (operator === 'and')
    return truths(
      Boolean(a.bits & b.bits & T.TRUE),
      a.bits !== 0 && Boolean((a.bits | b.bits) & T.FALSE),
    );
  if (operator === 'or')
    return truths(
      a.bits !== 0 && Boolean((a.bits | b.bits) & T.TRUE),
      Boolean(a.bits & b.bits & T.FALSE),
    );
  if (a.bits === 0 || b.bits === 0) return NEVER;
  if (isLogic(operator)) return TRUTH;
  if (isComparison(operator)) return compared(operator, a, b, semantics);
  if (operator === 'join') return joined(a, b, semantics);
  if (operator !== 'plus') return arithmetic(node, operator as Arithmetic, a, b);
  const sum = arithmetic(node, 'add', a, b);
  if (!((a.bits | b.bits) & T.TEXT)) return sum;
  return union(
    sum,
    union(joined(restricted(a, T.TEXT), b, semantics), joined(a, restricted(b, T.TEXT), semantics)),
  );
}

export function textLength({ bits, shapes }: Type): Type {
  if (!(bits & T.TEXT)) return NEVER;
  if (!shapes || shapes.some((shape) => shape.includes(T.HOLE)))
    return numbers(0, LIMITS.textLength, T.WHOLE);
  const lengths = shapes.map((shape) => [...shape].length);
  return numbers(Math.min(...lengths), Math.max(...lengths), T.WHOLE);
}

export function unaryType({ operator, int32, tested }: Unary, a: Type): Type {
  const isNumber = Boolean(a.bits & T.NUMBER);
  const mayBeZero = isNumber && a.min <= 0 && a.max >= 0;
  const mayBeNonzero = isNumber && (a.min !== 0 || a.max !== 0);
  if (a.bits === 0) return NEVER;
  switch (operator) {
    case 'negate':
      return isNumber ? fitted(numbers(-a.max, -a.min, a.fraction), int32) : NEVER;
    case 'not':
      return truths(Boolean(a.bits & T.FALSE), Boolean(a.bits & T.TRUE));
    case 'nonzero':
      return truths(mayBeNonzero, mayBeZero);
    case 'truthy':
      return truths(
        mayBeNonzero || Boolean(a.bits & (T.TRUE | T.TEXT | T.ARRAY)),
        mayBeZero || Boolean(a.bits & (T.FALSE | T.NULL) || a.endings & T.EMPTY),
      );
    case 'toNumber':
      return numbers(a.bits & T.FALSE ? 0 : 1, a.bits & T.TRUE ? 1 : 0, T.WHOLE);
    case 'float32':
      return numbers(Math.fround(a.min), Math.fround(a.max), a.fraction);
    case 'float32Text':
      return texts(undefined, T.VISIBLE, false);
    case 'length':
      return textLength(a);
    case 'is':
      return truths(
        Boolean(a.bits & T.KIND_BITS[tested!]),
        Boolean(a.bits & ~T.KIND_BITS[tested!]),
      );
    case 'handle':
      return ofBits(T.ARRAY);
    case 'slot':
      return a.bits & T.ARRAY ? numbers(0, LIMITS.boundOption, T.WHOLE) : NEVER;
  }
}
