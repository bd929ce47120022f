import { say } from '../diagnostics/catalogue.js';
import type * as N from '../model/elaborated.js';
import { reserve } from '../model/heap.js';
import { INT_MAX, INT_MIN, LIMITS } from '../model/limits.js';
import type { Semantics } from '../model/semantics.js';
import type { Span } from '../model/span.js';
import { TooManyCalls } from './call-limit.js';
import { divisionByZero, negativeSize, outOfRange, overflow } from './faults.js';
import { shortestFloat32, showNumber } from './show-number.js';
import { checkedText, fail, kindOf, show, type RunSemantics, type Value } from './values.js';
import { badCondition, badOperands, cannotCompare, notAnArray, notANumber } from './wrong-kind.js';

// What each operation means. The compiled engine calls these too, whenever its fast path does not apply.

const BYTES_AN_ELEMENT = 8;
/** An array or a joined text, and the few appends that the compiled engine makes unseen. */
const BYTES_AN_OBJECT = 256;
const BYTES_A_CALL = 20_000;

/** A joined text takes no room until something looks at its characters. */
function lookedAt(text: string, at: Span): string {
  reserve(2 * text.length + BYTES_AN_OBJECT, at);
  return text;
}

function characterCount(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

function areEqual(a: Value, b: Value, at: Span): boolean {
  const mayMatch = typeof a === 'string' && typeof b === 'string' && a.length === b.length;
  return mayMatch ? lookedAt(a, at) === lookedAt(b, at) : a === b;
}

const toNumber = (value: Value, node: N.Expression): number =>
  typeof value === 'number' ? value : notANumber(node, value);

const toArray = (value: Value, node: N.Expression): Value[] =>
  Array.isArray(value) ? value : notAnArray(node, value);

const checked = (result: number, node: N.Binary | N.Unary, a?: number, b?: number): number =>
  node.int32 && (result < INT_MIN || result > INT_MAX) ? overflow(node, result, a, b) : result;

const divisor = (value: number, at: N.Binary, written = value): number =>
  value !== 0 ? value : divisionByZero(at, written);

function power(base: number, exponent: number, at: N.Binary): number {
  if (!Number.isInteger(exponent))
    return exponent < 0 ? divisor(base, at) ** exponent : base ** exponent;
  let result = 1;
  for (
    let rest = Math.abs(exponent), square = base;
    rest > 0;
    rest = Math.floor(rest / 2), square *= square
  ) {
    if (rest % 2 === 1) result *= square;
  }
  return exponent < 0 ? 1 / divisor(result, at) : result;
}

function arithmetic(operator: N.Arithmetic, a: number, b: number, at: N.Binary): number {
  switch (operator) {
    case 'add':
      return a + b;
    case 'subtract':
      return a - b;
    case 'multiply':
      return a * b;
    case 'divide':
      return a / divisor(b, at);
    case 'quotient':
      return Math.trunc(a / divisor(b, at));
    case 'remainder':
      return a % divisor(b, at);
    case 'flooredRemainder':
      return Math.floor(a) % divisor(Math.floor(b), at, b);
    case 'power':
      return power(a, b, at);
  }
}

function orderable(
  a: Value,
  b: Value,
  at: N.Binary,
  { ordersTexts }: Semantics,
): [number, number] | [string, string] {
  if (typeof a === 'number' && typeof b === 'number') return [a, b];
  if (typeof a === 'string' && typeof b === 'string' && ordersTexts)
    return [lookedAt(a, at), lookedAt(b, at)];
  return cannotCompare(at, a, b);
}

export function binary(node: N.Binary, a: Value, b: Value, semantics: RunSemantics): Value {
  const joins = typeof a === 'string' || typeof b === 'string';
  const operator = node.operator === 'plus' ? (joins ? 'join' : 'add') : node.operator;
  switch (operator) {
    case 'join':
      reserve(BYTES_AN_OBJECT, node);
      return checkedText(show(a, semantics, node) + show(b, semantics, node), node);
    case 'equal':
    case 'xnor':
      return areEqual(a, b, node);
    case 'unequal':
    case 'xor':
      return !areEqual(a, b, node);
    case 'and':
      return a && b;
    case 'or':
      return a || b;
    case 'nand':
      return !(a && b);
    case 'nor':
      return !(a || b);
    case 'less':
    case 'atMost':
    case 'greater':
    case 'atLeast': {
      const [x, y] = orderable(a, b, node, semantics);
      return operator === 'less'
        ? x < y
        : operator === 'atMost'
          ? x <= y
          : operator === 'greater'
            ? x > y
            : x >= y;
    }
    default:
      if (typeof a !== 'number' || typeof b !== 'number') return badOperands(node, a, b);
      return checked(arithmetic(operator, a, b, node), node, a, b);
  }
}

export function unary(node: N.Unary, value: Value, semantics: RunSemantics): Value {
  switch (node.operator) {
    case 'negate':
      return checked(-toNumber(value, node.operand), node);
    case 'not':
      return !value;
    case 'truthy':
      return value !== false && value !== 0 && value !== '' && value !== null;
    case 'nonzero':
      return typeof value === 'number' ? value !== 0 : badCondition(node.operand, value);
    case 'toNumber':
      return value ? 1 : 0;
    case 'length':
      return typeof value === 'string'
        ? characterCount(lookedAt(value, node))
        : toArray(value, node.operand).length;
    case 'float32':
      return Math.fround(value as number);
    case 'float32Text':
      return showNumber(shortestFloat32(value as number), semantics.decimals);
    case 'is':
      return kindOf(value) === node.tested;
    case 'handle':
      return [value];
    case 'slot':
      // A search for a free slot also looks at elements that were never set.
      return Array.isArray(value) ? value[0]! : value;
  }
}

function position(node: N.Index | N.Store, items: Value[], index: Value, room: number): number {
  const at = toNumber(index, node.index);
  return Number.isInteger(at) && at >= 0 && at < items.length + room
    ? at
    : outOfRange(node, at, items.length);
}

export function element(node: N.Index, array: Value, index: Value): Value {
  const items = toArray(array, node.array);
  return items[position(node, items, index, 0)]!;
}

const tooLong = (at: Span) =>
  fail('too-large', at, say('arrayTooLong', { limit: LIMITS.arrayLength }));

export function store(node: N.Store, array: Value, index: Value, value: Value): void {
  const items = toArray(array, node.array);
  const at = position(node, items, index, node.appends ? 1 : 0);
  if (at >= LIMITS.arrayLength) tooLong(node);
  // A full array moves to one half as large again.
  const mayMove = at === items.length && at % 65_536 === 0;
  reserve(BYTES_AN_OBJECT + (mayMove ? 2 * BYTES_AN_ELEMENT * at : 0), node);
  items[at] = value;
}

export function checkedSize(node: N.NewArray, size: number): number {
  if (size < 0) negativeSize(node, size);
  if (size < node.elements.length)
    fail(
      'index-out-of-range',
      node.size,
      say('tooManyElements', { size, given: node.elements.length }),
    );
  if (size > LIMITS.arrayLength) tooLong(node.size);
  reserve(BYTES_AN_OBJECT + BYTES_AN_ELEMENT * size, node);
  return size;
}

export function newVector(node: N.Vector, elements: Value[]): Value[] {
  reserve(BYTES_AN_OBJECT + BYTES_AN_ELEMENT * elements.length, node);
  return elements;
}

export function newArray(node: N.NewArray, size: number, elements: Value[]): Value[] {
  const fill = node.fill && 'value' in node.fill ? node.fill.value : 0;
  const items = new Array<Value>(checkedSize(node, size)).fill(fill);
  elements.forEach((item, at) => (items[at] = item));
  return items;
}

/** `depth` calls are waiting already. */
export function checkCall(node: N.Call, depth: number): void {
  if (depth >= LIMITS.callDepth) throw new TooManyCalls(node);
  reserve(BYTES_A_CALL, node);
}

/** The bytes that a print puts out. */
export function printed(node: N.Print, parts: Value[], semantics: RunSemantics): string {
  let text = '';
  for (const part of parts) text = checkedText(text + show(part, semantics, node), node);
  return ended(lookedAt(text, node), node.ending);
}

export function ended(text: string, ending: N.LineEnding): string {
  const last = text.at(-1);
  return ending === 'line' || (ending === 'auto' && last !== ' ' && last !== '\t' && last !== '\n')
    ? `${text}\n`
    : text;
}
