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
import { History, type Happening } from './history.js';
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
  tableRows: number;
  /** Whether `hear` is to be given rows too. */
  hearsRows(): boolean;
  /** Hears of each as it happens, and again whenever it is redone. */
  hear(happening: Happening): void;
}

/** How much of a print a row holds. */
const LONGEST_OUTPUT = 200;

const noChanges = (): Changes => ({ variables: [], elements: [] });

const weightOf = (value: Value | undefined): number =>
  typeof value === 'string' || Array.isArray(value) ? value.length : 0;

/** Where a run is. */
interface Position {
  /** How many stops it has come to, and the one that it is at, if any. */
  stops: number;
  stop?: Stop;
  changes: Changes;
  answersTaken: number;
  needsAnswer: boolean;
  isOver: boolean;
  problem?: Problem;
}

/**
 * One run: the evaluator's events as stops, a call stack and rows. The evaluator only goes forwards, so it
 * waits at the furthest point while its variables are put back as they were, and until they are redone.
 */
export class SteppedRun implements Watcher {
  readonly stack: SteppedCall[] = [];
  readonly history: History;
  now: Position = {
    stops: 0,
    changes: noChanges(),
    answersTaken: 0,
    needsAnswer: false,
    isOver: false,
  };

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
    this.history = new History(recorder.tableRows);
    this.history.startStride();
  }

  /** No line means that the input has ended. */
  supply(line: string | undefined): void {
    this.now.needsAnswer = false;
    this.now.answersTaken++;
    this.answer = line;
    if (line !== undefined) this.show({ kind: 'answer', text: `${line}\n` });
  }

  /** Does again what was undone, up to the next stop; or else the least that the evaluator can. */
  advance(): void {
    const { history } = this;
    if (history.canRedo) return history.redo(this.recorder.hearsRows()).forEach(this.recorder.hear);
    if (this.now.stop) this.leaveStop();
    const { now } = this;
    let next;
    try {
      next = this.events.next(this.answer);
    } catch (thrown) {
      now.problem = problemOf(thrown, this.outline.program);
      now.isOver = true;
      return;
    }
    if (next.done) {
      now.isOver = true;
      history.set(this.top, 'place', undefined);
      return;
    }
    const event = next.value;
    if (event.type === 'read') now.needsAnswer = true;
    else if (event.type === 'write') {
      this.printed = event.text;
      this.show({ kind: 'output', text: event.text });
    } else if (event.type === 'next') this.comeTo(event);
    else if (event.type === 'step') this.finish(event);
    else {
      history.set(this.top, 'place', event.node);
      this.stopAt({ kind: 'return' });
    }
  }

  entered(frame: Frame, args: readonly Value[]): void {
    if (frame.depth === 0) return void this.stack.push({ frame, returned: [] });
    const heading = headingOf(frame, args, this.outline.program.semantics);
    this.addRow(() => ({ kind: 'call', depth: frame.depth, line: this.line, call: heading }));
    this.pushOrPop({ frame, heading, place: frame.fn.nameSpan, returned: [] });
  }

  left(result: Value): void {
    const { frame, heading } = this.top;
    const value = this.outline.of(frame.fn).givesValue
      ? brief(result, this.outline.program.semantics, IN_A_CELL)
      : undefined;
    const returned = { call: heading!, value };
    this.addRow(() => ({ kind: 'return', depth: frame.depth, line: this.line, ...returned }));
    this.pushOrPop(this.top);
    this.history.set(this.top, 'returned', [...this.top.returned, returned]);
  }

  assigning({ variables }: Frame, name: string): void {
    let other = variables.get(name);
    this.history.note(() => {
      const held = variables.get(name);
      if (other === undefined) variables.delete(name);
      else variables.set(name, other);
      other = held;
    }, weightOf(other));
  }

  stored(array: Value[], index: number, other: Value | undefined): void {
    this.now.changes.elements.push({ array, index });
    this.history.note(() => {
      const held = array[index];
      if (other === undefined) array.pop();
      else array[index] = other;
      other = held;
    }, weightOf(other));
  }

  private pushOrPop(call: SteppedCall): void {
    const swap = () => void (this.stack.at(-1) === call ? this.stack.pop() : this.stack.push(call));
    swap();
    let weight = 0;
    if (this.top !== call) for (const it of call.frame.variables.values()) weight += weightOf(it);
    this.history.note(swap, weight);
  }

  private leaveStop(): void {
    const { history, now, top } = this;
    history.startStride();
    history.set(this as SteppedRun, 'now', { ...now, stop: undefined, changes: noChanges() });
    if (now.stop?.kind === 'line' && top.returned.length > 0) history.set(top, 'returned', []);
  }

  private show(exchange: Exchange): void {
    this.history.addExchange(exchange);
    this.recorder.hear(exchange);
  }

  private addRow(make: () => Row): void {
    this.history.addRow(make);
    if (this.recorder.hearsRows()) this.recorder.hear(make());
  }

  private get top(): SteppedCall {
    return this.stack.at(-1)!;
  }

  private get line(): number {
    return this.outline.lines.lineOf(this.top.place!.start);
  }

  private stopAt(stop: Stop): void {
    this.now.stop = stop;
    this.now.stops++;
  }

  private comeTo({ node }: Step): void {
    const { top } = this;
    const line = this.outline.lineOf(node);
    if (line === undefined) return;
    this.history.set(top, 'place', node);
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
    if (node.kind === 'Assign') this.now.changes.variables.push({ frame, key: node.target.name });
    if (outcome !== undefined) {
      this.now.changes.test = { line, outcome };
      // A loop on one line must stop once a round.
      top.openLine = undefined;
    }
    const number = ++this.rows;
    const stored = this.now.changes.elements.at(-1);
    this.addRow(() => ({
      kind: 'step',
      number,
      depth: frame.depth,
      line,
      call: top.heading,
      ...rowContents(step, top, stored, this.outline),
      outcome,
      output:
        output && output.length > LONGEST_OUTPUT ? `${output.slice(0, LONGEST_OUTPUT)}…` : output,
    }));
  }
}
