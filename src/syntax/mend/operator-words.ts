import { closest, plain } from '../../diagnostics/suggest.js';
import { NEGATIONS, OPERATOR_WORDS } from './habits.js';
import type { Scene } from './mend.js';
import { isPrefixWord } from './trees.js';
import { isValue, type Word, type Words } from './words.js';

export const isOperand = (word: Word | undefined, scene: Scene): boolean =>
  word !== undefined && (word.kind === 'number' || isPrefixWord(word) || scene.isKnown(word.text));

/** Where operators are words: the one that the word at a place is another name for, or a slip for. */
export function operatorMeant(words: Words, at: number, scene: Scene): string | undefined {
  const word = words[at]!;
  if (word.kind !== 'name' || isOperand(word, scene) || !isValue(words[at + 1])) return undefined;
  // `Ano 1 2` is no slip for `and 1 2`, and `not` is none for `nor`.
  const mayBeSlip =
    /^[a-z]+$/.test(word.text) &&
    !NEGATIONS.has(word.text) &&
    isOperand(words[at + 1], scene) &&
    isOperand(words[at + 2], scene);
  const operators = Object.values(scene.phrases.operators).flat();
  return (
    OPERATOR_WORDS.get(plain(word.text)) ?? (mayBeSlip ? closest(word.text, operators) : undefined)
  );
}
