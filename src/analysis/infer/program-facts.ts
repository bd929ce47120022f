import { LIMITS } from '../../model/limits.js';
import type * as N from '../../model/nodes.js';
import type { Semantics } from '../../model/semantics.js';
import * as T from '../../model/type.js';
import type { Type } from '../../model/type.js';
import { Cell, NEVER, numbers, union } from './lattice.js';

export const PATIENCE = 6;

/** All the arrays that one expression makes. */
export interface Site {
  node?: N.Vector | N.NewArray;
  element: Cell;
  /** The length that they start with. */
  length: Cell;
  grows: boolean;
}

/** What is known of a whole program, wherever in it one stands: its arrays. */
export class ProgramFacts {
  readonly sites: Site[] = [];
  /** Expressions in branches that the known values rule out. */
  readonly unreached = new Set<N.Expression>();
  /** Set when a fact that was already used has grown, so the program must be walked again. */
  stale = false;

  private readonly siteIds = new Map<N.Expression, number>();

  private readonly heads = new Map<N.While, Map<string, Cell>>();
  private readonly used = new Set<Cell>();

  constructor(
    readonly semantics: Semantics,
    readonly flagDefaults = false,
  ) {}

  /** The types at the top of a loop, kept between visits so that nesting stays cheap. */
  headOf(loop: N.While): Map<string, Cell> {
    if (!this.heads.has(loop)) this.heads.set(loop, new Map());
    return this.heads.get(loop)!;
  }

  /** Without a node, the array is one that nothing passes to a function that is never called. */
  allocate(
    node: N.Vector | N.NewArray | undefined,
    elements: readonly Type[],
    size = numbers(elements.length, elements.length, T.WHOLE),
  ): Type {
    let id = node && this.siteIds.get(node);
    if (id === undefined) {
      id =
        this.sites.push({
          node,
          element: new Cell(PATIENCE),
          length: new Cell(PATIENCE),
          grows: false,
        }) - 1;
      if (node) this.siteIds.set(node, id);
    }
    const site = this.sites[id]!;
    this.grow(site.element, elements.reduce(union, NEVER));
    const clamp = (bound: number) => Math.min(Math.max(bound, 0), LIMITS.arrayLength);
    if (size.bits & T.NUMBER)
      this.grow(site.length, numbers(clamp(size.min), clamp(size.max), T.WHOLE));
    return { ...NEVER, bits: T.ARRAY, sites: [id] };
  }

  elementOf(array: Type | undefined): Type {
    return (array?.sites ?? []).reduce(
      (type, id) => union(type, this.read(this.sites[id]!.element)),
      NEVER,
    );
  }

  lengthOf(array: Type | undefined): Type {
    return (array?.sites ?? []).reduce((type, id) => {
      const { length, grows } = this.sites[id]!;
      const first = this.read(length);
      return union(type, grows ? numbers(first.min, LIMITS.arrayLength, T.WHOLE) : first);
    }, NEVER);
  }

  mayAppend(node: N.Store, site: Site): boolean {
    return node.appends && node.index.type!.max >= site.length.type.min;
  }

  store(node: N.Store, array: Type, index: Type, value: Type): void {
    if (!(index.bits & T.NUMBER)) return;
    for (const id of array.sites) {
      const site = this.sites[id]!;
      this.grow(site.element, value);
      if (site.grows || !this.mayAppend(node, site)) continue;
      site.grows = true;
      this.stale ||= this.used.has(site.length);
    }
  }

  private read(cell: Cell): Type {
    this.used.add(cell);
    return cell.type;
  }

  private grow(cell: Cell, type: Type): void {
    if (cell.absorb(type) && this.used.has(cell)) this.stale = true;
  }
}
