import type { Program } from '../../model/elaborated.js';
import type { EvaluatorOptions } from '../evaluator.js';
import { isExchange } from './history.js';
import { Inspector } from './inspector.js';
import { Outline } from './outline.js';
import type {
  CallView,
  Exchange,
  Motion,
  Reference,
  Row,
  Status,
  StepperState,
  VariableView,
} from './state.js';
import { SteppedRun, type Stop } from './stepped-run.js';

const CALLS_IN_A_STATE = 50;
/** Evaluator events, of which a statement makes two or three. */
const SLICE = 5000;

export interface StepperOptions extends Omit<EvaluatorOptions, 'stepping' | 'watcher'> {
  /** How many of the table's last rows the state holds. None by default. */
  tableRows?: number;
  /** Gives up going back, and so keeps no answers. */
  forwardOnly?: boolean;
  /** These two hear of what happens going forwards, and of nothing while it goes back. */
  onExchange?(exchange: Exchange): void;
  onRow?(row: Row): void;
}

type Journey = Generator<'running' | 'reading', void, void>;

/**
 * Runs a program under a user's control. It never waits: `move` sets a goal, and each `resume` does
 * a slice of the way there. The latest steps can be undone. A program does the same again on the same
 * answers, so going further back is a new run up to an earlier stop, which takes time but no memory.
 */
export class Stepper {
  private readonly outline: Outline;
  private run!: SteppedRun;
  /** Every line given so far. `undefined` is the end of the input. */
  private answers: (string | undefined)[] = [];
  /** The steps that were undone took answers which are now forgotten. */
  private isRedoStale = false;
  private breakpoints = new Set<number>();
  private journey?: Journey;
  private fuel = 0;
  private isPausing = false;
  private isReplaying = false;

  /** It starts paused ahead of the first line of `program`, the elaborated form of `source`. */
  constructor(
    program: Program,
    source: string,
    private readonly options: StepperOptions = {},
  ) {
    this.outline = new Outline(program, source);
    this.restart();
  }

  get status(): Status {
    const { now } = this.run;
    if (this.journey) return now.needsAnswer && !this.hasAnswer ? 'reading' : 'running';
    return now.problem ? 'failed' : now.isOver ? 'ended' : 'paused';
  }

  get state(): StepperState {
    const { status } = this;
    const { now, history } = this.run;
    const reason = this.isAtBreakpoint
      ? 'breakpoint'
      : now.stop?.kind === 'return'
        ? 'return'
        : 'step';
    return {
      status,
      reason: status === 'paused' ? reason : undefined,
      canGoBack: !this.options.forwardOnly && this.previousStop > 0,
      stack: this.calls(0, CALLS_IN_A_STATE),
      test: now.changes.test,
      transcript: history.transcript,
      table: history.table,
      answersAhead: this.answers.slice(this.answersTaken).filter((line) => line !== undefined),
      endsAhead: this.answers.includes(undefined, this.answersTaken),
      problem: now.problem,
    };
  }

  /** Replaces the breakpoints. Gives the line that each has moved to: the first with code from it on. */
  setBreakpoints(lines: readonly number[]): (number | undefined)[] {
    const placed = lines.map((line) => this.outline.codeLineFrom(line));
    this.breakpoints = new Set(placed.filter((line) => line !== undefined));
    return placed;
  }

  /** Sets the goal, in place of any other, for `resume` to go to. */
  move(motion: Motion): void {
    const goesBack = motion === 'back' || motion === 'reverse';
    if (this.isReplaying || (goesBack && this.options.forwardOnly)) return;
    this.isPausing = false;
    if (motion === 'back') this.journey = this.back(this.previousStop);
    else if (motion === 'reverse') this.journey = this.rewindToBreakpoint(this.previousStop);
    else this.journey = this.forwards(motion, this.run.stack.length);
  }

