/**
 * A set of names that keeps only how it differs from the one below it, so that a branch costs what
 * it changes and not the number of names. A set is not changed while a layer on it is in use.
 */
export class LayeredSet {
  readonly added = new Set<string>();
  readonly removed = new Set<string>();

  constructor(private readonly below?: LayeredSet) {}

  has(name: string): boolean {
    return this.added.has(name) || (!this.removed.has(name) && (this.below?.has(name) ?? false));
  }

  add(name: string): void {
    if (!this.removed.delete(name) && !this.has(name)) this.added.add(name);
  }

  /** Gives whether it was there. */
  delete(name: string): boolean {
    const had = this.has(name);
    if (had && !this.added.delete(name)) this.removed.add(name);
    return had;
  }

  get names(): string[] {
    return this.without(new LayeredSet());
  }

  /** The names that the other lacks. */
  without(other: LayeredSet): string[] {
    const [own, theirs] = [this.layers, other.layers];
    while (own.length > 0 && own.at(-1) === theirs.at(-1)) {
      own.pop();
      theirs.pop();
    }
    const differing = [...own.map((it) => it.added), ...theirs.map((it) => it.removed)];
    return [...new Set(differing.flatMap((names) => [...names]))].filter(
      (name) => this.has(name) && !other.has(name),
    );
  }

  /** The same names, in `base` itself if this is a layer on it. */
  settledIn(base: LayeredSet): LayeredSet {
    if (this.below !== base) return this;
    for (const name of this.added) base.add(name);
    for (const name of this.removed) base.delete(name);
    return base;
  }

  private get layers(): LayeredSet[] {
    return [this, ...(this.below?.layers ?? [])];
  }
}
