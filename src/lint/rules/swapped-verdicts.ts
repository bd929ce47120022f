import { fixedStepOf } from '../../analysis/counting.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import { plainWords } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import {
  codeOf,
  isAbove,
  isEquality,
  isOperation,
  isOrdering,
  numberOf,
} from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { eachPart, someExpression } from '../../model/walk.js';
import { counterOf } from '../loops.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';

/** What is said when a test holds, and when it does not. */
type Verdicts = [string, string];

/** The verdicts above and below a limit, and the names that they are about. */
const SCALES: { of: RegExp; verdicts: Verdicts; topic?: RegExp }[] = [
  {
    of: /^ ?(?:nota|media)(?: final)?$/,
    verdicts: ['aprovad[oa]s?', 'reprovad[oa]s?'],
    topic: /nota|alun|\bprova/,
  },
  { of: /^ ?(?:grade|mean)$/, verdicts: ['passed', 'failed'] },
  { of: /^ ?idade$/, verdicts: ['maior de idade', 'menor de idade'] },
  { of: /^ ?(?:n|x|num|numero|valor)$/, verdicts: ['positivos?', 'negativos?'] },
];
const OF_ANOTHER = /sucessor|antecessor|oposto|proximo|seguinte|anterior|\bnext\b/;
const PARITIES: Verdicts = ['par(?:es)?|even', 'impar(?:es)?|odd'];

/** Any other word, such as `não` or `próximo`, may turn a verdict round. */
const FILLERS =
  /\b(?:[oae]|eh|is|the|um|ess[ea]|est[ea]|foi|voce|alun[oa]|numero|number|valor|digitado|qtd|total|cont)\b/g;

function verdictsOf(test: N.Binary, choice: N.If, subject: Subject): Verdicts | undefined {
  const number = numberOf(test.right);
  if (number === undefined) return undefined;
  const inOrder = ([a, b]: Verdicts, holds: boolean): Verdicts => (holds ? [a, b] : [b, a]);
  if (isOrdering(test.operator)) {
    const name = test.left.kind === 'Variable' ? plainWords(test.left.name) : '';
    const scale = SCALES.find(
      ({ of, topic }) => of.test(name) && (topic?.test(plainWords(subject.source)) ?? true),
    );
    return scale && inOrder(scale.verdicts, isAbove(test.operator));
  }
  const value = subject.onlyValueOf(test.left) ?? test.left;
  if (!isEquality(test.operator) || value.kind !== 'Binary' || number < 0 || number > 1)
    return undefined;
  const { left, right } = value;
  // The first of a row, at position 0, is an odd one.
  const loop = subject.written.loopOf(choice);
  const mayBePosition =
    left.kind === 'Variable' ? loop && counterOf(loop)?.name === left.name : left.kind !== 'Index';
  return isOperation(value, 'remainder', 'flooredRemainder') &&
    numberOf(right) === 2 &&
    !mayBePosition
    ? inOrder(PARITIES, (test.operator === 'equal') === (number === 0))
    : undefined;
}

/** Whether all that a branch does is to print a verdict, or to count under its name. */
function gives({ body }: N.Branch, verdict: string): boolean {
  const [only, second] = codeOf(body);
  const words = only?.kind === 'Assign' && fixedStepOf(only) === 1 ? [only.target.name] : [];
  for (const part of only?.kind === 'Print' ? only.parts : [])
    eachPart(part, (it) => it.kind === 'Text' && words.push(it.value));
  const said = plainWords(words.join(' ')).replace(FILLERS, '');
  const calculates = only?.kind === 'Print' && someExpression([only], (it) => it.kind === 'Number');
  return !second && !calculates && new RegExp(`^\\W*(?:${verdict})\\W*$`).test(said);
}

export const swappedVerdicts: Rule = {
  code: 'swapped-verdicts',
  doc: {
    what: [
      'Two branches that each say what the other should: even and odd, passed and failed, positive and negative, of age and under age.',
      'Dois ramos em que cada um diz o que o outro deveria dizer: par e ímpar, aprovado e reprovado, positivo e negativo, maior e menor de idade.',
    ],
    why: [
      'The first branch runs when the test holds. A number is even when its remainder by 2 is 0.',
      'O primeiro ramo executa quando o teste é verdadeiro. Um número é par quando o resto da divisão por 2 é 0.',
    ],
    language: 'blank',
    example: inBoth(
      'var n = ask\nif (n % 2 == 0)\n    show "«odd|ímpar»"\nelse\n    show "«even|par»"\nendif',
    ),
    instead: inBoth(
      'var n = ask\nif (n % 2 == 0)\n    show "«even|par»"\nelse\n    show "«odd|ímpar»"\nendif',
    ),
  },
  *check(subject) {
    for (const choice of subject.all('If')) {
      const [first, second] = choice.branches as [N.Branch, N.Branch?];
      const { test } = first;
      if (test?.kind !== 'Binary' || !second || second.test) continue;
      if (codeOf(first.body).length !== 1 || codeOf(second.body).length !== 1) continue;
      const [holds, fails] = verdictsOf(test, choice, subject) ?? [];
      if (
        holds &&
        fails &&
        gives(first, fails) &&
        gives(second, holds) &&
        !OF_ANOTHER.test(plainWords(subject.source))
      )
        yield { ...spanOf(test), message: say('verdictsSwapped'), hint: say('swapBranches') };
    }
  },
};
