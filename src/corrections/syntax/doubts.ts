// What leaves a line with two meanings. Its mistake is told as ever, but with both of them in place of a fix.

import { quote, say } from '../../diagnostics/catalogue.js';
import { phrasesOf } from '../../languages/phrases.js';
import type { Message } from '../../model/problem.js';
import type { DoubtKind, Habit } from '../reading/habit.js';
import { textOf } from '../reading/words.js';
import type { Scene } from '../scene.js';

const [YES, NO] = [/^(?:1|true|vdd|verdadeiro)$/i, /^(?:0|false|falso)$/i];

/** Whether it is given a yes and a no, and nothing else. */
function isFlag(name: string, scene: Scene): boolean {
  const values = scene.valuesOf(name).map(textOf);
  const [yeses, noes] = [YES, NO].map((truth) => values.filter((it) => truth.test(it)).length);
  return (
    scene.declaredTypeOf(name) === 'bool' ||
    (yeses! > 0 && noes! > 0 && yeses! + noes! === values.length)
  );
}

const ADVICE: Record<DoubtKind, (word: Habit['word'], scene: Scene) => Message | false> = {
  sumOrJoin: () => say('sumOrJoin'),
  loneOperand: (word, scene) => {
    const value = scene.textAt(word);
    return !isFlag(value, scene) && say('loneOperand', { value: quote(value) });
  },
  printedEquals: () => say('printedEquals'),
  updateOrResult: (word, scene) =>
    say('updateOrResult', {
      name: quote(word.text),
      form: quote(phrasesOf(scene.language).assign(word.text, scene.textAt(word))),
    }),
  valueOrProduct: (_, { spellings }) =>
    say('valueOrProduct', { times: quote(spellings.operators.multiply![0]!) }),
  decimalOrList: () => say('decimalOrList'),
  emptyRange: () => say('betweenOrOutside'),
  quality: () => say('qualityNeedsTest'),
  elseOrNot: ({ start }, { source }) =>
    /\b(?:se|if)\b.*\n/i.test(source.slice(0, start)) && say('elseOrNot'),
};

export const isDoubt = (kind: Habit['kind']): kind is DoubtKind => kind in ADVICE;

/** What to tell of the first doubt that the rest of the program does not settle. */
export const doubtIn = (habits: readonly Habit[], scene: Scene): Message | undefined =>
  habits
    .map(({ kind, word }) => isDoubt(kind) && ADVICE[kind](word, scene))
    .find((advice) => advice !== false);
