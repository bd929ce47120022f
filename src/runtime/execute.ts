import { say } from '../diagnostics/catalogue.js';
import { error, ProblemError, TOO_LARGE_FOR_MEMORY } from '../diagnostics/raise.js';
import type { Program } from '../model/elaborated.js';
import { OutOfMemory } from '../model/heap.js';
import type { Problem } from '../model/problem.js';
import { TooManyCalls } from './call-limit.js';
import { callNotes } from './call-notes.js';
import { callsLeftBy, type Blame } from './call-stack.js';
import { compiledRunner } from './compiled/run-compiled.js';
import { evaluate, type Step } from './evaluator.js';
import type { Host } from './host.js';
import { OutOfSteps } from './step-limit.js';

export interface ExecuteOptions {
  engine?: 'fast' | 'reference';
  maxSteps?: number;
  /** In all arrays at once. It is for a browser, where the memory left cannot be seen. */
  maxElements?: number;
  /** How many decimals a number that is not whole is shown with. */
  decimals?: number;
  /** The fast engine gives the host a `route` with each print. */
  tellsRoutes?: boolean;
  /** Only the reference evaluator reports its steps, so this chooses it. */
  onStep?(step: Step): void;
}

function blameFor(thrown: unknown): Blame {
  if (thrown instanceof OutOfSteps || thrown instanceof TooManyCalls) return thrown.blame;
  if (thrown instanceof ProblemError)
    return { problem: thrown.problem, calls: callsLeftBy(thrown) };
  if (!(thrown instanceof OutOfMemory)) throw thrown;
  if (thrown.at.end === 0) return { problem: TOO_LARGE_FOR_MEMORY, calls: [] };
  const problem = error('too-large', thrown.at, say('runFillsMemory'), say('keepsGrowing'));
  return { problem, calls: callsLeftBy(thrown) };
}

/** The problem that stopped a run. Anything else that was thrown is thrown again. */
export function problemOf(thrown: unknown, program: Program): Problem {
  const { problem, calls } = blameFor(thrown);
  return calls.length === 0 ? problem : { ...problem, calls: callNotes(calls, program) };
}

function runReference(program: Program, host: Host, options: ExecuteOptions): void {
  const { maxSteps, maxElements, decimals, onStep } = options;
  const events = evaluate(program, {
    maxSteps,
    maxElements,
    decimals,
    stepping: onStep !== undefined,
  });
  for (let next = events.next(); !next.done;) {
    const event = next.value;
    if (event.type === 'write') host.write(event.text, event.node);
    else if (event.type === 'step') onStep?.(event);
    next = events.next(event.type === 'read' ? host.readLine() : undefined);
  }
}

/** Runs a program afresh, and gives the problem that stopped it, if one did. */
export type Runner = (host: Host) => Problem | undefined;

/** Makes an elaborated program ready for any number of runs, which share nothing. */
export function prepare(program: Program, options: ExecuteOptions = {}): Runner {
  let run: (host: Host) => void;
  try {
    run =
      options.engine === 'reference' || options.onStep
        ? (host) => runReference(program, host, options)
        : compiledRunner(program, options);
  } catch (thrown) {
    const problem = problemOf(thrown, program);
    return () => problem;
  }
  return (host) => {
    try {
      run(host);
      return undefined;
    } catch (thrown) {
      return problemOf(thrown, program);
    }
  };
}

export const execute = (
  program: Program,
  host: Host,
  options?: ExecuteOptions,
): Problem | undefined => prepare(program, options)(host);
