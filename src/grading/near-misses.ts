import { say } from '../diagnostics/catalogue.js';
import { plain } from '../diagnostics/suggest.js';
import type { Message } from '../model/problem.js';
import { compareNumbers, hasNumber } from './compare-numbers.js';
import type { Difference } from './difference.js';

/** How far from the numbers of a line those can be that round to them. */
function roundingOf(line: string): number {
  const decimals = Math.max(
    0,
    ...(line.match(/(?<=\d[.,])\d+/g) ?? []).map(({ length }) => length),
  );
  return decimals === 0 ? 1e-9 : 0.5 / 10 ** decimals;
}

/** A word on a difference that is hard to see, or that a flag would forgive. */
export function hintFor({ number, expected, found }: Difference): Message | undefined {
  if (number || expected === null || found === null) return undefined;
  const areAlike = (strip: (line: string) => string) => strip(expected) === strip(found);
  if (areAlike((line) => line.trimEnd())) return say('onlyLineEnds');
  if (areAlike((line) => line.replace(/\s/g, ''))) return say('onlyBlanks');
  if (areAlike(plain)) return say('onlyLetters');
  // The ellipsis is where a long line was cut, and the rest of it is not known.
  if (!hasNumber(expected) || (expected + found).includes('…')) return undefined;
  if (compareNumbers(expected, found, roundingOf(expected))) return undefined;
  return say(areAlike((line) => line.replace(/[\d.,]/g, '')) ? 'onlyDecimals' : 'onlyWords');
}
