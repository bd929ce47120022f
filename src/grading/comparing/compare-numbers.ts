import { splitLines } from '../../runtime/input.js';
import type { Difference } from './difference.js';

/** The dash of `5-3` is no sign, and the dot of `end.5` no decimal point. */
const SIGN = String.raw`(?:(?<!\d)-)?`;
const WITH_POINT = String.raw`\d+(?:\.\d+)?|(?<![\p{L}\d.])\.\d+`;
/** `4,5` is one number, as it is in the input, but `1,2,3` and `1,2.5` are lists. */
const WITH_COMMA = String.raw`(?<!\d,?)\d+,\d+(?![.,]?\d)`;

const numberPattern = (digits: string): RegExp =>
  new RegExp(String.raw`${SIGN}(?:(?:${digits})(?:[eE][+-]?\d+)?|\bInfinity\b)|\bNaN\b`, 'gu');

export const COMMA_IS_DECIMAL = numberPattern(`${WITH_COMMA}|${WITH_POINT}`);
export const COMMA_SEPARATES = numberPattern(WITH_POINT);

/** The digits of `nota1` and `2º`, with which a prompt tells one answer from another. */
const LABEL = /(?<=\p{L})(?<!\d[eE])\d+(?![.,]?\d)|(?<![\d.,])\d+[ºª°]/gu;

const valueOf = (written: string): number => Number(written.replace(',', '.'));

/** However wide the tolerance, a large number may be off by no more than this share of itself. */
const MAX_SHARE = 1e-6;

export function areClose(expected: string, found: string, tolerance: number): boolean {
  const [a, b] = [valueOf(expected), valueOf(found)];
  if (!Number.isFinite(a)) return Object.is(a, b);
  // Whole numbers that a double holds were not rounded, however large.
  const share =
    Number.isSafeInteger(a) && Number.isSafeInteger(b) ? 0 : Math.min(tolerance, MAX_SHARE);
  // 0.31 - 0.3 comes to a little more than 0.01.
  const slack = Math.min(Number.EPSILON * (Math.abs(a) + Math.abs(b)), tolerance / 1000);
  return Math.abs(a - b) <= Math.max(tolerance + slack, share * Math.abs(a));
}

function firstUnlike(
  wanted: readonly string[],
  output: string,
  pattern: RegExp,
  tolerance: number,
): Difference | undefined {
  let count = 0;
  const differenceAt = (offset: number, found: string | null): Difference => ({
    line: splitLines(output.slice(0, offset)).length,
    number: count + 1,
    expected: wanted[count] ?? null,
    found,
  });
  for (const { 0: found, index } of output.matchAll(pattern)) {
    const expected = wanted[count];
    if (expected === undefined || !areClose(expected, found, tolerance))
      return differenceAt(index, found);
    count++;
  }
  return count < wanted.length ? differenceAt(output.trimEnd().length, null) : undefined;
}

export const numbersIn = (text: string): number[] =>
  (text.match(COMMA_IS_DECIMAL) ?? []).map(valueOf);

export const hasNumber = (text: string): boolean => text.search(COMMA_IS_DECIMAL) >= 0;

/** An output may be read in more than one way. One that agrees is enough; else the one that went furthest is told. */
export function compareNumbers(
  expected: string,
  output: string,
  tolerance: number,
): Difference | undefined {
  const wanted = expected.match(COMMA_IS_DECIMAL) ?? [];
  let furthest: Difference | undefined;
  for (const text of new Set([output, output.replace(LABEL, ' ')])) {
    for (const pattern of [COMMA_IS_DECIMAL, COMMA_SEPARATES]) {
      const difference = firstUnlike(wanted, text, pattern, tolerance);
      if (!difference) return undefined;
      if (difference.number! > (furthest?.number ?? 0)) furthest = difference;
    }
  }
  return furthest;
}
