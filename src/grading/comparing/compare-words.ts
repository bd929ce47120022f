import { splitLines } from '../../runtime/input.js';
import type { Rule } from '../settings.js';
import { areClose, COMMA_IS_DECIMAL, COMMA_SEPARATES } from './compare-numbers.js';
import type { Difference } from './difference.js';

/** Punctuation is left out, but a sign such as `<` or `*` may be the whole answer. */
const WORD = String.raw`\p{L}[\p{L}\p{M}\p{N}_]*|[<>!=]=|[^\s.,;:!?=()[\]{}"'“”‘’\-–—]`;

/** A dash is the sign of `-x`, and punctuation elsewhere. If every one counts, `a -b` is `a - b`. */
const DASHES = [String.raw`(?<![\p{L}\p{N}\-])-(?=\p{L})`, '-'];

const wordPattern = (number: RegExp, dash: string): RegExp =>
  new RegExp(`(?:${number.source})|${dash}|${WORD}`, 'gu');

const PATTERNS_BY_DASH = DASHES.map((dash) =>
  [COMMA_IS_DECIMAL, COMMA_SEPARATES].map((number) => wordPattern(number, dash)),
);

/** The ways to cut the expected text and the output into words. One that agrees is enough. */
const READINGS = PATTERNS_BY_DASH.flatMap((patterns) =>
  patterns.map((ofOutput) => ({ ofExpected: patterns[0]!, ofOutput })),
);

const isNumber = (word: string): boolean => /^-?[.\d]*\d/.test(word);

/** One for each way to take a dash. */
export const WORD_CUTTERS = PATTERNS_BY_DASH.map(
  ([pattern]) =>
    (text: string): string[] =>
      text.match(pattern!) ?? [],
);

export const wordsIn = WORD_CUTTERS[0]!;

export const areSameWord = (expected: string, found: string, tolerance: number): boolean =>
  expected === found ||
  (isNumber(expected) && isNumber(found) && areClose(expected, found, tolerance));

function lineAt(text: string, offset: number): { line: number; text: string } {
  const line = splitLines(text.slice(0, offset)).length;
  return { line, text: splitLines(text)[line - 1]! };
}

/** The same words in order. The difference shows the lines that hold the first two that differ. */
export function compareWords(
  expected: string,
  output: string,
  { tolerance, atEnd }: Rule,
): Difference | undefined {
  const isWorded = /[\p{L}\p{N}]/u;
  const skipsSigns = atEnd && isWorded.test(expected);
  const wordsOf = (text: string, pattern: RegExp) =>
    [...text.matchAll(pattern)].filter(([word]) => !skipsSigns || isWorded.test(word));
  let difference: Difference | undefined;
  for (const { ofExpected, ofOutput } of READINGS) {
    const [wanted, all] = [wordsOf(expected, ofExpected), wordsOf(output, ofOutput)];
    const found = atEnd ? all.slice(Math.max(all.length - wanted.length, 0)) : all;
    let at = 0;
    while (wanted[at] && found[at] && areSameWord(wanted[at]![0], found[at]![0], tolerance)) at++;
    if (!wanted[at] && !found[at]) return undefined;
    const printed = lineAt(output, found[at]?.index ?? output.trimEnd().length);
    difference ??= {
      line: printed.line,
      expected: wanted[at] ? lineAt(expected, wanted[at]!.index).text : null,
      found: found[at] ? printed.text : null,
    };
  }
  return difference;
}
