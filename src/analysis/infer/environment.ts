import type { Type } from '../../model/type.js';
import { UNASSIGNED, union } from './lattice.js';

/** The variables that one path has changed. */
export type Changes = Map<string, Type>;

/**
 * The type of each variable at one point. A branch is explored and then undone, so it costs what
 * it changes and not the number of variables.
 */
export class Environment {
  private readonly types = new Map<string, Type>();
  private readonly trail: { name: string; previous: Type }[] = [];

  /** For each `Paths` under way: what has changed since its last path, and from which type. */
  readonly watchers: Changes[] = [];

  get(name: string): Type {
    return this.types.get(name) ?? UNASSIGNED;
  }

  set(name: string, type: Type): void {
    const previous = this.get(name);
    if (previous === type) return;
    this.trail.push({ name, previous });
    this.change(name, previous, type);
  }

  mark(): number {
    return this.trail.length;
  }

  changesSince(mark: number): Changes {
    const changes: Changes = new Map();
    for (let at = mark; at < this.trail.length; at++) {
      const { name } = this.trail[at]!;
      changes.set(name, this.get(name));
    }
    return changes;
  }

  undo(mark: number): void {
    while (this.trail.length > mark) {
      const { name, previous } = this.trail.pop()!;
      this.change(name, this.get(name), previous);
    }
  }

  private change(name: string, from: Type, to: Type): void {
    for (const watcher of this.watchers) if (!watcher.has(name)) watcher.set(name, from);
    this.types.set(name, to);
  }
}

/** The paths that meet after a statement. Each costs only what has changed since the one before. */
export class Paths {
  private readonly mark: number;
  private readonly touched: Changes = new Map();
  private merged?: Changes;

  constructor(private readonly env: Environment) {
    this.mark = env.mark();
  }

  /** One path ends in the present state. */
  add(): void {
    const { env, merged, touched } = this;
    if (!merged) {
      this.merged = env.changesSince(this.mark);
      env.watchers.push(touched);
      return;
    }
    for (const [name, before] of touched)
      merged.set(name, union(merged.get(name) ?? before, env.get(name)));
    touched.clear();
  }

  /** Forgets the paths so far, and gives what they changed. */
  clear(): Changes | undefined {
    const { merged, touched, env } = this;
    if (merged) env.watchers.splice(env.watchers.lastIndexOf(touched), 1);
    this.merged = undefined;
    touched.clear();
    return merged;
  }

  /** Goes on from any one of the paths, if there is one. */
  join(): boolean {
    const merged = this.clear();
    this.env.undo(this.mark);
    for (const [name, type] of merged ?? []) this.env.set(name, type);
    return merged !== undefined;
  }
}
