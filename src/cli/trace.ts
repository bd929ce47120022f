import { fstatSync } from 'node:fs';
import type { Locale } from '../diagnostics/catalogue.js';
import { printable } from '../diagnostics/code-frame.js';
import { isClosed, isTerminal, streamsAreJoined, writeError } from '../files/streams.js';
import type { Program } from '../model/elaborated.js';
import type { Problem } from '../model/problem.js';
import type { Exchange, Row } from '../runtime/stepper/state.js';
import { Stepper, type StepperOptions } from '../runtime/stepper/stepper.js';
import { TraceTable } from '../runtime/trace-table.js';
import { OutputClosed, type ConsoleHost } from './console-host.js';

/** Only so much is held back, as a program may not end. */
const PAGE_ROWS = 200;
const PAGE_CHARACTERS = 100_000;

function widthOfTable(): number {
  const asked = Number(process.env.COLUMNS);
  if (Number.isInteger(asked) && asked > 0) return asked;
  return (isTerminal(2) && process.stderr.columns) || Infinity;
}

/** Takes turns between the table and the program's own dialogue, where they share a screen. */
class Screen {
  private readonly isShared = streamsAreJoined();
  /** A terminal shows what is typed; an answer from elsewhere is shown after its prompt here. */
  private readonly echoes = !isTerminal(0);
  /** Whether someone may be waiting to see the prompt, or the table, before answering. */
  readonly isAwaited = isTerminal(0) || (this.isShared && !fstatSync(0).isFile());
  private rows: Row[] = [];
  private held: Exchange[] = [];
  private heldLength = 0;
  private last?: 'table' | 'dialogue';
  private lineIsOpen = false;

  constructor(
    private readonly table: TraceTable,
    private readonly console: ConsoleHost,
  ) {}

  addRow(row: Row): void {
    // A call stays on the page of its first step.
    const isFull = this.rows.push(row) >= PAGE_ROWS && row.kind !== 'call';
    if (isFull || this.heldLength > PAGE_CHARACTERS) this.flush();
    if (isClosed(1) || (isClosed(2) && this.isShared)) throw new OutputClosed();
  }

  addExchange(exchange: Exchange): void {
    if (!this.isShared)
      return exchange.kind === 'output' ? this.console.write(exchange.text) : undefined;
    this.held.push(exchange);
    this.heldLength += exchange.text.length;
    if (exchange.kind === 'answer' && this.isAwaited) this.flush();
  }

  /** Writes the rows so far, and then what they printed, so that a prompt comes last. */
  flush(): void {
    const [rows, held] = [this.rows.splice(0), this.held.splice(0)];
    this.heldLength = 0;
    if (rows.length > 0) {
      this.endLine();
      writeError((this.last ? '\n' : '') + this.table.page(rows));
      this.last = 'table';
    }
    if (held.length > 0) this.startDialogue();
    for (const { kind, text } of held) {
      if (kind === 'output') this.console.write(text);
      else if (this.echoes) {
        this.console.flush();
        writeError(`${printable(text.trimEnd())}\n`);
      }
      if (text !== '') this.lineIsOpen = !text.endsWith('\n');
    }
    if (held.length > 0) this.console.flush();
  }

  startDialogue(): void {
    if (!this.isShared) return;
    if (this.last === 'table') writeError('\n');
    this.last = 'dialogue';
  }

  makeWayForError(): void {
    this.console.makeWayForError();
    if (this.last) writeError('\n');
  }

  private endLine(): void {
    if (this.lineIsOpen) writeError('\n');
    this.lineIsOpen = false;
  }
}

/** Runs a program with its desk-check table on standard error, and gives the problem that stopped it. */
export function trace(
  program: Program,
  source: string,
  options: StepperOptions,
  locale: Locale,
  console: ConsoleHost,
): Problem | undefined {
  const screen = new Screen(new TraceTable(locale, widthOfTable()), console);
  const stepper = new Stepper(program, source, {
    ...options,
    forwardOnly: true,
    onRow: (row) => screen.addRow(row),
    onExchange: (exchange) => screen.addExchange(exchange),
  });
  stepper.move('continue');
  try {
    while (stepper.resume(Infinity) === 'reading') {
      if (screen.isAwaited) {
        screen.flush();
        screen.startDialogue();
      }
      stepper.answer(console.readLine());
    }
  } finally {
    screen.flush();
  }
  const { problem } = stepper.state;
  if (problem) screen.makeWayForError();
  return problem;
}
