import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { COMPARISONS, isVariable, mentions, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { questionsFor } from '../questions.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { MAX_TOTALS } from '../totals.js';
import { isBareDeclaration, isInput } from '../writes.js';

/** Not one that states the rate, as in `10% off`. */
const ASKS_PERCENTAGE = /^(?!.*\d).*(?:%|p[eo]r ?cent)/is;
const AS_FRACTION = /(?<!\d)0[.,]\d|decimal|\bfra[cç]|zero [ae] um|\b0 [ae] 1\b|dividid/i;
const STATED = /(?<![\d.,])(\d{1,3}(?:[.,]\d{1,3})?) ?(?:%(?! ?\d)|p[eo]r ?cent)/gi;

/** Whether the program asks for it as a percentage, or calls that very number one. */
function isPercentage(factor: N.Expression, words: string, subject: Subject): boolean {
  const number = numberOf(subject.onlyValueOf(factor) ?? factor);
  if (number !== undefined)
    return (
      number > 1 &&
      [...words.matchAll(STATED)].some(([, it]) => Number(it!.replace(',', '.')) === number)
    );
  return (
    factor.kind === 'Variable' &&
    !AS_FRACTION.test(words) &&
    !subject
      .operations(...COMPARISONS)
      .some((it) => mentions(it, factor.name) && [it.left, it.right].map(numberOf).includes(1)) &&
    subject.writesOf(factor).every((it) => isInput(it) || isBareDeclaration(it)) &&
    questionsFor(subject, factor).some((it) => ASKS_PERCENTAGE.test(it))
  );
}

/** The other factor of a product that is added to, or taken from, one of its own: the `rate` of `price - price * rate`. */
function rateIn(
  amount: N.Expression,
  share: N.Expression,
  subject: Subject,
): N.Expression | undefined {
  const product = amount.kind === 'Variable' && (subject.onlyValueOf(share) ?? share);
  if (!product || product.kind !== 'Binary' || product.operator !== 'multiply') return undefined;
  const { left, right } = product;
  return isVariable(left, amount.name) ? right : isVariable(right, amount.name) ? left : undefined;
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
      'var «price|preco» = ask\nvar «discount|desconto» = «price|preco» * 10\nshow "-10%: " . «price|preco» - «discount|desconto»',
    ),
    instead: inBoth(
      'var «price|preco» = ask\nvar «discount|desconto» = «price|preco» * 10 / 100\nshow "-10%: " . «price|preco» - «discount|desconto»',
    ),
  },
  *check(subject) {
    if (subject.operations('divide', 'quotient').length > 0) return;
    if (subject.all('Number').some(({ value }) => 0 < value && value < 1)) return;
    const sums = subject.operations('add', 'plus', 'subtract').slice(0, MAX_TOTALS);
    const rates = sums.flatMap(
      ({ left, right }) => rateIn(left, right, subject) ?? rateIn(right, left, subject) ?? [],
    );
    if (rates.length === 0) return;
    const words = subject
      .all('Text', 'Comment')
      .map((it) => subject.textOf(it))
      .join('\n');
    for (const rate of new Set(rates))
      if (isPercentage(rate, words, subject))
        yield {
          ...spanOf(rate),
          message: say('percentageAsFactor', { rate: quote(subject.textOf(rate)) }),
          hint: say('divideProduct'),
        };
  },
};
