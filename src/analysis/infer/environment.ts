import type { Type } from '../../model/type.js';
import { UNASSIGNED, union } from './lattice.js';

/** One variable, so that its name is looked up once for each use. */
export interface Slot {
  readonly name: string;
  type: Type;
  /** The last search that met it, which spares each search a set of its own. */
  search: number;
}

export interface Change {
  readonly slot: Slot;
  type: Type;
}

/**
 * The type of each variable at one point. A branch is explored and then undone, so it costs what
 * it changes and not the number of variables.
 */
export class Environment {
  private readonly slots = new Map<string, Slot>();
  /** Each with the type that it replaced. */
  private readonly trail: Change[] = [];
  /** The same, but undoing adds to it. It is kept only while some `Paths` is watching. */
  private log: Change[] = [];
  private watchers = 0;
  private searches = 0;

  slotOf(name: string): Slot {
    let slot = this.slots.get(name);
    if (!slot) this.slots.set(name, (slot = { name, type: UNASSIGNED, search: 0 }));
    return slot;
  }

  set(slot: Slot, type: Type): void {
    if (slot.type === type) return;
    const change = { slot, type: slot.type };
    this.trail.push(change);
    if (this.watchers > 0) this.log.push(change);
    slot.type = type;
  }

  mark(): number {
    return this.trail.length;
  }

  /** Each with the type that it has now. */
  changesSince(mark: number): Change[] {
    const changes: Change[] = [];
    this.eachOnce(this.trail, mark, ({ slot }) => changes.push({ slot, type: slot.type }));
    return changes;
  }

  undo(mark: number): void {
    while (this.trail.length > mark) {
      const { slot, type } = this.trail.pop()!;
      if (this.watchers > 0) this.log.push({ slot, type: slot.type });
      slot.type = type;
    }
  }

  /** Gives the moment from which changes can be listed, undone ones too. */
  watch(): number {
    this.watchers++;
    return this.log.length;
  }

  unwatch(): void {
    if (--this.watchers === 0) this.log = [];
  }

  /** Shows each variable that has changed since a moment, with the type that it had then. Gives the present moment. */
  eachChangeSince(moment: number, visit: (change: Change) => void): number {
    this.eachOnce(this.log, moment, visit);
    return this.log.length;
  }

  private eachOnce(changes: Change[], from: number, visit: (change: Change) => void): void {
    const search = ++this.searches;
    for (let at = from; at < changes.length; at++) {
      const change = changes[at]!;
      if (change.slot.search === search) continue;
      change.slot.search = search;
      visit(change);
    }
  }
}

/** The paths that meet after a statement. Each costs only what has changed since the one before. */
export class Paths {
  private readonly mark: number;
  private moment = 0;
  private merged?: Map<Slot, Type>;

  constructor(private readonly env: Environment) {
    this.mark = env.mark();
  }

  /** One path ends in the present state. */
  add(): void {
    const { env, merged } = this;
    if (merged) {
      this.moment = env.eachChangeSince(this.moment, ({ slot, type: before }) =>
        merged.set(slot, union(merged.get(slot) ?? before, slot.type)),
      );
      return;
    }
    this.merged = new Map();
    for (const { slot, type } of env.changesSince(this.mark)) this.merged.set(slot, type);
    this.moment = env.watch();
  }

  /** Forgets the paths so far. */
  clear(): void {
    if (this.merged) this.env.unwatch();
    this.merged = undefined;
  }

  /** Goes on from any one of the paths, if there is one. */
  join(): boolean {
    const { env, merged } = this;
    this.clear();
    env.undo(this.mark);
    merged?.forEach((type, slot) => env.set(slot, type));
    return merged !== undefined;
  }
}
