import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import {
  assignmentsOf,
  isOperation,
  keyOf,
  numberOf,
  type Assignment,
} from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { MAX_TOTALS } from '../totals.js';

type Division = Assignment & { value: N.Binary & { left: N.Variable } };

/** `x = n / 60` or `x = n % 60`. */
const divisionsIn = (block: readonly N.Statement[], operator: N.BinaryOperator): Division[] =>
  block
    .flatMap(assignmentsOf)
    .filter(
      (it): it is Division =>
        it.value.kind === 'Binary' &&
        it.value.operator === operator &&
        it.value.left.kind === 'Variable' &&
        Number.isInteger(numberOf(it.value.right)),
    );

/** The fraction may be taken off later, or the quotient used only where nothing remains. */
function isSeenTo(quotient: Division, remainder: Division, subject: Subject): boolean {
  const usersOf = ({ target }: Division) =>
    (subject.analysis.names.bindingOf.get(target)?.reads ?? []).flatMap(
      (read) => subject.written.parentOf(read) ?? [],
    );
  const [first, last] = [quotient, remainder].map(({ value }) => value.start).sort((a, b) => a - b);
  return (
    usersOf(quotient).some((it) => isOperation(it, 'subtract')) ||
    usersOf(remainder).some((it) => operandsOf(it).some((side) => numberOf(side) === 0)) ||
    subject
      .writesOf(quotient.value.left)
      .some(
        ({ target, statement }) =>
          target !== quotient.target && first! < statement.end && statement.start < last!,
      )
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
    const remainders = subject.operations('remainder');
    if (subject.program.semantics.typing === 'static' || remainders.length === 0) return;
    // `% 1` is how a fraction is dropped.
    if (remainders.some(({ right }) => numberOf(right) === 1)) return;
    if (!subject.operations('divide').some((it) => subject.takesRemainderOf(it))) return;
    for (const block of subject.blocks)
      for (const quotient of divisionsIn(block, 'divide').slice(0, MAX_TOTALS)) {
        const { left, right } = quotient.value;
        // A half and a parity are two facts about a number.
        if (numberOf(right)! <= 2 && quotient.target.name !== left.name) continue;
        const remainder = divisionsIn(block, 'remainder').find(
          ({ value }) => value.left.name === left.name && keyOf(value.right) === keyOf(right),
        );
        if (!remainder || isSeenTo(quotient, remainder, subject)) continue;
        const [whole, by] = [left.name, subject.textOf(right)];
        yield {
          ...spanOf(quotient.value),
          message: say('quotientNotWhole'),
          hint: say('subtractRemainder', { code: quote(`(${whole} - ${whole} % ${by}) / ${by}`) }),
        };
      }
  },
};
