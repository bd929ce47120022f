import { quote, say } from '../diagnostics/catalogue.js';
import type * as N from '../model/elaborated.js';
import { writtenName } from '../model/names.js';
import type { Message } from '../model/problem.js';
import { nameOf } from './name-of.js';
import { fail } from './values.js';

// The wording of errors in which a value is of the right kind, but will not do.

const thenAlso = (first: Message | undefined, second: Message): Message =>
  first ? say('twoSentences', { first, second }) : second;

function valueHere(node: N.Expression, value: number): Message | undefined {
  if (node.kind === 'Read') return say('answerWas', { value });
  if (node.kind === 'Call') return say('callGave', { name: quote(node.name), value });
  const name = nameOf(node);
  return name === undefined ? undefined : say('valueHere', { name: quote(name), value });
}

function whyZero(node: N.Expression): Message {
  if (node.kind === 'Unary' && node.operator === 'length') {
    const name = nameOf(node.operand);
    if (name) return say('emptyHere', { name: quote(name) });
  }
  if (node.kind === 'Binary' && node.operator === 'subtract') {
    const [left, right] = [nameOf(node.left), nameOf(node.right)];
    if (left && right) return say('equalHere', { left: quote(left), right: quote(right) });
  }
  return valueHere(node, 0) ?? say('divisorCameToZero');
}

function divisionHint(node: N.Binary, divisor: number): Message | undefined {
  if (node.operator === 'power') return say('negativePowerOfZero');
  if (divisor !== 0)
    return thenAlso(valueHere(node.right, divisor), say('flooredToZero', { value: divisor }));
  return node.right.kind === 'Number'
    ? undefined
    : thenAlso(whyZero(node.right), say('testDivisor'));
}

/** `divisor` is as it was before any rounding. */
export const divisionByZero = (node: N.Binary, divisor: number): never =>
  fail('division-by-zero', node, say('divisionByZero'), divisionHint(node, divisor));

export function overflow(node: N.Binary | N.Unary, value: number, a?: number, b?: number): never {
  const operands =
    a === undefined || b === undefined ? undefined : say('operandsWere', { left: a, right: b });
  // Past 2^53 the last digits of the result would be made up.
  const message = Number.isSafeInteger(value) ? say('overflow', { value }) : say('hugeOverflow');
  return fail('overflow', node, message, thenAlso(operands, say('intRange')));
}

function validIndexes(node: N.Index | N.Store, index: number, length: number): Message | undefined {
  if (node.kind === 'Store' && node.appends) return say('indexesOrAppend', { length });
  if (length === 0) return undefined;
  return say(index === length ? 'onePastTheEnd' : 'countFromZero', { last: length - 1 });
}

export function outOfRange(node: N.Index | N.Store, index: number, length: number): never {
  const name = nameOf(node.array);
  const array = name === undefined ? say('thisArray') : quote(name);
  const message = !Number.isInteger(index)
    ? say('fractionalIndex', { index, array })
    : length === 0
      ? say('indexOfEmpty', { index, array })
      : say('outOfRange', { index, array, length });
  const [value, valid] = [valueHere(node.index, index), validIndexes(node, index, length)];
  return fail('index-out-of-range', node.index, message, valid ? thenAlso(value, valid) : value);
}

export const negativeSize = (node: N.NewArray, size: number): never =>
  fail('index-out-of-range', node.size, say('badSize', { size }), valueHere(node.size, size));

export const unassigned = (node: N.Variable): never =>
  fail(
    'unassigned',
    node,
    say('unassigned', { name: quote(writtenName(node.name)) }),
    say('noAssignmentRan'),
  );
