import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isOperation } from '../../model/queries.js';
import { eachExpression, operandsOf } from '../../model/walk.js';
import type { WriteOptions } from '../export.js';
import { EXACT_LIMIT, isLiterally, isWholeNumber, magnitudeOf } from '../facts/numbers.js';
import { spread, type TraitRule } from '../facts/spread.js';

/** A counter would take years to get from a small start to 2^53 in steps of this size. */
const MAX_COUNTER_STEP = 1000;

/** A whole number is always an `int`, and one that is only sometimes whole may be. */
const mayBeInt: TraitRule = (node, has) =>
  isWholeNumber(node) ||
  (node.kind === 'Read'
    ? node.sample !== undefined
    : isOperation(node, 'add', 'plus', 'subtract', 'multiply', 'remainder', 'negate') &&
      operandsOf(node).every(has)) ||
  (node.kind === 'Binary' &&
    node.operator === 'power' &&
    isLiterally(node.right, 2) &&
    has(node.left));

const isSurelyHuge = ({ type }: N.Expression): boolean =>
  Math.max(type!.min, -type!.max) > EXACT_LIMIT / 2;

function mayOutgrowDoubles(node: N.Expression): boolean {
  if (magnitudeOf(node) <= EXACT_LIMIT) return false;
  if (!isOperation(node, 'add', 'plus', 'subtract'))
    return node.kind === 'Number' || isOperation(node, 'multiply', 'power', 'divide');
  const operands = operandsOf(node);
  return operands.some(isSurelyHuge) || operands.every((it) => magnitudeOf(it) > MAX_COUNTER_STEP);
}

const isForeignPower = (node: N.Expression): boolean =>
  node.kind === 'Binary' &&
  node.operator === 'power' &&
  !isWholeNumber(node.right) &&
  !isLiterally(node.right, 0.5);

/** One warning, at the first place where Python's number may not be the source's. */
export function warnOfPrecision(program: N.Program, { warn }: WriteOptions): void {
  const ints = spread(program, mayBeInt);
  let first: N.Expression | undefined;
  eachExpression(program.body, (node) => {
    const departs = isForeignPower(node) || (ints.has(node) && mayOutgrowDoubles(node));
    if (departs && (!first || node.start < first.start)) first = node;
  });
  if (first)
    warn(
      'precision',
      first,
      isForeignPower(first) ? say('foreignPower', { language: 'Python' }) : say('exactIntegers'),
    );
}
