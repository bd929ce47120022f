import { say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type { Message } from '../../model/problem.js';
import { comparesNumbers, IGNORABLE, type Rule } from '../settings.js';
import { compareNumbers, hasNumber } from './compare-numbers.js';
import { wordsIn } from './compare-words.js';
import type { Difference } from './difference.js';

/** How far from the numbers of a line those can be that round to them. */
function roundingOf(line: string): number {
  const decimals = (line.match(/(?<=\d[.,])\d+/g) ?? []).reduce(
    (most, { length }) => Math.max(most, length),
    0,
  );
  return decimals === 0 ? 1e-9 : 0.5 / 10 ** decimals;
}

/** The least change of a rule under which an output passes: what to ignore, then words for lines, then rounding. */
export function forgivingChange(
  rule: Rule,
  expected: string,
  passes: (rule: Rule) => boolean,
): Partial<Rule> | undefined {
  const words =
    comparesNumbers(rule) || wordsIn(expected).length === 0
      ? undefined
      : { compare: 'words' as const };
  const rounding = roundingOf(expected);
  const changes: (Partial<Rule> | undefined)[] = [
    {},
    words,
    rounding > rule.tolerance ? { ...words, tolerance: rounding } : undefined,
  ];
  const passesWith = (change: Partial<Rule>, ignore: Rule['ignore']) =>
    passes({ ...rule, ...change, ignore: [...rule.ignore, ...ignore] });
  const others = IGNORABLE.filter((it) => !rule.ignore.includes(it));
  const change = changes.find((it) => it && passesWith(it, others));
  if (!change) return undefined;
  let ignore = others;
  for (const spare of others) {
    const fewer = ignore.filter((it) => it !== spare);
    if (passesWith(change, fewer)) ignore = fewer;
  }
  return ignore.length > 0 ? { ...change, ignore } : change;
}

/** A word on a line that is nearly right. */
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
