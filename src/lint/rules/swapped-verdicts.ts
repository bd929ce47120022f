import { fixedStepOf } from '../../analysis/counting.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import { plainWords } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import {
  isAbove,
  isEquality,
  isOperation,
  isOrdering,
  numberOf,
  onlyCodeOf,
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

function verdictsOf(
  test: N.Binary,
  choice: N.If,
  subject: Subject,
  says: (words: RegExp) => boolean,
): Verdicts | undefined {
  const number = numberOf(test.right);
  if (number === undefined) return undefined;
  const inOrder = ([a, b]: Verdicts, holds: boolean): Verdicts => (holds ? [a, b] : [b, a]);
  if (isOrdering(test.operator)) {
    const name = test.left.kind === 'Variable' ? plainWords(test.left.name) : '';
    const scale = SCALES.find(({ of, topic }) => of.test(name) && (!topic || says(topic)));
    return scale && inOrder(scale.verdicts, isAbove(test.operator));
  }
  const value = subject.onlyValueOf(test.left) ?? test.left;
  if (!isEquality(test.operator) || value.kind !== 'Binary' || number < 0 || number > 1)
    return undefined;
  const { left, right } = value;
  if (!isOperation(value, 'remainder', 'flooredRemainder') || numberOf(right) !== 2)
    return undefined;
  // The first of a row, at position 0, is an odd one.
  const loop = subject.written.loopOf(choice);
  const mayBePosition =
    left.kind === 'Variable' ? loop && counterOf(loop)?.name === left.name : left.kind !== 'Index';
  return mayBePosition
    ? undefined
    : inOrder(PARITIES, (test.operator === 'equal') === (number === 0));
}

/** Whether a statement prints a verdict, or counts under its name. */
function gives(node: N.Statement, verdict: string): boolean {
  const words = node.kind === 'Assign' && fixedStepOf(node) === 1 ? [node.target.name] : [];
  for (const part of node.kind === 'Print' ? node.parts : [])
    eachPart(part, (it) => it.kind === 'Text' && words.push(it.value));
  const said = plainWords(words.join(' ')).replace(FILLERS, '');
  const calculates = node.kind === 'Print' && someExpression([node], (it) => it.kind === 'Number');
  return !calculates && new RegExp(`^\\W*(?:${verdict})\\W*$`).test(said);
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
    let text: string | undefined;
    const says = (words: RegExp) => words.test((text ??= plainWords(subject.source)));
    for (const choice of subject.all('If')) {
      const [first, second] = choice.branches as [N.Branch, N.Branch?];
      const { test } = first;
      if (test?.kind !== 'Binary' || !second || second.test) continue;
      const [onTrue, onFalse] = [onlyCodeOf(first.body), onlyCodeOf(second.body)];
      if (!onTrue || !onFalse) continue;
      const [holds, fails] = verdictsOf(test, choice, subject, says) ?? [];
      if (holds && fails && gives(onTrue, fails) && gives(onFalse, holds) && !says(OF_ANOTHER))
        yield { ...spanOf(test), message: say('verdictsSwapped'), hint: say('swapBranches') };
    }
  },
};
