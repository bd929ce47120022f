// What leaves a line with two meanings. Its mistake is told as ever, but with both of them in place of a fix.

import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import { phrasesOf } from '../../languages/phrases.js';
import type { Message } from '../../model/problem.js';
import { isComparison } from '../../model/queries.js';
import type { DoubtKind, Habit } from '../reading/habit.js';
import type { Piece } from '../reading/pieces.js';
import { operationOf, textOf, wordsOf, type Word, type Words } from '../reading/words.js';
import type { Scene } from '../scene.js';
import { foreignMeaning, ownFunctionLike, TOPICS, type Topic } from '../vocabulary.js';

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

const wordsOnLine = (offset: number, scene: Scene): Words =>
  wordsOf(scene.textAt(scene.layout.lineAround(offset)));

const hasTopic = (words: Words, topic: Topic): boolean =>
  words.some(({ text }) => TOPICS.get(plain(text)) === topic);

/** `SysOut(idade)`, right above the first line to read `_idade`. */
function mayBePrompt(word: Habit['word'], scene: Scene): boolean {
  const { layout, source, prefix } = scene;
  const reads = (line: Words) =>
    hasTopic(line, 'read') && line.some(({ text }) => scene.own(text) === word.text);
  return (
    (prefix === '' || scene.textAt(word) !== word.text) &&
    reads(wordsOnLine(layout.startOf(layout.lineOf(word.start) + 1), scene)) &&
    !source
      .slice(0, word.start)
      .split(/[\r\n]+/)
      .some((line) => reads(wordsOf(line)))
  );
}

const ADVICE: Record<DoubtKind, (word: Habit['word'], scene: Scene) => Message | false> = {
  sumOrJoin: () => say('sumOrJoin'),
  commaOrJoin: () => say('commaOrJoin'),
  // It is to a function that a whole array is given.
  wholeOrElement: ({ start }, scene) =>
    !wordsOnLine(start, scene).some(({ text }) => scene.isFunction(text)) && say('indexForElement'),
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
  // `while 1` is meant to go on.
  loneNumber: (word, scene) =>
    !(scene.textAt(word) === '1' && hasTopic(wordsOnLine(word.start, scene), 'while')) &&
    say('numberIsNoTest'),
  loneWord: (word, scene) => mayBePrompt(word, scene) && say('wordInQuotes'),
  numberedName: ({ text, start, end }, scene) =>
    (scene.isVariable({ text: text.replace(' ', ''), start, end }) ||
      scene.source.includes(text, end)) &&
    say('nameOrValue', { name: quote(text.replace(' ', '')) }),
  printedTimes: () => say('wordInQuotes'),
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

/** The names on the first line of the function that a place is in. */
function headerAround(offset: number, scene: Scene): string[] {
  const { layout } = scene;
  for (let line = layout.lineOf(offset); line >= 1; line--) {
    const words = wordsOnLine(layout.startOf(line), scene);
    if (hasTopic(words, 'function') || hasTopic(words, 'main'))
      return words.map(({ text }) => scene.own(text));
  }
  return [];
}

/** The name that two or three words make without their blanks. */
const splitNameAt = (words: Words, at: number, scene: Scene): string | undefined =>
  [2, 3]
    .map((length) => words.slice(at, at + length))
    .filter((some) => some.length > 1 && some.every(({ kind }) => kind === 'name'))
    .map((some) => scene.nameLike(some.map(({ text }) => text).join('')))
    .find(Boolean);

/** A name of the student's that some words may be: `area total` for `areaTotal`, `exibir` for `exibe`. */
export function ownNameIn({ words, head }: Piece, scene: Scene): string | undefined {
  const isForeign = ({ kind, text }: Word) =>
    kind === 'name' && /^(?:name|word)$/.test(scene.typeIn(text) ?? '');
  const [first] = words;
  if (head?.topic === 'return') return undefined;
  const commands = words.filter(
    (word, at) =>
      (at === 0 ? head : words[at + 1]?.text === '(') &&
      /^(?:print|read)$/.test(foreignMeaning(word.text) ?? '') &&
      isForeign(word) &&
      !scene.isFunction(word.text),
  );
  const names = [
    ...words.map((word, at) => (isForeign(word) ? splitNameAt(words, at, scene) : undefined)),
    ...commands.map(({ text }) =>
      ownFunctionLike(text, [...scene.functions.keys()], (name) => scene.isCalled(name)),
    ),
  ];
  return names.find(
    (name) => name && !(scene.isFunction(name) && headerAround(first!.start, scene).includes(name)),
  );
}
