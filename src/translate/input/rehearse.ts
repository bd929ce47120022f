import { CallGraph, callsIn } from '../../analysis/call-graph.js';
import { countingOf } from '../../analysis/counting.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import type { Problem } from '../../model/problem.js';
import { functionsOf, isStop } from '../../model/queries.js';
import { mapFunctions, rewriteStatements } from '../../model/rewrite.js';
import { NOWHERE } from '../../model/span.js';
import { eachStatement, someExpression, someStatement } from '../../model/walk.js';
import { execute } from '../../runtime/execute.js';
import { memoryHost } from '../../runtime/host.js';
import type { Answer } from '../../runtime/input.js';
import { OutOfSteps } from '../../runtime/step-limit.js';

const MAX_STEPS = 200_000;
/** One step can print a whole vector. */
const MAX_OUTPUT = 2_000_000;

export const isRead = (node: N.Expression): node is N.Read => node.kind === 'Read';

/** Once hoisted, every read stands in one of these. */
export type Reading = (N.Assign | N.Evaluate) & { value: N.Read };

export const isReading = (node: N.Statement): node is Reading =>
  (node.kind === 'Assign' || node.kind === 'Evaluate') && isRead(node.value);

/** What one read gets, in order, and then what stops the program there, if anything does. */
export interface Taken {
  answers: Answer[];
  failure?: Problem;
  /** The counter of the innermost loop around the read, if it has one, and its value at each answer. */
  rounds?: { counter: N.Variable; values: unknown[] };
}

function countersOfReads(program: N.Program): Map<N.Read, N.Variable | undefined> {
  const counters = new Map<N.Read, N.Variable | undefined>();
  // An inner loop is met later, and so has the last word.
  eachStatement(program.body, (loop) => {
    if (loop.kind !== 'While') return;
    const counter = countingOf(loop)?.counter;
    eachStatement(loop.body, (node) => isReading(node) && counters.set(node.value, counter));
  });
  return counters;
}

/** What comes after the last read cannot change what any read gets. */
function untilLastRead(program: N.Program): N.Program {
  const graph = new CallGraph(program);
  const readers = functionsOf(program).filter(({ body }) => someExpression(body, isRead));
  const mayRead = (node: N.Statement) => {
    const called = graph.reachableFrom(callsIn([node]));
    return someExpression([node], isRead) || readers.some(({ name }) => called.has(name));
  };
  return mapFunctions(program, ({ main, body }) =>
    main ? body.slice(0, body.findLastIndex(mayRead) + 1) : body,
  );
}

/**
 * Runs a program whose reads are hoisted, to learn which answers each one takes; what it prints is
 * thrown away. Gives nothing if the run is long, or ends in an error that a translation may run past.
 */
export function rehearse(program: N.Program, input: string): Map<N.Read, Taken> | undefined {
  const taken = new Map<N.Read, Taken>();
  // A step is reported once it is done, so a read that fails is known by the cue before it.
  const cues = new Map<N.Statement | N.Expression, Taken>();
  const kept = build.variable('@answer');
  const counters = countersOfReads(program);
  const cued = mapFunctions(untilLastRead(program), ({ body }) =>
    rewriteStatements(body, (node) => {
      if (!isReading(node)) return node;
      const cue = build.evaluate(build.nothing(node));
      const counter = counters.get(node.value);
      if (!taken.has(node.value))
        taken.set(node.value, { answers: [], rounds: counter && { counter, values: [] } });
      cues.set(cue, taken.get(node.value)!);
      return [cue, build.assign(kept, node.value), { ...node, value: kept }];
    }),
  );

  let reading: Taken | undefined;
  let printed = 0;
  const write = ({ length }: string) => {
    if ((printed += length) > MAX_OUTPUT) throw new OutOfSteps(NOWHERE, MAX_STEPS);
  };
  const problem = execute(
    cued,
    { ...memoryHost(input), write },
    {
      maxSteps: MAX_STEPS,
      onStep({ node, frame }) {
        reading?.answers.push(frame.variables.get(kept.name) as Answer);
        reading?.rounds?.values.push(frame.variables.get(reading.rounds.counter.name));
        reading = cues.get(node);
      },
    },
  );
  if (!problem || problem.code === 'division-by-zero') return taken;
  if (reading && (problem.code === 'end-of-input' || problem.code === 'invalid-input')) {
    reading.failure = problem;
    return taken;
  }
  const isPlanned = someStatement(cued.body, (it) => isStop(it) && it.value.problem === problem);
  return isPlanned ? taken : undefined;
}
