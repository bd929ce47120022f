import type * as N from '../../model/elaborated.js';
import type { Problem } from '../../model/problem.js';
import { NOWHERE, type Span } from '../../model/span.js';
import { evaluate, type Meter } from '../../runtime/evaluator.js';
import { problemOf } from '../../runtime/execute.js';
import { OutOfSteps } from '../../runtime/step-limit.js';

/** A text or an array costs a step for every so many characters or elements. */
const SIZE_OF_A_STEP = 200;

export interface TrialRun {
  output: string;
  /** Each print, with the length of the output after it. */
  prints: { at: Span; end: number }[];
  steps: number;
  /** It ran to its end or to an error of its own, and not into a limit of the trial's. */
  hasEnded: boolean;
  problem?: Problem;
  /** It took a root that is not exact, so another way to find that may lead anywhere. */
  hasRounded: boolean;
  /** The largest size of a number that it worked out, which is NaN if one was. */
  largest: number;
  /** The most calls that were under way at once. */
  depth: number;
}

/** Runs an elaborated program on the reference evaluator, for about this many steps at most. */
export function trialRun(
  program: N.Program,
  maxSteps: number,
  answer: (read: N.Read) => string | undefined,
): TrialRun {
  const run: TrialRun = {
    output: '',
    prints: [],
    steps: 0,
    hasEnded: true,
    hasRounded: false,
    largest: 0,
    depth: 0,
  };
  const spend = (steps: number) => {
    if ((run.steps += steps) > maxSteps) throw new OutOfSteps(NOWHERE, maxSteps);
  };
  const meter: Meter = {
    stepped: () => spend(1),
    allocating: (size) => spend(Math.floor(Math.max(size, 0) / SIZE_OF_A_STEP)),
    calling: (depth) => (run.depth = Math.max(run.depth, depth)),
    computed(node, value) {
      if (typeof value === 'number') run.largest = Math.max(run.largest, Math.abs(value));
      if (typeof value === 'string') this.allocating(value.length);
      else if (node.operator === 'power' && !Number.isSafeInteger(value)) run.hasRounded = true;
    },
  };
  try {
    const events = evaluate(program, { meter });
    for (let next = events.next(); !next.done;) {
      const event = next.value;
      if (event.type === 'write') {
        meter.allocating(event.text.length);
        run.prints.push({ at: event.node, end: (run.output += event.text).length });
      }
      next = events.next(event.type === 'read' ? answer(event.node) : undefined);
    }
  } catch (thrown) {
    if (thrown instanceof OutOfSteps) run.hasEnded = false;
    else run.problem = problemOf(thrown, program);
  }
  return run;
}
