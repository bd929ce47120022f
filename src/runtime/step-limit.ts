import { say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import type { While } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import type { Span } from '../model/span.js';

/** Unwinds a run that is out of steps, looking on the way for the loop that went round the most. */
export class OutOfSteps extends Error {
  private busiest?: { loop: While; rounds: number };

  constructor(
    private readonly at: Span,
    private readonly limit: number,
  ) {
    super('out of steps');
  }

  static passing(thrown: unknown, loop: While, rounds: number): unknown {
    if (thrown instanceof OutOfSteps && rounds >= (thrown.busiest?.rounds ?? 0))
      thrown.busiest = { loop, rounds };
    return thrown;
  }

  get problem(): Problem {
    const { busiest, limit } = this;
    if (!busiest) return error('step-limit', this.at, say('runTooLong', { limit }));
    return error(
      'step-limit',
      { start: busiest.loop.start, end: Math.max(busiest.loop.test.end, busiest.loop.start) },
      say('loopTooLong', { limit }),
      say('endlessLoop'),
    );
  }
}
