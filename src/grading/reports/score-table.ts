import { localize, say } from '../../diagnostics/catalogue.js';
import { widthOf, type Palette } from '../../diagnostics/code-frame.js';
import { STATUSES } from '../verdict.js';
import { harmless, type Grades } from './results.js';
import { cellText, sheetOf, type Cell, type Sheet } from './sheet.js';
import { wrapped } from './wrap.js';

/** Plain ASCII, as the fonts of the Windows console have no check mark. */
const MARKS = { passed: '.', wrong: 'x', error: 'E', limit: 'L', invalid: '?', missing: '-' };
const COLOURS = {
  passed: 'dim',
  wrong: 'red',
  error: 'red',
  limit: 'yellow',
  invalid: 'yellow',
  missing: 'yellow',
} as const;

const GAP = '  ';
/** The cases get no less than this share of the width. A name that needs more takes a line of its own. */
const SHARE_OF_CASES = 0.4;

interface Column {
  at: number;
  heading: string;
  width: number;
}

/** A way to write the cases' columns. */
interface Style {
  columns: Column[];
  cell(cell: Cell): string;
  gap: string;
  /** Explains what has been shortened. */
  keys: string[][];
}

const padded = (text: string, width: number): string =>
  text + ' '.repeat(Math.max(width - widthOf(text), 0));

const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

/** From the plainest to the narrowest: words, then marks, then marks under numbers that stand for the names. */
function stylesFor(
  { caseNames, exercises, locale }: Grades,
  { rows, hasStudents }: Sheet,
): Style[] {
  const names = (exercises ?? caseNames)?.map(harmless) ?? [localize(say('resultHeading'), locale)];
  const word = (cell: Cell) => cellText(cell, locale);
  const mark = ({ status }: Cell) => MARKS[status!];
  const style = (
    headings: string[],
    cell: Style['cell'],
    gap: string,
    keys: string[][],
  ): Style => ({
    columns: headings.map((heading, at) => ({
      at,
      heading,
      width: widest([heading, ...rows.map(({ cells }) => cell(cells[at]!))]),
    })),
    cell,
    gap,
    keys,
  });
  const words = style(names, word, GAP, []);
  if (!caseNames) return [words];
  const legend = STATUSES.filter((it) => hasStudents || it !== 'missing').map(
    (status) => `${mark({ status })} ${word({ status })}`,
  );
  const numbers = names.map((_, at) => String(at + 1));
  const key = names.map((name, at) => `${at + 1} = ${name}`);
  const marks = style(names, mark, ' ', [legend]);
  return widest(names) <= 3
    ? [words, marks]
    : [words, marks, style(numbers, mark, ' ', [legend, key])];
}

/** Columns that do not fit side by side go on in another block. */
function blocksOf({ columns, gap }: Style, room: number): Column[][] {
  const blocks: Column[][] = [];
  let used = Infinity;
  for (const column of columns) {
    used += gap.length + column.width;
    if (used > room) {
      blocks.push([]);
      used = column.width;
    }
    blocks.at(-1)!.push(column);
  }
  return blocks;
}

/** The folder that every path starts with, which is then written only once. */
function sharedStart(paths: readonly string[]): string {
  const folders = [...paths[0]!.matchAll(/(?<=[^/\\:])[/\\]/g)].map(({ index }) =>
    paths[0]!.slice(0, index + 1),
  );
  return folders.findLast((folder) => paths.every((path) => path.startsWith(folder))) ?? '';
}

/** The sheet, with a score for each row, within a width. No name is cut short. */
export function scoreTable(grades: Grades, width: number, palette: Palette): string[] {
  const { locale } = grades;
  const sheet = sheetOf(grades);
  const paths = sheet.rows.map(({ name }) => harmless(name));
  const scores = sheet.rows.map(({ passed, total }) => `${passed}/${total}`);
  const scoreHeading = localize(say('scoreHeading'), locale);
  const scoreWidth = widest([scoreHeading, ...scores]);
  const free = width - scoreWidth - 2 * GAP.length;
  const styles = stylesFor(grades, sheet);
  const fitting = (nameWidth: number) =>
    styles.find((it) => blocksOf(it, free - nameWidth).length === 1);

  const longestName =
    free -
    Math.min(
      Math.ceil(free * SHARE_OF_CASES),
      styles.at(-1)!.columns.reduce((sum, it) => sum + it.width + 1, 0),
    );
  const start =
    widest(paths) > longestName || fitting(widest(paths)) !== styles[0] ? sharedStart(paths) : '';
  const names = paths.map((path) => path.slice(start.length));
  const nameHeading = localize(
    say(sheet.hasStudents ? 'studentHeading' : 'programHeading'),
    locale,
  );
  const nameWidth = widest([nameHeading, ...names.filter((name) => widthOf(name) <= longestName)]);
  const style = fitting(nameWidth) ?? styles.at(-1)!;

  function row(name: string, score: string, cells: string[]): string[] {
    const rest = `${GAP}${score.padStart(scoreWidth)}${GAP}${cells.join(style.gap)}`.trimEnd();
    return widthOf(name) > nameWidth
      ? [name, ' '.repeat(nameWidth) + rest]
      : [padded(name, nameWidth) + rest];
  }
  const block = (columns: Column[]): string[] => [
    ...row(
      nameHeading,
      scoreHeading,
      columns.map((it) => padded(it.heading, it.width)),
    ).map((line) => palette.bold(line)),
    ...sheet.rows.flatMap(({ cells }, index) =>
      row(
        names[index]!,
        scores[index]!,
        columns.map(({ at, width }) => {
          const cell = cells[at]!;
          return palette[COLOURS[cell.status ?? 'passed']](padded(style.cell(cell), width));
        }),
      ),
    ),
    '',
  ];
  return [
    ...(start ? [localize(say('inFolder', { folder: start }), locale)] : []),
    ...blocksOf(style, free - nameWidth).flatMap(block),
    ...style.keys.flatMap((key) => [...wrapped(key, width, '   '), '']),
  ];
}
