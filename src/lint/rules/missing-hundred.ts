import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import { assignmentsOf, isAtom, isOperation, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';
import { questionsFor } from '../questions.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { SHARE } from '../totals.js';
import { isBareDeclaration, isInput } from '../writes.js';

/** Unless it asks for the rate as a fraction. */
const ASKS_PERCENTAGE = /^(?!.*(?:0[.,]\d|decimal|fra[cç]|0 [ae] 1\b)).*(?:%|p[eo]r ?cent)/is;

/** Whether the program asks for it as a percentage, or calls that very number one. */
function isPercentage(factor: N.Expression, subject: Subject): boolean {
  const number = numberOf(subject.onlyValueOf(factor) ?? factor);
  if (number !== undefined)
    return (
      number > 1 &&
      [...subject.source.matchAll(/([\d.,]+) ?(?:%(?! ?\d)|p[eo]r ?cent)/gi)].some(
        ([, digits]) => Number(digits!.replace(',', '.')) === number,
      )
    );
  return (
    factor.kind === 'Variable' &&
    subject.writesOf(factor).every((it) => isInput(it) || isBareDeclaration(it)) &&
    questionsFor(subject, factor).some((it) => ASKS_PERCENTAGE.test(it))
  );
}

export const missingHundred: Rule = {
  code: 'missing-hundred',
  doc: {
    what: [
      'A discount, a tax or a raise that is an amount times a percentage, in a program that never divides.',
      'Um desconto, imposto ou aumento que é um valor vezes uma porcentagem, em um programa que nunca divide.',
    ],
    why: [
      '"Per cent" means "divided by 100": 10% of 200 is `200 * 10 / 100`.',
      '"Por cento" quer dizer "dividido por 100": 10% de 200 é `200 * 10 / 100`.',
    ],
    language: 'blank',
    example: inBoth(
      'var «price|preco» = ask\nvar «discount|desconto» = «price|preco» * 10\nshow "10%: " . «discount|desconto»',
    ),
    instead: inBoth(
      'var «price|preco» = ask\nvar «discount|desconto» = «price|preco» * 10 / 100\nshow "10%: " . «discount|desconto»',
    ),
  },
  *check(subject) {
    if (subject.operations('multiply').length === 0) return;
    if (subject.operations('divide', 'quotient').length > 0) return;
    // The amount may be in cents.
    if (
      subject.all('Number').some(({ value }) => value === 0.01) ||
      /centavo|cents/i.test(subject.source)
    )
      return;
    for (const { target, value } of subject.all('Assign', 'Declare').flatMap(assignmentsOf)) {
      const factors = isOperation(value, 'multiply') ? operandsOf(value) : [];
      if (!factors.every(isAtom) || !SHARE.test(plain(target.name))) continue;
      const [rate, other] = factors.filter((it) => isPercentage(it, subject));
      if (rate && !other)
        yield {
          ...spanOf(value),
          message: say('percentageAsFactor', { rate: quote(subject.textOf(rate)) }),
          hint: say('divideProduct'),
        };
    }
  },
};
