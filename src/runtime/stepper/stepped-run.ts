import { isTemporary } from '../../model/names.js';
import type { Problem } from '../../model/problem.js';
import { brief } from '../brief.js';
import {
  evaluate,
  type EvaluatorOptions,
  type Frame,
  type Step,
  type Watcher,
} from '../evaluator.js';
import { problemOf } from '../execute.js';
import type { Value } from '../values.js';
import { rowContents, type StoredElement } from './desk-check.js';
import { IN_A_CELL } from './display.js';
import type { Outline } from './outline.js';
import type { Exchange, Row, StepperState } from './state.js';
import { headingOf, type SteppedCall } from './stepped-call.js';

/** Where a run can pause: ahead of a line's code, or back in the caller with a call's result. */
export type Stop = { kind: 'line'; line: number } | { kind: 'return' };

/** What happened between the last stop and the one before it. */
export interface Changes {
  variables: { frame: Frame; key: string }[];
  elements: StoredElement[];
  test?: StepperState['test'];
}

export interface Recorder {
  /** Rows cost more than the steps themselves, so they are made only on demand. */
  wantsRows(): boolean;
  row(row: Row): void;
  exchange(exchange: Exchange): void;
}

/** How much of a print a row holds. */
const LONGEST_OUTPUT = 200;

const noChanges = (): Changes => ({ variables: [], elements: [] });

/** One run, forwards only: the evaluator's events as stops, a call stack and rows. */
export class SteppedRun implements Watcher {
  readonly stack: SteppedCall[] = [];
  /** How many stops it has come to, and the one that it is at, if any. */
  stops = 0;
  stop?: Stop;
  changes = noChanges();
  needsAnswer = false;
  isOver = false;
  problem?: Problem;

  private readonly events: ReturnType<typeof evaluate>;
  private answer?: string;
  private printed?: string;
  private rows = 0;

  constructor(
    private readonly outline: Outline,
    options: EvaluatorOptions,
    private readonly recorder: Recorder,
  ) {
    this.events = evaluate(outline.program, { ...options, stepping: true, watcher: this });
  }

  /** No line means that the input has ended. */
  supply(line: string | undefined): void {
    this.needsAnswer = false;
    this.answer = line;
    if (line !== undefined) this.recorder.exchange({ kind: 'answer', text: `${line}\n` });
  }

  /** Does the least that the evaluator can. */
  advance(): void {
    if (this.stop) this.changes = noChanges();
    if (this.stop?.kind === 'line') this.top.returned = [];
    this.stop = undefined;
    let next;
    try {
      next = this.events.next(this.answer);
    } catch (thrown) {
      this.problem = problemOf(thrown, this.outline.program);
      this.isOver = true;
      return;
    }
    if (next.done) {
      this.isOver = true;
      this.top.place = undefined;
      return;
    }
    const event = next.value;
    if (event.type === 'read') this.needsAnswer = true;
    else if (event.type === 'write') {
      this.printed = event.text;
      this.recorder.exchange({ kind: 'output', text: event.text });
    } else if (event.type === 'next') this.comeTo(event);
    else if (event.type === 'step') this.finish(event);
    else {
      this.top.place = event.node;
      this.stopAt({ kind: 'return' });
    }
  }

  entered(frame: Frame, args: readonly Value[]): void {
    if (frame.depth === 0) return void this.stack.push({ frame, returned: [] });
    const heading = headingOf(frame, args, this.outline.program.semantics);
    if (this.recorder.wantsRows())
      this.recorder.row({ kind: 'call', depth: frame.depth, line: this.line, call: heading });
    this.stack.push({ frame, heading, place: frame.fn.nameSpan, returned: [] });
  }

  left(result: Value): void {
    const { frame, heading } = this.top;
    const value = this.outline.of(frame.fn).givesValue
      ? brief(result, this.outline.program.semantics, IN_A_CELL)
      : undefined;
    const returned = { call: heading!, value };
    if (this.recorder.wantsRows())
      this.recorder.row({ kind: 'return', depth: frame.depth, line: this.line, ...returned });
    this.stack.pop();
    this.top.returned.push(returned);
  }

  stored(array: Value[], index: number): void {
    this.changes.elements.push({ array, index });
  }

  private get top(): SteppedCall {
    return this.stack.at(-1)!;
  }

  private get line(): number {
    return this.outline.lines.lineOf(this.top.place!.start);
  }

  private stopAt(stop: Stop): void {
    this.stop = stop;
    this.stops++;
  }

  private comeTo({ node }: Step): void {
    const { top } = this;
    const line = this.outline.lineOf(node);
    if (line === undefined) return;
    top.place = node;
    if (line === top.openLine) return;
    top.openLine = line;
    this.stopAt({ kind: 'line', line });
  }

  private finish(step: Step): void {
    const { node, frame, outcome } = step;
    const { top, printed: output } = this;
    this.printed = undefined;
    const line = this.outline.lineOf(node);
    if (line === undefined || (node.kind === 'Assign' && isTemporary(node.target.name))) return;
    if (node.kind === 'Assign') this.changes.variables.push({ frame, key: node.target.name });
    if (outcome !== undefined) {
      this.changes.test = { line, outcome };
      // A loop on one line must stop once a round.
      top.openLine = undefined;
    }
    const number = ++this.rows;
    if (!this.recorder.wantsRows()) return;
    const contents = rowContents(step, top, this.changes.elements.at(-1), this.outline);
    const { depth } = frame;
    this.recorder.row({
      kind: 'step',
      number,
      depth,
      line,
      call: top.heading,
      ...contents,
      outcome,
      output:
        output && output.length > LONGEST_OUTPUT ? `${output.slice(0, LONGEST_OUTPUT)}…` : output,
    });
  }
}
