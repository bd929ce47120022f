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

  get(name: string): Type {
    return this.types.get(name) ?? UNASSIGNED;
  }

  set(name: string, type: Type): void {
    const previous = this.get(name);
    if (previous === type) return;
    this.trail.push({ name, previous });
    this.types.set(name, type);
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
      this.types.set(name, previous);
    }
  }

  /** Goes on from any one of the paths, each of which started at the present state. */
  merge(paths: readonly Changes[]): void {
    const merged = new Map<string, { type: Type; paths: number }>();
    for (const path of paths) {
      for (const [name, type] of path) {
        const entry = merged.get(name);
        merged.set(
          name,
          entry ? { type: union(entry.type, type), paths: entry.paths + 1 } : { type, paths: 1 },
        );
      }
    }
    for (const [name, entry] of merged)
      this.set(name, entry.paths < paths.length ? union(this.get(name), entry.type) : entry.type);
  }
}
