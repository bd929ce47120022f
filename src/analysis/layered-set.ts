/**
 * A set of names that keeps only how it differs from the one below it, so that a branch costs what
 * it changes and not the number of names. A set is not changed while a layer on it is in use.
 */
export class LayeredSet {
  /** Made at first use: most layers change little or nothing. */
  private added?: Set<string>;
  private removed?: Set<string>;
  private readonly depth: number;

  constructor(private readonly below?: LayeredSet) {
    this.depth = below ? below.depth + 1 : 0;
  }

  has(name: string): boolean {
    if (this.added?.has(name)) return true;
    return !this.removed?.has(name) && (this.below?.has(name) ?? false);
  }

  add(name: string): void {
    if (!this.removed?.delete(name) && !this.has(name)) (this.added ??= new Set()).add(name);
  }

  /** Gives whether it was there. */
  delete(name: string): boolean {
    const had = this.has(name);
    if (had && !this.added?.delete(name)) (this.removed ??= new Set()).add(name);
    return had;
  }

  get names(): string[] {
    return this.without(new LayeredSet());
  }

  /** The names that the other lacks. Only the layers that the two do not share can differ. */
  without(other: LayeredSet): string[] {
    const names = new Set<string>();
    const consider = (name: string) => this.has(name) && !other.has(name) && names.add(name);
    const shared = LayeredSet.sharedBy(this, other);
    this.eachLayerAbove(shared, ({ added }) => added?.forEach(consider));
    other.eachLayerAbove(shared, ({ removed }) => removed?.forEach(consider));
    return [...names];
  }

  /** The same names, in `base` itself if this is a layer on it. */
  settledIn(base: LayeredSet): LayeredSet {
    if (this.below !== base) return this;
    this.added?.forEach((name) => base.add(name));
    this.removed?.forEach((name) => base.delete(name));
    return base;
  }

  private eachLayerAbove(bottom: LayeredSet | undefined, visit: (layer: LayeredSet) => void): void {
    if (this === bottom) return;
    visit(this);
    this.below?.eachLayerAbove(bottom, visit);
  }

  /** The highest layer that both rest on. */
  private static sharedBy(a?: LayeredSet, b?: LayeredSet): LayeredSet | undefined {
    while (a && b && a !== b) {
      if (a.depth > b.depth) a = a.below;
      else b = b.below;
    }
    return a && b;
  }
}
