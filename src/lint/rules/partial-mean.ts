import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plain, plainWords } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import {
  assignmentsOf,
  holdsText,
  isOperation,
  keyOf,
  mentions,
  numberOf,
} from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { MEAN } from '../totals.js';

/** As in a second item at half price. */
const NO_MEAN = /total|preco|valor|custo|paga|metade|price|cost|half/;
const FRACTION = /\b(?:metade|terco|half|third)\b/;
const PRICE = /preco|custo|price|cost/;
/** Half of one of these may well be added to a mean. */
const EXTRA = /extra|bonus/;

const termsOf = (node: N.Expression): N.Expression[] =>
  node.kind === 'Binary' && isOperation(node, 'add', 'plus') && !node.inner
    ? [...termsOf(node.left), ...termsOf(node.right)]
    : [node];

/** `grade * 3` counts three times. */
function weighted(term: N.Expression): { value: N.Expression; weight: number } {
  const factors =
    term.kind === 'Binary' && term.operator === 'multiply' ? [term.left, term.right] : [];
  const weight = factors.find(({ kind }) => kind === 'Number');
  return weight
    ? { value: factors.find((it) => it !== weight)!, weight: numberOf(weight)! }
    : { value: term, weight: 1 };
}

/** `grade1` and `grade2`, or two elements of one array. */
const areNamesakes = (values: readonly N.Expression[]): boolean =>
  new Set(
    values.map((it) =>
      it.kind === 'Variable'
        ? it.name.replace(/\d+$|(?<=\p{Ll})\p{Lu}$/u, '#')
        : keyOf((it as N.Index).array),
    ),
  ).size === 1;

/** The sum of the weights of a weighted mean that is divided by the number of its terms instead. */
function ignoredWeight(division: N.Binary, subject: Subject): number | undefined {
  const { left, right } = division;
  const terms = left.kind === 'Binary' ? termsOf({ ...left, inner: undefined }).map(weighted) : [];
  const weights = terms.map(({ weight }) => weight);
  const total = Number(weights.reduce((sum, it) => sum + it, 0).toFixed(6));
  if (numberOf(right) !== terms.length || total === terms.length || new Set(weights).size < 2)
    return undefined;
  const user = subject.written.parentOf(division);
  return (!user || holdsText(user)) &&
    terms.every(({ value }) => value.kind !== 'Binary') &&
    /ponderad|weighted/i.test(subject.source) &&
    !/simples|aritm\S* (?!ponderad)/i.test(subject.textOf(subject.written.statementOf(division)))
    ? total
    : undefined;
}

export const partialMean: Rule = {
  code: 'partial-mean',
  doc: {
    what: [
      'A mean with no parentheses, in which only the last term is divided, or a weighted one that is divided by the number of its terms.',
      'Uma média sem parênteses, em que só o último termo é dividido, ou uma média ponderada dividida pela quantidade de termos.',
    ],
    why: ['Division is worked out before addition.', 'A divisão é feita antes da soma.'],
    language: 'blank',
    example: inBoth('var a = 6\nvar b = 8\nvar «mean|media» = a + b / 2\nshow «mean|media»'),
    instead: inBoth('var a = 6\nvar b = 8\nvar «mean|media» = (a + b) / 2\nshow «mean|media»'),
  },
  *check(subject) {
    for (const division of subject.operations('divide')) {
      const total = ignoredWeight(division, subject);
      if (total !== undefined)
        yield {
          ...spanOf(division.right),
          message: say('notSumOfWeights', { total, count: numberOf(division.right)! }),
          hint: say('divideByWeights'),
        };
    }
    let namesFraction: boolean | undefined;
    const sums = subject
      .operations('add', 'plus')
      .filter(
        (node) =>
          node.right.kind === 'Binary' && node.right.operator === 'divide' && !node.right.inner,
      );
    for (const sum of sums) {
      const division = sum.right as N.Binary;
      const all = [...termsOf(sum.left), division.left].map(weighted);
      const values = all.map(({ value }) => value);
      const isMeanOfAll =
        all.reduce((total, { weight }) => total + weight, 0) === numberOf(division.right);
      if (!isMeanOfAll || !values.every(({ kind }) => kind === 'Variable' || kind === 'Index'))
        continue;
      if (EXTRA.test(plain(subject.textOf(division.left)))) continue;
      const { written } = subject;
      const statement = written.statementOf(sum);
      const target = assignmentsOf(statement).find(({ value }) => contains(value, sum))?.target;
      const isPart =
        isOperation(written.parentOf(sum) ?? statement, 'add', 'plus', 'subtract') && !sum.inner;
      if (isPart || (target && mentions(sum, target.name))) continue;
      const label =
        target?.name ??
        (statement.kind === 'Return'
          ? (written.ownerOf(sum)?.name ?? '')
          : subject.source.slice(statement.start, sum.start));
      const words = plainWords(label);
      const areLetters =
        values.length > 2 && values.every((it) => /^_?\p{L}$/u.test(subject.textOf(it)));
      const areDistinct = new Set(values.map(keyOf)).size === values.length;
      const looksLikeMean =
        areDistinct &&
        (areLetters || areNamesakes(values)) &&
        !(
          values.length === 2 &&
          (NO_MEAN.test(words) ||
            (namesFraction ??= FRACTION.test(plain(subject.source))) ||
            PRICE.test(plain(subject.textOf(sum))))
        );
      if (!looksLikeMean && !MEAN.test(words)) continue;
      const finding = {
        ...spanOf(sum),
        message: say('partialMean', { last: quote(subject.textOf(division.left)) }),
      };
      yield subject.advise(finding, ({ dividingAll }) => dividingAll(written, sum, division));
    }
  },
};
