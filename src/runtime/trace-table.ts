import { localize, say, type Locale } from '../diagnostics/catalogue.js';
import { printable } from '../diagnostics/code-frame.js';
import type { Message } from '../model/problem.js';
import type { Row } from './stepper/state.js';
import { fitColumns, gridLines, gridRule, wrapped, type GridCell } from './text-grid.js';

type StepRow = Row & { kind: 'step' };

interface Column {
  title: string;
  cell(row: StepRow): GridCell;
}

/** The columns of one function, wide enough for all its rows on a page. */
interface Grid {
  header: string[];
  lines(row: StepRow): string[];
}

const MAX_INDENTED_CALLS = 8;

const variableColumns = ({ columns }: StepRow): Column[] =>
  columns.map((title, at) => ({
    title,
    cell: ({ cells: { [at]: cell } }) => ({
      text: cell?.marked ?? cell?.value ?? '',
      repeats: !cell?.marked,
    }),
  }));

/** Writes the desk-check table (teste de mesa) as text, no wider than `width`. */
export class TraceTable {
  constructor(
    private readonly locale: Locale,
    private readonly width: number,
  ) {}

  /** Rows are written a page at a time, so that their columns line up. */
  page(rows: readonly Row[]): string {
    const steps = rows.filter((row) => row.kind === 'step');
    const grids = new Map<string, Grid>();
    const lines: string[] = [];
    const gap = () => lines.length > 0 && lines.push('');
    let owner: string | undefined;
    rows.forEach((row, at) => {
      if (row.kind !== 'step') {
        const next = rows[at + 1];
        if (row.kind === 'call' && next?.kind === 'step' && next.owner !== owner) gap();
        return void lines.push(...this.arrow(row));
      }
      if (!grids.has(row.owner))
        grids.set(row.owner, this.grid(steps.filter((it) => it.owner === row.owner)));
      const grid = grids.get(row.owner)!;
      if (row.owner !== owner) {
        if (rows[at - 1]?.kind !== 'call' && (at > 0 || row.call)) {
          gap();
          const title = row.call ? say('traceInCall', { call: row.call }) : say('traceInMain');
          lines.push(...wrapped(this.words(title), this.width));
        }
        lines.push(...grid.header);
      }
      owner = row.owner;
      lines.push(...grid.lines(row));
    });
    return lines.map((line) => `${line}\n`).join('');
  }

  private words(message: Message): string {
    return printable(localize(message, this.locale));
  }

  private arrow(row: Exclude<Row, StepRow>): string[] {
    const { call, line, depth } = row;
    const message =
      row.kind === 'call'
        ? say('traceCall', { call, line })
        : row.value === undefined
          ? say('traceEnds', { call })
          : say('traceReturns', { call, value: row.value });
    const indent = '  '.repeat(Math.min(depth - 1, MAX_INDENTED_CALLS, Math.floor(this.width / 8)));
    const arrow = row.kind === 'call' ? '→' : '←';
    return wrapped(this.words(message), Math.max(this.width - indent.length - 2, 1)).map(
      (text, at) => `${indent}${at === 0 ? arrow : ' '} ${text}`,
    );
  }

  private grid(rows: StepRow[]): Grid {
    const column = (title: Message, text: (row: StepRow) => string | undefined): Column[] =>
      rows.some((row) => text(row) !== undefined)
        ? [{ title: this.words(title), cell: (row) => ({ text: text(row) ?? '' }) }]
        : [];
    const around = (middle: Column[]) => {
      const columns = [
        ...column(say('traceStep'), ({ number }) => String(number)),
        ...column(say('traceLine'), ({ line }) => String(line)),
        ...middle,
        ...column(say('traceCondition'), ({ outcome }) =>
          outcome === undefined ? undefined : this.words(say(outcome ? 'traceTrue' : 'traceFalse')),
        ),
        ...column(say('traceOutput'), ({ output }) =>
          output?.replace(/(?<=.)\n$/, '').replaceAll('\n', '\\n'),
        ),
      ];
      const titles = columns.map(({ title }) => ({ text: title }));
      const cells = new Map(
        rows.map((row) => [
          row,
          columns.map(({ cell }) => cell(row)).map((it) => ({ ...it, text: printable(it.text) })),
        ]),
      );
      return { titles, cells, ...fitColumns([titles, ...cells.values()], this.width) };
    };
    const whole = around(variableColumns(rows[0]!));
    // With no room for a column a variable, one column says what each step changed.
    const { titles, cells, widths } = whole.fits
      ? whole
      : around(column(say('traceChange'), ({ change }) => change));
    return {
      header: [...gridLines(titles, widths), gridRule(widths)],
      lines: (row) => gridLines(cells.get(row)!, widths),
    };
  }
}
