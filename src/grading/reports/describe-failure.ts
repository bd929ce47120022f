import { localize, say, type Locale } from '../../diagnostics/catalogue.js';
import { PLAIN, renderDiagnostics, type Palette } from '../../diagnostics/code-frame.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Message } from '../../model/problem.js';
import { splitLines } from '../../runtime/input.js';
import { excerpt, shortened, type Difference } from '../comparing/difference.js';
import { hintFor } from '../comparing/near-misses.js';
import type { Rule } from '../settings.js';
import { harmless, isPlaceless, type CaseResult, type ProgramResult } from './results.js';

const INPUT_LINES_SHOWN = 5;
const NARROWEST_TEXT = 16;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** In quotes, with whatever cannot be seen spelt out, as that may be all the difference. */
const quoted = (line: string): string =>
  `"${line.replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, (it) => ESCAPES[it] ?? `\\u{${it.codePointAt(0)!.toString(16)}}`)}"`;

export function sidesOf({ number, expected, found }: Difference, locale: Locale) {
  const side = (text: string | null, ended: Message) =>
    text === null ? localize(ended, locale) : number ? text : quoted(text);
  return {
    expected: side(expected, say(number ? 'noMoreNumbers' : 'endOfOutput')),
    found: side(found, say(number ? 'noMoreNumbers' : 'endOfOutput')),
  };
}

export const placeOfDifference = ({ line, number }: Difference): Message =>
  number ? say('numberDiffers', { number, line }) : say('lineDiffers', { line });

export const flagsFor = ({ compare, ignore, tolerance }: Partial<Rule>): string =>
  [
    compare && `--compare ${compare}`,
    ignore && `--ignore ${ignore.join()}`,
    tolerance && `--tolerance ${tolerance}`,
  ]
    .filter(Boolean)
    .join(' ');

/** Why a case failed, in one line. */
export function summaryOf(
  { status, difference, diagnostics: [first] = [] }: CaseResult,
  { remark }: ProgramResult,
  locale: Locale,
): string {
  if (status === 'missing') return remark!;
  if (difference)
    return localize(
      say('expectedButFound', {
        place: placeOfDifference(difference),
        ...sidesOf(difference, locale),
      }),
      locale,
    );
  if (!first || isPlaceless(first)) return first?.message ?? '';
  return localize(say('onProgramLine', { line: first.line, message: first.message }), locale);
}

function inputLines(input: string, room: number, locale: Locale): string[] {
  const lines = splitLines(input.trimEnd());
  const more = lines.length - INPUT_LINES_SHOWN;
  const shown = (more > 1 ? lines.slice(0, INPUT_LINES_SHOWN) : lines).map((line) =>
    excerpt(line, 0, room),
  );
  return more > 1 ? [...shown, localize(say('moreLines', { more }), locale)] : shown;
}

function diagnosticLines(
  diagnostic: Diagnostic,
  { path, text }: ProgramResult,
  locale: Locale,
  palette: Palette,
): string[] {
  if (!isPlaceless(diagnostic))
    return renderDiagnostics([diagnostic], { path: harmless(path), text }, locale, palette)
      .trimEnd()
      .split('\n');
  const { code, message, hint } = diagnostic;
  return [
    `${palette.red(`error[${code}]`)}: ${palette.bold(harmless(message))}`,
    ...(hint ? [`  ${palette.cyan(localize(say('hintLabel'), locale))} ${harmless(hint)}`] : []),
  ];
}

/** The input, and then the first line that differs or the located error. */
export function detailsOf(
  { case: { input }, status, difference, passesWith, diagnostics = [] }: CaseResult,
  program: ProgramResult,
  { locale, width = 120, palette = PLAIN }: { locale: Locale; width?: number; palette?: Palette },
): string[] {
  if (status === 'missing') return [harmless(program.remark!)];
  const labels = [say('inputLabel'), say('expectedLabel'), say('foundLabel')].map((it) =>
    localize(it, locale),
  );
  const indent = Math.max(...labels.map(({ length }) => length)) + 1;
  const [inputLabel, expectedLabel, foundLabel] = labels;
  const labelled = (label: string | undefined, text: string) =>
    `${palette.dim((label ?? '').padEnd(indent))}${harmless(text)}`;
  const room = Math.max(width - indent - '"……"'.length, NARROWEST_TEXT);

  const lines = (
    status === 'invalid' || input.trim() === '' ? [] : inputLines(input, room, locale)
  ).map((line, at) => labelled(at === 0 ? inputLabel : undefined, line));
  if (difference) {
    const { expected, found } = sidesOf(shortened(difference, room), locale);
    const hint = passesWith
      ? say('passesWith', { flags: flagsFor(passesWith) })
      : hintFor(difference);
    lines.push(
      `${localize(placeOfDifference(difference), locale)}:`,
      labelled(expectedLabel, expected),
      labelled(foundLabel, found),
    );
    if (hint)
      lines.push(`${palette.cyan(localize(say('hintLabel'), locale))} ${localize(hint, locale)}`);
  }
  return [...lines, ...diagnostics.flatMap((it) => diagnosticLines(it, program, locale, palette))];
}
