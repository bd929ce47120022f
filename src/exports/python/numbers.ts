import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isOperation } from '../../model/queries.js';
import { constantOf } from '../../model/type.js';
import { eachExpression, operandsOf } from '../../model/walk.js';
import type { Assumptions, WriteOptions } from '../export.js';
import { minusZeroesOf } from '../facts/minus-zero.js';
import { EXACT_LIMIT, isLiterally, isWholeNumber, magnitudeOf } from '../facts/numbers.js';
import { dropsFraction } from '../facts/rounding.js';
import { spread, type TraitRule } from '../facts/spread.js';

/** A counter would take years to get from a small start to 2^53 in steps of this size. */
const MAX_COUNTER_STEP = 1000;

/** Rounded to a whole number where a `float` already is one, or is infinite, so it stays a `float`. */
const staysFloat: TraitRule = (node, has) => {
  if (!isWholeNumber(node) || (node.kind !== 'Binary' && !isOperation(node, 'negate')))
    return false;
  const operands = operandsOf(node);
  const fractions = operands.filter((it) => !isWholeNumber(it));
  if (operands.some(has)) return true;
  return isOperation(node, 'flooredRemainder')
    ? fractions.some((it) => magnitudeOf(it) === Infinity)
    : fractions.length > 0 && magnitudeOf(node) > EXACT_LIMIT;
};

/** Whole only with the values that the program has now, as `10 * 4.5` is. An `int()` would spoil it for any others. */
const isWholeByChance = (node: N.Expression): boolean =>
  node.kind === 'Binary' &&
  isOperation(node, 'add', 'plus', 'subtract', 'multiply', 'divide') &&
  isWholeNumber(node) &&
  operandsOf(node).every(({ type }) => constantOf(type!) !== undefined) &&
  !operandsOf(node).every(isWholeNumber) &&
  !dropsFraction(node);

const isSurelyHuge = ({ type }: N.Expression): boolean =>
  Math.max(type!.min, -type!.max) > EXACT_LIMIT / 2;

function mayOutgrowDoubles(node: N.Expression): boolean {
  if (node.kind === 'Number') return isSurelyHuge(node);
  // A bound of exactly 2^53 may have been rounded down to it.
  if (magnitudeOf(node) < EXACT_LIMIT) return false;
  if (!isOperation(node, 'add', 'plus', 'subtract'))
    return isOperation(node, 'multiply', 'power', 'divide');
  const operands = operandsOf(node);
  return operands.some(isSurelyHuge) || operands.every((it) => magnitudeOf(it) > MAX_COUNTER_STEP);
}

const isForeignPower = (node: N.Expression): boolean =>
  node.kind === 'Binary' &&
  node.operator === 'power' &&
  !isWholeNumber(node.right) &&
  !isLiterally(node.right, 0.5);

/** Which of Python's two kinds of number each expression is, and where that shows. */
export class Numbers {
  /** Whole, and yet maybe a `float`. */
  private readonly floats: ReadonlySet<N.Expression>;
  /** Maybe an `int`, as a number that is only sometimes whole is. */
  readonly ints: ReadonlySet<N.Expression>;
  private readonly vast: ReadonlySet<N.Expression>;

  /** Known only of ordinary numbers; the exact `show` minds every zero. */
  readonly minusZeroes: ReadonlySet<N.Expression>;

  constructor(program: N.Program, assumes: Assumptions) {
    this.minusZeroes = assumes.ordinaryNumbers ? minusZeroesOf(program, assumes) : new Set();
    this.floats = spread(
      program,
      (node, has) => staysFloat(node, has) || (assumes.ordinaryNumbers && isWholeByChance(node)),
    );
    const ints = (this.ints = spread(program, this.mayBeInt));
    const huge = spread(
      program,
      (node, has) =>
        ints.has(node) &&
        magnitudeOf(node) === Infinity &&
        (mayOutgrowDoubles(node) || operandsOf(node).some(has)),
    );
    // Only what feeds on its own size, as a product or Fibonacci's sum does, gets that far.
    const isLarge = (node: N.Expression) => huge.has(node) || isSurelyHuge(node);
    const feeds = (node: N.Expression) =>
      isOperation(node, 'multiply')
        ? operandsOf(node).some(isLarge)
        : isOperation(node, 'power') || operandsOf(node).every(isLarge);
    this.vast =
      huge.size === 0
        ? huge
        : spread(
            program,
            (node, has) => huge.has(node) && (feeds(node) || operandsOf(node).some(has)),
          );
  }

  isInt = (node: N.Expression): boolean => isWholeNumber(node) && !this.floats.has(node);

  /** Whether it may be an `int` too large for a `float`, where the source has Infinity. */
  isVast = (node: N.Expression): boolean => this.vast.has(node) && magnitudeOf(node) === Infinity;

  private mayBeInt: TraitRule = (node, has) =>
    this.isInt(node) ||
    (node.kind === 'Read'
      ? node.sample !== undefined
      : isOperation(node, 'add', 'plus', 'subtract', 'multiply', 'remainder', 'negate') &&
        operandsOf(node).every(has)) ||
    (node.kind === 'Binary' &&
      node.operator === 'power' &&
      isLiterally(node.right, 2) &&
      has(node.left));
}

/** A sum of numbers up to this size takes a hundred million rounds to pass 2^53. */
const MAX_SMALL_TERM = 2 ** 26;

/** The sum of a counter with a longer step gets there sooner. */
const MAX_STEP_OF_A_TERM = 2;

/** All but counters, their small multiples, and sums of counters or of small numbers. */
function fastGrowing(program: N.Program): ReadonlySet<N.Expression> {
  const isSum = (node: N.Expression) => isOperation(node, 'add', 'plus', 'subtract');
  const isStep = (node: N.Expression) => magnitudeOf(node) <= MAX_COUNTER_STEP;
  const isSmall = (node: N.Expression) => magnitudeOf(node) <= MAX_SMALL_TERM;
  const counting = (maxStep: number) => {
    const steps = (node: N.Expression) => operandsOf(node).some((it) => magnitudeOf(it) <= maxStep);
    const others = spread(
      program,
      (node, has) => !isSmall(node) && (!isSum(node) || !steps(node) || operandsOf(node).some(has)),
    );
    // A counter with a known end that is far away will get there.
    return (node: N.Expression) =>
      isSmall(node) || (!others.has(node) && magnitudeOf(node) >= EXACT_LIMIT);
  };
  const [isTerm, isFactor] = [counting(MAX_STEP_OF_A_TERM), counting(MAX_COUNTER_STEP)];
  return spread(program, (node, has) => {
    const operands = operandsOf(node);
    const isSlow = isSum(node)
      ? operands.some(isTerm)
      : isOperation(node, 'multiply') && operands.some(isStep) && operands.every(isFactor);
    return !isSmall(node) && (!isSlow || operands.some(has));
  });
}

/** One warning, at the first place where Python's number may not be the source's. */
export function warnOfPrecision(
  program: N.Program,
  { ints }: Numbers,
  { warn }: WriteOptions,
): void {
  const fast = fastGrowing(program);
  let first: N.Expression | undefined;
  eachExpression(program.body, (node) => {
    const departs =
      isForeignPower(node) || (ints.has(node) && fast.has(node) && mayOutgrowDoubles(node));
    if (departs && (!first || node.start < first.start)) first = node;
  });
  if (first)
    warn(
      'precision',
      first,
      isForeignPower(first) ? say('foreignPower', { language: 'Python' }) : say('exactIntegers'),
    );
}
