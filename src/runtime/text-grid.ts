import { widthOf } from '../diagnostics/code-frame.js';

/** A cell that is too wide goes on in the next line, unless it only repeats a row above: that is cut. */
export interface GridCell {
  text: string;
  repeats?: boolean;
}

const SEPARATOR = ' | ';
/** Below this, a column is too narrow to read. */
const NARROWEST = 8;

const measure = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : widthOf(text));

/** The longest start of a text that fits, and never nothing. */
function startOf(text: string, width: number): string {
  let [start, used] = ['', 0];
  for (const character of text) {
    if ((used += measure(character)) > width && start !== '') break;
    start += character;
  }
  return start;
}

/** Breaks after a space where it can. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  let rest = text;
  while (measure(rest) > width) {
    const space = startOf(rest, width + 1).lastIndexOf(' ');
    const line = space > 0 ? rest.slice(0, space) : startOf(rest, width);
    lines.push(line);
    rest = rest.slice(line.length).trimStart();
  }
  return rest === '' && lines.length > 0 ? lines : [...lines, rest];
}

/** Narrows the widest columns until the rows fit in `room`, as far as they stay readable. */
export function fitColumns(
  rows: readonly GridCell[][],
  room: number,
): { widths: number[]; fits: boolean } {
  const widths = rows[0]!.map((_, at) => Math.max(...rows.map((row) => measure(row[at]!.text))));
  let excess = widths.reduce((sum, it) => sum + it + SEPARATOR.length, -SEPARATOR.length) - room;
  for (; excess > 0; excess--) {
    const widest = widths.reduce((best, it, at) => (it > widths[best]! ? at : best), 0);
    if (widths[widest]! <= NARROWEST) break;
    widths[widest]!--;
  }
  return { widths, fits: excess <= 0 };
}

export function gridLines(row: readonly GridCell[], widths: readonly number[]): string[] {
  const cells = row.map(({ text, repeats }, at) => {
    const width = widths[at]!;
    return repeats && measure(text) > width
      ? [`${startOf(text, width - 1)}…`]
      : wrapped(text, width);
  });
  const height = cells.reduce((most, { length }) => Math.max(most, length), 1);
  return Array.from({ length: height }, (_, line) =>
    cells
      .map(
        ({ [line]: text = '' }, at) => text + ' '.repeat(Math.max(widths[at]! - measure(text), 0)),
      )
      .join(SEPARATOR)
      .trimEnd(),
  );
}

export const gridRule = (widths: readonly number[]): string =>
  widths.map((width) => '-'.repeat(width)).join('-+-');
