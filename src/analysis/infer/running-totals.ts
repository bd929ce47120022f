import type * as N from '../../model/elaborated.js';
import { INT_MAX, INT_MIN } from '../../model/limits.js';
import type { Type } from '../../model/type.js';
import * as T from '../../model/type.js';
import {
  countingOf,
  lastPassing,
  mostRounds,
  stepFrom,
  type Counting,
  type Step,
} from '../counting.js';
import { mostDivisions, shrinkingOf, type Shrinking } from '../shrinking.js';
import { NEVER, numbers, union } from './lattice.js';

/** A step, and the inner loops that repeat it. */
interface Addition extends Step {
  loops: readonly N.While[];
  int32?: boolean;
}

/**
 * In a loop that counts or divides its way to the end, a variable that is only added to grows by at most so much a round. That bounds
 * counters and sums, which going round until nothing changes would take to have no end.
 */
export class RunningTotals {
  /** The most rounds that the loop makes each time it is entered. */
  rounds = 0;
  private readonly counting: Counting | undefined;
  private readonly shrinking: Shrinking | undefined;
  /** All that each total has been before the loop. */
  private readonly entries = new Map<string, Type>();
  /** Nothing for a variable that is also assigned in another way. */
  private readonly additions = new Map<string, Addition[] | undefined>();

  constructor(
    loop: N.While,
    private readonly roundsOf: (loop: N.While) => number,
  ) {
    this.counting = countingOf(loop);
    this.shrinking = this.counting ? undefined : shrinkingOf(loop);
    if (this.counting ?? this.shrinking) this.collect(loop.body, []);
  }

  /** To be called after each round, with the types that variables had before the loop. */
  count(entryOf: (name: string) => Type): void {
    const { counting, shrinking, entries } = this;
    for (const [name, additions] of this.additions)
      if (additions) entries.set(name, union(entries.get(name) ?? NEVER, entryOf(name)));
    this.rounds = Math.max(
      this.rounds,
      counting
        ? mostRounds(counting, entryOf(counting.counter.name))
        : shrinking
          ? mostDivisions(shrinking, entryOf(shrinking.name))
          : Infinity,
    );
  }

  /** All that a variable can be at the top of the loop, if it is such a total. */
  rangeOf(name: string, entryOf: (name: string) => Type): Type | undefined {
    return this.additions.get(name) && this.rangeAfter(this.rounds, name, entryOf(name));
  }

  /** Once inference is done: all that each total can be as a round begins, which is one round short of the end. */
  beforeRounds(): [string, Type][] {
    return [...this.entries].flatMap(([name, entry]): [string, Type][] => {
      const range = this.rounds > 0 && this.rangeAfter(this.rounds - 1, name, entry);
      return range ? [[name, range]] : [];
    });
  }

  private rangeAfter(rounds: number, name: string, entry: Type): Type | undefined {
    const additions = this.additions.get(name)!;
    if (rounds === Infinity || !T.isWhole(entry) || entry.reads.length > 0) return undefined;
    let { min, max } = entry;
    for (const { amount, sign, loops } of additions) {
      const { type } = amount;
      if (!T.isWhole(type)) return undefined;
      const times = loops.reduce((product, loop) => product * this.roundsOf(loop), rounds);
      min += times * Math.min(sign * type!.min, sign * type!.max, 0);
      max += times * Math.max(sign * type!.min, sign * type!.max, 0);
    }
    if (name === this.counting?.counter.name) {
      // However late it starts, the counter ends one step past its bound.
      const end = lastPassing(this.counting) + this.counting.by;
      min = Math.max(min, Math.min(entry.min, end));
      max = Math.min(max, Math.max(entry.max, end));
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
