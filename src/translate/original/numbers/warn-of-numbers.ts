// print(n * n)   →  the same, with a warning if the result may be too large to come out right

import { say } from '../../../diagnostics/catalogue.js';
import type { NumberLimits, OriginalLimits } from '../../../languages/original-limits.js';
import type * as N from '../../../model/elaborated.js';
import type { Message } from '../../../model/problem.js';
import { isComparison, isOperation } from '../../../model/queries.js';
import type { Span } from '../../../model/span.js';
import * as T from '../../../model/type.js';
import { bodiesOf, eachOperand, eachOwnExpression } from '../../../model/walk.js';
import { dividesByZero } from '../../facts/halts.js';
import { typed } from '../../facts/typed.js';
import type { Pass } from '../../pass.js';
import { printedPieces } from '../../rewriting/pieces.js';
import { largestSize, mayBeFraction, mayBeZero } from '../ranges.js';
import { float32Fault } from './float32-faults.js';
import { leastSizesIn, type LeastSize } from './least-sizes.js';
import { minusZerosIn } from './minus-zero.js';

type Fault = [message: Message, hint?: Message];

function mayBeNearlyEqual({ left, right }: N.Binary, tolerance: number): boolean {
  if (!mayBeFraction(left) && !mayBeFraction(right)) return false;
  const [a, b] = [left.type!, right.type!];
  if (a.min === a.max && b.min === b.max && a.min === b.min) return false;
  return a.min <= b.max + tolerance && b.min <= a.max + tolerance;
}

const mayBeNaN = ({ type }: N.Expression): boolean => T.mayBe(type, T.NUMBER) && T.mayBeNaN(type);

function comparisonFault(
  node: N.Expression,
  tolerance: number,
  leastSize: LeastSize,
): Fault | undefined {
  const loose = (): Fault => [say('comparedLoosely', { tolerance })];
  if (node.kind === 'Unary')
    return node.operator === 'nonzero' && leastSize(node.operand) <= tolerance
      ? loose()
      : undefined;
  if (node.kind !== 'Binary' || !isComparison(node.operator)) return undefined;
  if (mayBeNearlyEqual(node, tolerance)) return loose();
  return isOperation(node, 'greater', 'atLeast') && [node.left, node.right].some(mayBeNaN)
    ? [say('comparedNaN')]
    : undefined;
}

function divisionFault(node: N.Binary, limits: NumberLimits): Fault | undefined {
  const { byZero, largestInRemainder: limit } = limits;
  if (byZero && isOperation(node, ...byZero.goesOn) && mayBeZero(node.right))
    return [say('zeroGoesOn'), say('testDivisorFirst')];
  return limit &&
    node.operator === 'flooredRemainder' &&
    [node.left, node.right].some((it) => largestSize(it) >= limit + 1)
    ? [say('remainderSaturates', { limit })]
    : undefined;
}

function valueFault(
  node: N.Expression,
  { numbers, pastesAnswers }: OriginalLimits,
  leastSize: LeastSize,
): Fault | undefined {
  if (node.kind === 'Read')
    return pastesAnswers ? [say('answerMisread'), say('typePlainAnswers')] : undefined;
  const rounding = numbers.float32 && float32Fault(node, numbers.plain, leastSize);
  if (rounding) return [rounding, say('keepToSmallWholes')];
  return (
    (node.kind === 'Binary' ? divisionFault(node, numbers) : undefined) ??
    (numbers.tolerance ? comparisonFault(node, numbers.tolerance, leastSize) : undefined)
  );
}

const run: Pass['run'] = (source, context) => {
  const limits = context.profile.original!;
  const program = typed(source);
  const leastSize = leastSizesIn(program.body);
  const mayBeMinusZero = minusZerosIn(program.body);

  function printFault(piece: N.Expression): Fault | undefined {
    const { plain, float32 } = limits.numbers;
    // Where results are misread at these sizes, they have had their warning.
    if (!float32 && (largestSize(piece) >= plain.below || leastSize(piece) < plain.from))
      return [say('printedWithExponent'), say('exponentSizes')];
    return mayBeMinusZero(piece) ? [say('printedMinusZero'), say('addZero')] : undefined;
  }

  /** A statement gets each warning once. What a pass made with no place is reported at `around`. */
  function check(statement: N.Statement, around: Span): void {
    const place = statement.end > 0 ? statement : around;
    const said = new Set<string>();
    const report = (node: N.Expression, fault: Fault | undefined) => {
      if (!fault || said.has(fault[0].key)) return;
      said.add(fault[0].key);
      context.warn('original', node.end > 0 ? node : place, ...fault);
    };
    const visit = (node: N.Expression) => {
      eachOperand(node, visit);
      report(node, valueFault(node, limits, leastSize));
    };
    if (!dividesByZero(statement)) eachOwnExpression(statement, visit);
    if (statement.kind === 'Print')
      for (const piece of printedPieces(statement)) report(piece, printFault(piece));
    for (const body of bodiesOf(statement)) for (const inner of body) check(inner, place);
  }
  for (const node of program.body) check(node, node);
  return program;
};

/** Reports what no translation can fix in an interpreter's numbers, unless their ranges rule it out. */
export const warnOfNumbers: Pass = {
  name: 'warn of numbers',
  purpose: 'need',
  after: {
    'fold constants': 'it judges the numbers that are written',
  },
  isFor: ({ profile }) => profile.original !== undefined,
  removes: [],
  worksOn: 'anything',
  run,
};
