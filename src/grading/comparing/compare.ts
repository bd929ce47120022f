import type { Program } from '../../model/elaborated.js';
import { splitLines } from '../../runtime/input.js';
import { comparesNumbers, type Rule } from '../settings.js';
import { compareExactly, compareLines } from './compare-lines.js';
import { COMMA_IS_DECIMAL, compareNumbers } from './compare-numbers.js';
import { areSameWord, compareWords, WORD_CUTTERS } from './compare-words.js';
import type { Difference } from './difference.js';
import { piecesToKeep, type Units } from './leave-out.js';
import { withoutPrompts } from './prompts.js';
import { piecesOf, type Transcript } from './transcript.js';

function folded(text: string, { ignore }: Rule): string {
  const bare = ignore.includes('accents') ? text.normalize('NFD').replace(/\p{M}/gu, '') : text;
  return ignore.includes('case') ? bare.toLowerCase() : bare;
}

function compareTexts(expected: string, output: string, rule: Rule): Difference | undefined {
  if (rule.compare === 'numbers') return compareNumbers(expected, output, rule.tolerance);
  const [wanted, found] = [folded(expected, rule), folded(output, rule)];
  if (rule.compare === 'words')
    return compareWords(wanted.normalize('NFC'), found.normalize('NFC'), rule);
  return rule.compare === 'exact' ? compareExactly(wanted, found) : compareLines(wanted, found);
}

/** The teacher sees the lines as they were written, and not as they were compared. */
function asWritten(
  difference: Difference,
  expected: string,
  output: string,
  rule: Rule,
): Difference {
  const original = (line: string | null, text: string) => {
    const key = (it: string) => folded(it, rule).normalize('NFC').trimEnd();
    const written =
      line === null ? undefined : splitLines(text).find((it) => key(it) === line.trimEnd());
    return written === undefined ? line : written.trimEnd() + line!.slice(line!.trimEnd().length);
  };
  return difference.number || rule.ignore.every((it) => it === 'prompts')
    ? difference
    : {
        ...difference,
        expected: original(difference.expected, expected),
        found: original(difference.found, output),
      };
}

function unitsOf(rule: Rule): Units[] {
  const { compare, tolerance } = rule;
  const agree = (a: string, b: string) => areSameWord(a, b, tolerance);
  const text = (it: string) => folded(it, rule).normalize('NFC');
  if (compare === 'numbers') return [{ of: (it) => it.match(COMMA_IS_DECIMAL) ?? [], agree }];
  if (compare === 'words') return WORD_CUTTERS.map((cut) => ({ of: (it) => cut(text(it)), agree }));
  return [{ of: (it) => [...text(it).replace(/\s/g, '')], agree: (a, b) => a === b }];
}

/** The outputs that are worth trying, of all that leave out some of what came before a read. */
function* shortenings(expected: string, transcript: Transcript, rule: Rule): Generator<string> {
  const { pieces, rest } = piecesOf(transcript);
  const texts = pieces.map(({ text }) => text);
  for (const units of unitsOf(rule)) {
    const kept = piecesToKeep(expected, pieces, rest, units);
    if (!kept) continue;
    // A piece with no units may be the line break that ends the one before.
    const endsLine = (at: number) =>
      units.of(texts[at]!).length === 0 && kept.has(at - 1) && !texts[at - 1]!.endsWith('\n');
    yield texts.filter((_, at) => kept.has(at) || endsLine(at)).join('') + rest;
  }
  // Where blanks and line breaks tell two pieces apart, they have to be looked at too.
  const exactly: Units = {
    of: (it) => [...folded(it, rule).normalize('NFC')],
    agree: (a, b) => a === b,
  };
  const lines = splitLines(expected).join('\n');
  for (const wanted of comparesNumbers(rule) ? [] : [lines, `${lines}\n`]) {
    const same = piecesToKeep(wanted, pieces, rest, exactly);
    if (same) yield texts.filter((_, at) => same.has(at)).join('') + rest;
  }
}

/** Nothing if the run printed what was expected. */
export function differenceOf(
  expected: string,
  transcript: Transcript,
  program: Program,
  rule: Rule,
): Difference | undefined {
  const against = (output: string) => {
    const difference = compareTexts(expected, output, rule);
    return difference && asWritten(difference, expected, output, rule);
  };
  const whole = against(transcript.output);
  if (!whole || !rule.ignore.includes('prompts')) return whole;
  for (const output of shortenings(expected, transcript, rule))
    if (!compareTexts(expected, output, rule)) return undefined;
  return against(withoutPrompts(transcript, program));
}
