import { localize, say, type Locale, type MessageKey } from '../diagnostics/catalogue.js';
import { printable } from '../diagnostics/code-frame.js';
import { Lines } from '../diagnostics/lines.js';
import { isTemporary } from '../model/names.js';
import type { FunctionDefinition, Program } from '../model/nodes.js';
import { variablesOf } from '../model/queries.js';
import type { Step } from './evaluator.js';
import { displayName, isHidden, watch } from './trace.js';

/** Rows are held back so that their columns line up, but only so many, as a program may not end. */
const PAGE_ROWS = 200;

/** The desk-check table (teste de mesa): a row for each step. */
export class TraceTable {
  private readonly lines: Lines;
  private readonly columns = new Map<FunctionDefinition, string[]>();
  private rows: string[][] = [];
  private shown?: { fn: FunctionDefinition; depth: number };
  private output = '';
  private steps = 0;

  constructor(
    private readonly program: Program,
    source: string,
    private readonly locale: Locale,
    private readonly write: (text: string) => void,
  ) {
    this.lines = new Lines(source);
  }

  noteOutput(text: string): void {
    this.output += text;
  }

  add(step: Step): void {
    if (isHidden(step)) return;
    const { fn, depth } = step.frame;
    if (this.shown?.fn !== fn || this.shown.depth !== depth || this.rows.length >= PAGE_ROWS)
      this.flush();
    this.shown = { fn, depth };
    const cells = new Map(
      watch(step, this.program.semantics).map(({ key, value, changed }) => [
        key,
        changed ? `*${value}` : value,
      ]),
    );
    const outcome =
      step.outcome === undefined ? '' : this.word(step.outcome ? 'traceTrue' : 'traceFalse');
    const output = this.output.replace(/\n$/, '').replaceAll('\n', '\\n');
    this.rows.push([
      String(++this.steps),
      String(this.lines.lineOf(step.node.start)),
      ...this.variablesOf(fn).map((key) => cells.get(key) ?? ''),
      outcome,
      output,
    ]);
    this.output = '';
  }

  /** Writes the rows so far: before a read, at the end, and when another call takes over. */
  flush(): void {
    if (!this.shown || this.rows.length === 0) return;
    const { fn, depth } = this.shown;
    const header = [
      this.word('traceStep'),
      this.word('traceLine'),
      ...this.variablesOf(fn).map(displayName),
      this.word('traceCondition'),
      this.word('traceOutput'),
    ];
    const rows = [header, ...this.rows].map((row) => row.map(printable));
    const widths = header.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
    const [top, ...rest] = rows.map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join(' | ')
        .trimEnd(),
    );
    const title = fn.main ? [] : [`${fn.name} (${depth})`];
    const gap = this.steps > this.rows.length ? [''] : [];
    this.write(
      [
        ...gap,
        ...title,
        top,
        widths.map((width) => '-'.repeat(width)).join('-+-'),
        ...rest,
        '',
      ].join('\n'),
    );
    this.rows = [];
  }

  private word(key: MessageKey & `trace${string}`): string {
    return localize(say(key), this.locale);
  }

  private variablesOf(fn: FunctionDefinition): string[] {
    if (!this.columns.has(fn))
      this.columns.set(
        fn,
        [...variablesOf(fn)].filter((name) => !isTemporary(name)),
      );
    return this.columns.get(fn)!;
  }
}
