import type * as N from '../../model/elaborated.js';
import { INT_MAX, INT_MIN } from '../../model/limits.js';
import type { Type } from '../../model/type.js';
import * as T from '../../model/type.js';
import { countingOf, mostRounds, stepFrom, type Counting, type Step } from '../counting.js';
import { numbers } from './lattice.js';

/** A step, and the inner loops that repeat it. */
interface Addition extends Step {
  loops: readonly N.While[];
  int32?: boolean;
}

/**
 * In a loop that counts, a variable that is only added to grows by at most so much a round. That bounds
 * counters and sums, which going round until nothing changes would take to have no end.
 */
export class RunningTotals {
  /** The most rounds that the loop makes each time it is entered. */
  rounds = 0;
  private readonly counting: Counting | undefined;
  /** Nothing for a variable that is also assigned in another way. */
  private readonly additions = new Map<string, Addition[] | undefined>();

  constructor(
    loop: N.While,
    private readonly roundsOf: (loop: N.While) => number,
  ) {
    this.counting = countingOf(loop);
    if (this.counting) this.collect(loop.body, []);
  }

  /** To be called after each round, with the types that variables had before the loop. */
  count(entryOf: (name: string) => Type): void {
    const { counting } = this;
    this.rounds = Math.max(
      this.rounds,
      counting ? mostRounds(counting, entryOf(counting.counter.name)) : Infinity,
    );
  }

  /** All that a variable can be at the top of the loop, if it is such a total. */
  rangeOf(name: string, entryOf: (name: string) => Type): Type | undefined {
    const additions = this.rounds < Infinity && this.additions.get(name);
    if (!additions) return undefined;
    const entry = entryOf(name);
    if (!T.isWhole(entry) || entry.reads.length > 0) return undefined;
    let { min, max } = entry;
    for (const { amount, sign, loops } of additions) {
      const { type } = amount;
      if (!T.isWhole(type)) return undefined;
      const times = loops.reduce((product, loop) => product * this.roundsOf(loop), this.rounds);
      min += times * Math.min(sign * type!.min, sign * type!.max, 0);
      max += times * Math.max(sign * type!.min, sign * type!.max, 0);
    }
    if (additions.every(({ int32 }) => int32))
      return numbers(
        Math.min(entry.min, Math.max(min, INT_MIN)),
        Math.max(entry.max, Math.min(max, INT_MAX)),
        T.WHOLE,
      );
    return Math.max(-min, max) <= 2 ** 52 ? numbers(min, max, T.WHOLE) : undefined;
  }

  private collect(body: readonly N.Statement[], loops: readonly N.While[]): void {
    for (const node of body) {
      if (node.kind === 'While') this.collect(node.body, [...loops, node]);
      else if (node.kind === 'If')
        for (const branch of node.branches) this.collect(branch.body, loops);
      else if (node.kind === 'Assign') {
        const { name } = node.target;
        const step = stepFrom(name, node.value);
        const known = this.additions.has(name) ? this.additions.get(name) : [];
        if (step)
          known?.push({
            amount: step.amount,
            sign: step.sign,
            loops,
            int32: (node.value as N.Binary).int32,
          });
        this.additions.set(name, step && known);
      }
    }
  }
}
