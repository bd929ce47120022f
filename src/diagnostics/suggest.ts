import { distance } from 'fastest-levenshtein';
import type { Edit, Message } from '../model/problem.js';
import { quote, say } from './catalogue.js';

/** Without capitals and accents. */
export const plain = (word: string): string =>
  word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Likewise, with a blank between the words of each name. */
export const plainWords = (text: string): string =>
  plain(text.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' '));

const letters = (word: string): string => [...word].sort().join('');

/** Two swapped letters are one slip. */
export function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && letters(a) === letters(b) ? 1 : edits;
}

/** The candidate that `word` is most likely a slip for. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = plain(word);
  let best: string | undefined;
  let bestDistance = Math.floor(typed.length / 3) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > bestDistance + 1) continue;
    const edits = slipsBetween(typed, plain(candidate));
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

export function titleOfEdit({ start, end, text }: Edit): Message {
  if (text === '') return say('removeStatement');
  if (/[\r\n]/.test(text.trim())) return say('applyHint');
  return say(start === end ? 'addCode' : 'changeTo', { word: quote(text.trim()) });
}

export function didYouMean(word: string, candidates: Iterable<string>): Message | undefined {
  const match = closest(word, candidates);
  return match === undefined ? undefined : say('didYouMean', { word: quote(match) });
}

/** One after the other, but for those that are missing. */
export function inSentences(...parts: (Message | undefined)[]): Message | undefined {
  const [first, ...others] = parts.filter((it) => it !== undefined);
  return first && others.reduce((before, after) => say('sentences', { before, after }), first);
}
