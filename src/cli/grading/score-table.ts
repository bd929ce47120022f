import { dirname, sep } from 'node:path';
import { localize, say } from '../../diagnostics/catalogue.js';
import { widthOf, type Palette } from '../../diagnostics/code-frame.js';
import { STATUSES, type Status } from '../../grading/verdict.js';
import { harmless, scoreOf, statusWord, type Grades } from './results.js';
import { wrapped } from './wrap.js';

/** Plain ASCII, as the fonts of the Windows console have no check mark. */
const MARKS = { passed: '.', wrong: 'x', error: 'E', limit: 'L', invalid: '?' };
const COLOURS = {
  passed: 'dim',
  wrong: 'red',
  error: 'red',
  limit: 'yellow',
  invalid: 'yellow',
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
  cell(status: Status): string;
  gap: string;
  /** Explains what has been shortened. */
  keys: string[][];
}

const padded = (text: string, width: number): string =>
  text + ' '.repeat(Math.max(width - widthOf(text), 0));

const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

/** From the plainest to the narrowest: words, then marks, then marks under numbers that stand for the names. */
function stylesFor({ programs, caseNames, locale }: Grades): Style[] {
  const names = caseNames?.map(harmless) ?? [localize(say('resultHeading'), locale)];
  const word = (status: Status) => statusWord(status, locale);
  const mark = (status: Status) => MARKS[status];
  const style = (
    headings: string[],
    cell: Style['cell'],
    gap: string,
    keys: string[][],
  ): Style => ({
    columns: headings.map((heading, at) => ({
      at,
      heading,
      width: widest([heading, ...programs.map(({ results }) => cell(results[at]!.status))]),
    })),
    cell,
    gap,
    keys,
  });
  const words = style(names, word, GAP, []);
  if (!caseNames) return [words];
  const legend = STATUSES.map((status) => `${mark(status)} ${word(status)}`);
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
  let folder = dirname(paths[0]!);
  while (folder !== dirname(folder) && !paths.every((path) => path.startsWith(folder + sep)))
    folder = dirname(folder);
  return folder === dirname(folder) ? '' : folder + sep;
}

/** Programs by cases, with a score each, within a width. No name is cut short. */
export function scoreTable(grades: Grades, width: number, palette: Palette): string[] {
  const { programs, locale } = grades;
  const paths = programs.map(({ path }) => harmless(path));
  const scores = programs.map((program) => `${scoreOf(program)}/${program.results.length}`);
  const scoreHeading = localize(say('scoreHeading'), locale);
  const scoreWidth = widest([scoreHeading, ...scores]);
  const free = width - scoreWidth - 2 * GAP.length;
  const styles = stylesFor(grades);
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
  const nameHeading = localize(say('programHeading'), locale);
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
    ...programs.flatMap(({ results }, index) =>
      row(
        names[index]!,
        scores[index]!,
        columns.map(({ at, width }) => {
          const { status } = results[at]!;
          return palette[COLOURS[status]](padded(style.cell(status), width));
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
