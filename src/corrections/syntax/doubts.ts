// What leaves a line with two meanings. Its mistake is told as ever, but with both of them in place of a fix.

import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import { phrasesOf } from '../../languages/phrases.js';
import type { Message } from '../../model/problem.js';
import { isComparison } from '../../model/queries.js';
import type { DoubtKind, Habit } from '../reading/habit.js';
import { operationOf, textOf, wordsOf, type Word } from '../reading/words.js';
import type { Scene } from '../scene.js';
import { TOPICS } from '../vocabulary.js';

const TRUTH = /^(?:true|false|vdd|verdadeiro|falso)$/i;

/** Whether it is given a truth value or a comparison, or else a 1 and a 0 and nothing more. */
function isFlag(name: string, scene: Scene): boolean {
  const values = scene.valuesOf(name);
  const isTruth = (word: Word) =>
    TRUTH.test(word.text) || isComparison(operationOf(word) ?? 'plus');
  return (
    scene.declaredTypeOf(name) === 'bool' ||
    values.some((value) => value.some(isTruth)) ||
    [...new Set(values.map(textOf))].sort().join() === '0,1'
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
  unclearChain: () => say('spellOutChain'),
  loneNumber: () => say('numberIsNoTest'),
  // In `SysOut(idade)` over `SysIn(_idade)`, it is the prompt.
  loneWord: (word, scene) => {
    const { source, layout } = scene;
    const { end } = layout.lineAround(word.start);
    const below = wordsOf(source.slice(end, layout.lineAround(end + layout.lineBreak.length).end));
    const isRead =
      below.some(({ text }) => TOPICS.get(plain(text)) === 'read') &&
      below.some(({ text }) => scene.own(text) === word.text);
    return isRead && say('wordInQuotes');
  },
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
