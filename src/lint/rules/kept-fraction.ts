import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import {
  assignmentsOf,
  isOperation,
  keyOf,
  mentions,
  numberOf,
  type Assignment,
} from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { MAX_TOTALS } from '../totals.js';
import type { Write } from '../writes.js';

type Division = Assignment & { value: N.Binary & { left: N.Variable } };

/** `x = n / 60` or `x = n % 60`. */
const divisionsIn = (block: readonly N.Statement[], ...operators: N.BinaryOperator[]): Division[] =>
  block
    .flatMap(assignmentsOf)
    .filter(
      (it): it is Division =>
        it.value.kind === 'Binary' &&
        operators.includes(it.value.operator) &&
        it.value.left.kind === 'Variable' &&
        Number.isInteger(numberOf(it.value.right)),
    );

/** It is one result among those of every operator. */
const ANY_QUOTIENT = /^(?:q$|div|quo|result)|decimal|medi/i;
const UNIT = /^(?:horas|minutos|semanas|d[uú]zias|hours|minutes|weeks)$/i;

/** Whether the two are parts of one amount, as hours and minutes are, and nothing sees to the fraction. */
function areParts(quotient: Division, remainder: Division, subject: Subject): boolean {
  const { written } = subject;
  const readsOf = ({ target }: Division) => written.names.bindingOf.get(target)?.reads ?? [];
  const [first, last] = [quotient, remainder].map(({ value }) => value.start).sort((a, b) => a - b);
  const changesBetween = ({ target, statement }: Write) =>
    target !== quotient.target && first! < statement.end && statement.start < last!;
  if (
    readsOf(quotient).some((it) => isOperation(written.parentOf(it) ?? it, 'subtract')) ||
    subject.writesOf(quotient.value.left).some(changesBetween)
  )
    return false;
  const isOfDigits = quotient.target.name === quotient.value.left.name;
  if (isOfDigits) return remainder.value.start < quotient.value.start;
  const places = new Set(readsOf(quotient).map((it) => written.statementOf(it)));
  const arePrintedInTurn =
    UNIT.test(quotient.target.name) &&
    !/decima/i.test(subject.source) &&
    [quotient, remainder].flatMap(readsOf).every(written.isShown);
  // A half and a parity are two facts about a number.
  return (
    numberOf(quotient.value.right)! > 2 &&
    !ANY_QUOTIENT.test(quotient.target.name) &&
    (arePrintedInTurn ||
      readsOf(remainder)
        .map((it) => written.statementOf(it))
        .every((it) => it.kind === 'Assign' || it.kind === 'Declare' || places.has(it)))
  );
}

export const keptFraction: Rule = {
  code: 'kept-fraction',
  doc: {
    what: [
      'A division that keeps its fraction, beside the remainder of the same division.',
      'Uma divisão que fica com a parte decimal, ao lado do resto da mesma divisão.',
    ],
    why: [
      'Outside BFS, `150 / 60` is 2.5 and not 2, so the remainder is counted twice.',
      'Fora de BFS, `150 / 60` dá 2.5, e não 2, então o resto é contado duas vezes.',
    ],
    language: 'blank',
    example: inBoth(
      'var total = ask\nvar min = total % 60\nvar h = total / 60\nshow h . " h " . min',
    ),
    instead: inBoth(
      'var total = ask\nvar min = total % 60\nvar h = (total - min) / 60\nshow h . " h " . min',
    ),
  },
  *check(subject) {
    const remainders = subject.operations('remainder', 'flooredRemainder');
    if (subject.program.semantics.typing === 'static' || remainders.length === 0) return;
    // `% 1` is how a fraction is dropped.
    if (remainders.some(({ right }) => numberOf(right) === 1)) return;
    if (!subject.operations('divide').some((it) => subject.takesRemainderOf(it))) return;
    for (const block of subject.blocks)
      for (const quotient of divisionsIn(block, 'divide').slice(0, MAX_TOTALS)) {
        const { left, right } = quotient.value;
        const isWholePart = (it: N.Binary) =>
          isOperation(it.left, 'subtract') &&
          keyOf(it.right) === keyOf(right) &&
          mentions(it.left, left.name);
        const remainder = divisionsIn(block, 'remainder', 'flooredRemainder').find(
          ({ value }) => value.left.name === left.name && keyOf(value.right) === keyOf(right),
        );
        if (!remainder || !areParts(quotient, remainder, subject)) continue;
        if (subject.operations('divide').some(isWholePart)) continue;
        const [whole, by] = [left.name, subject.textOf(right)];
        const code = subject.language.spellings.isPrefix
          ? `div sub ${whole} mod ${whole} ${by} ${by}`
          : `(${whole} - ${whole} % ${by}) / ${by}`;
        yield {
          ...spanOf(quotient.value),
          message: say('quotientNotWhole'),
          hint: say('subtractRemainder', { code: quote(code) }),
        };
      }
  },
};
