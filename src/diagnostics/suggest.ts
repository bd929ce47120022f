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

/** The candidates that `word` is most likely a slip for, all equally so. */
export function allClosest(word: string, candidates: Iterable<string>): string[] {
  const typed = plain(word);
  let best = new Set<string>();
  let bestDistance = Math.floor(typed.length / 3);
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > bestDistance + 2) continue;
    const edits = slipsBetween(typed, plain(candidate));
    if (edits < bestDistance) [best, bestDistance] = [new Set(), edits];
    if (edits === bestDistance) best.add(candidate);
  }
  return [...best];
}

export const closest = (word: string, candidates: Iterable<string>): string | undefined =>
  allClosest(word, candidates)[0];

export function titleOfEdit({ start, end, text }: Edit): Message {
  if (text === '') return say('removeStatement');
  if (/[\r\n]/.test(text.trim())) return say('applyHint');
  return say(start === end ? 'addCode' : 'changeTo', { word: quote(text.trim()) });
}

export function didYouMean(word: string, candidates: Iterable<string>): Message | undefined {
  const [match, other] = allClosest(word, candidates).map(quote);
  if (other) return say('didYouMeanEither', { word: match!, other });
  return match ? say('didYouMean', { word: match }) : undefined;
}

/** One after the other, but for those that are missing. */
export function inSentences(...parts: (Message | undefined)[]): Message | undefined {
  const [first, ...others] = parts.filter((it) => it !== undefined);
  return first && others.reduce((before, after) => say('sentences', { before, after }), first);
}