  /** Goes on towards the goal, for a few milliseconds. Call it again while it gives `running`. */
  resume(slice = SLICE): Status {
    this.fuel = slice;
    if (this.journey?.next().done) this.journey = undefined;
    return this.status;
  }

  /** Makes the next stop the goal, or pauses at once if it waits for an answer. Going back is not cut short. */
  pause(): void {
    this.isPausing = true;
    if (this.status === 'reading') this.journey = undefined;
  }

  /** Adds a line of input, now or ahead of its read. No line ends the input. */
  answer(line: string | undefined): void {
    this.answers.push(line);
  }

  /** Drops the answers ahead, so that the next read asks again. */
  forgetAnswers(): void {
    if (this.isReplaying) return;
    this.isRedoStale ||= this.hasAnswer && this.run.history.canRedo;
    this.answers.length = this.answersTaken;
  }

  /** Innermost first. */
  calls(skip: number, count: number): CallView[] {
    return new Inspector(this.run, this.outline).calls(skip, count);
  }

  elements(vector: Reference, start: number, count: number): VariableView[] {
    return new Inspector(this.run, this.outline).elements(vector, start, count);
  }

  /** A variable of the call at `depth`, or an element such as `m[i][2]`. It runs no code. */
  lookUp(text: string, depth: number): VariableView | undefined {
    return new Inspector(this.run, this.outline).lookUp(text, depth);
  }

  private get answersTaken(): number {
    return this.options.forwardOnly ? 0 : this.run.now.answersTaken;
  }

  private get hasAnswer(): boolean {
    return this.answersTaken < this.answers.length;
  }

  private get isAtBreakpoint(): boolean {
    const { stop } = this.run.now;
    return stop?.kind === 'line' && this.breakpoints.has(stop.line);
  }

  private get previousStop(): number {
    const { stops, stop } = this.run.now;
    return stops - (stop ? 1 : 0);
  }

  private restart(): void {
    const { tableRows = 0, onExchange, onRow } = this.options;
    this.isRedoStale = false;
    this.run = new SteppedRun(this.outline, this.options, {
      tableRows,
      hearsRows: () => onRow !== undefined && !this.isReplaying,
      hear: (it) => {
        if (this.isReplaying) return;
        if (isExchange(it)) onExchange?.(it);
        else onRow?.(it);
      },
    });
    while (!this.run.now.stop && !this.run.now.isOver) this.run.advance();
  }

  private *until(isGoal: (stop: Stop) => boolean): Journey {
    if (this.isRedoStale) yield* this.rewind(this.run.now.stops);
    const { run } = this;
    while (!run.now.isOver) {
      if (this.fuel-- <= 0) yield 'running';
      if (run.now.needsAnswer) {
        while (!this.hasAnswer) yield 'reading';
        run.supply(
          this.options.forwardOnly ? this.answers.shift() : this.answers[this.answersTaken],
        );
      }
      run.advance();
      if (run.now.stop && isGoal(run.now.stop)) return;
    }
  }

  private *back(target: number): Journey {
    const { history } = this.run;
    if (target < 1 || !history.canUndo) yield* this.rewind(target);
    else history.undo();
  }

  private forwards(motion: Motion, calls: number): Journey {
    return this.until(({ kind }) => {
      if (motion === 'into' || this.isPausing || this.isAtBreakpoint) return true;
      const { length } = this.run.stack;
      if (motion === 'continue') return false;
      return length < calls || (motion === 'over' && length === calls && kind === 'line');
    });
  }

  private *rewind(target: number, visit?: () => void): Journey {
    this.isReplaying = true;
    this.restart();
    if (target > 1)
      yield* this.until(() => {
        visit?.();
        return this.run.now.stops === target;
      });
    this.isReplaying = false;
  }

  private *rewindToBreakpoint(latest: number): Journey {
    let target = 1;
    if (this.breakpoints.size > 0)
      yield* this.rewind(latest, () => {
        if (this.isAtBreakpoint) target = this.run.now.stops;
      });
    yield* this.rewind(target);
  }
}
