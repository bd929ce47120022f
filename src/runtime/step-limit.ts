import { say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import type { While } from '../model/elaborated.js';
import type { Span } from '../model/span.js';
import { deepestRecursion } from './call-limit.js';
import { listFunctions } from './call-notes.js';
import { callsLeftBy, type Blame } from './call-stack.js';

/** Unwinds a run that is out of steps, looking on the way for the loop that went round the most. */
export class OutOfSteps extends Error {
  private busiest?: { loop: While; rounds: number; callsInside: number };

  constructor(
    private readonly at: Span,
    private readonly limit: number,
  ) {
    super('out of steps');
  }

  static passing(thrown: unknown, loop: While, rounds: number): unknown {
    if (!(thrown instanceof OutOfSteps)) return thrown;
    const callsInside = callsLeftBy(thrown).length;
    // A loop that only started an endless recursion is not to blame.
    if (rounds >= Math.max(thrown.busiest?.rounds ?? 0, callsInside))
      thrown.busiest = { loop, rounds, callsInside };
    return thrown;
  }

  get blame(): Blame {
    const { busiest, limit } = this;
    const calls = callsLeftBy(this).slice(busiest?.callsInside);
    if (busiest) {
      const { start, test } = busiest.loop;
      const header = { start, end: Math.max(test.end, start) };
      const message = say('loopTooLong', { limit });
      return { problem: error('step-limit', header, message, say('endlessLoop')), calls };
    }
    const recursion = deepestRecursion(calls);
    const hint = recursion && say('recursionStops', { functions: listFunctions(recursion) });
    return { problem: error('step-limit', this.at, say('runTooLong', { limit }), hint), calls };
  }
}
