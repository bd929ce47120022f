import { localize, say, type Locale } from './catalogue.js';
import type { Diagnostic } from './diagnostic.js';
import { Lines } from './lines.js';

export type Palette = Record<'red' | 'yellow' | 'cyan' | 'dim' | 'bold', (text: string) => string>;

export const PLAIN: Palette = {
  red: String,
  yellow: String,
  cyan: String,
  dim: String,
  bold: String,
};

const FRAME_WIDTH = 100;

/** Control characters in a user's text must not drive the terminal. */
export const printable = (text: string): string =>
  text.replaceAll('\t', '    ').replace(/[\p{Cc}\u2028\u2029]/gu, '\ufffd');

export const widthOf = (text: string): number =>
  [
    ...printable(text)
      .replace(/\p{M}/gu, '')
      .replace(/\p{Emoji_Presentation}/gu, '..'),
  ].length;

function frame(
  diagnostic: Diagnostic,
  lines: Lines,
  palette: Palette,
  paint: (text: string) => string,
): string[] {
  const text = lines.textOf(diagnostic.line);
  const start = diagnostic.column - 1;
  const from = start > FRAME_WIDTH - 20 ? start - 40 : 0;
  const to = from + FRAME_WIDTH;
  const end = Math.min(
    diagnostic.endLine > diagnostic.line ? text.length : diagnostic.endColumn - 1,
    to,
  );
  const lead = from > 0 ? '…' : '';
  const shown = lead + printable(text.slice(from, to)) + (text.length > to ? '…' : '');
  const marker =
    ' '.repeat(widthOf(lead + text.slice(from, start))) +
    paint('^'.repeat(widthOf(text.slice(start, end)) || 1));
  const number = String(diagnostic.line).padStart(4);
  return [
    `${palette.dim(`${number} |`)} ${shown}`.trimEnd(),
    `${palette.dim(`${' '.repeat(number.length)} |`)} ${marker}`,
  ];
}

/** `path:line:column: error[code]: message`, the code frame, the hint and the calls. */
export function renderDiagnostics(
  diagnostics: readonly Diagnostic[],
  file: { path: string; text: string },
  locale: Locale,
  palette = PLAIN,
): string {
  if (diagnostics.length === 0) return '';
  const lines = new Lines(file.text);
  const render = (diagnostic: Diagnostic): string => {
    const { line, column, severity, code, message, hint, calls = [] } = diagnostic;
    const paint = severity === 'error' ? palette.red : palette.yellow;
    return [
      `${printable(file.path)}:${line}:${column}: ${paint(`${severity}[${code}]`)}: ${palette.bold(printable(message))}`,
      ...frame(diagnostic, lines, palette, paint),
      ...(hint ? [`  ${palette.cyan(localize(say('hintLabel'), locale))} ${printable(hint)}`] : []),
      ...calls.map((call) => `  ${printable(call.message)}`),
      '',
    ].join('\n');
  };
  return diagnostics.map(render).join('');
}
