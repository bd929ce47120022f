import type * as N from '../../model/elaborated.js';
import { LIMITS } from '../../model/limits.js';
import { isOperation } from '../../model/queries.js';
import type { Semantics } from '../../model/semantics.js';
import type { Type } from '../../model/type.js';
import * as T from '../../model/type.js';
import { somePart } from '../../model/walk.js';
import { Cell, NEVER, numbers, union } from './lattice.js';
import { RunningTotals } from './running-totals.js';

export const PATIENCE = 6;

/** All the arrays that one expression makes. */
export interface Site {
  node?: N.Vector | N.NewArray;
  element: Cell;
  /** The length that they start with. */
  length: Cell;
  /** The greatest length that a store can give them. */
  grown: Cell;
}

/** What is known of a whole program, wherever in it one stands: its arrays. */
export class ProgramFacts {
  readonly sites: Site[] = [];
  /** Expressions in branches that the known values rule out. */
  readonly unreached = new Set<N.Expression>();
  readonly exactDivisions = new Set<N.Expression>();
  /** Set when a fact that was already used has grown, so the program must be walked again. */
  stale = false;
  /** Unless this is set, every expression gives a value. */
  mayFail = false;
  /** Unless this is set, every expression is of one kind. */
  mayMix = false;

  private readonly siteIds = new Map<N.Expression, number>();

  private readonly heads = new Map<N.While, Map<string, Cell>>();
  private readonly totals = new Map<N.While, RunningTotals>();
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

  totalsOf(loop: N.While): RunningTotals {
    if (!this.totals.has(loop)) this.totals.set(loop, new RunningTotals(loop, this.roundsOf));
    return this.totals.get(loop)!;
  }

  /** The most rounds that a loop makes each time it is entered; Infinity if that is not known. */
  roundsOf = (loop: N.While): number => this.totals.get(loop)?.rounds ?? Infinity;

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
          grown: new Cell(PATIENCE),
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
      const { node, length, grown } = this.sites[id]!;
      const first = this.read(length);
      const room = (node?.kind === 'Vector' ? node.room : undefined) ?? LIMITS.arrayLength;
      const longest = Math.min(Math.max(first.max, this.read(grown).max), room);
      return union(type, first.bits === 0 ? first : numbers(first.min, longest, T.WHOLE));
    }, NEVER);
  }

  mayAppend(node: N.Store, site: Site): boolean {
    return node.appends && node.index.type!.max >= site.length.type.min;
  }

  /** Whether a typed store may make some array longer. */
  mayGrow(node: N.Store): boolean {
    return node.array.type!.sites.some((id) => this.mayAppend(node, this.sites[id]!));
  }

  store(node: N.Store, array: Type, index: Type, value: Type): void {
    if (!(index.bits & T.NUMBER)) return;
    for (const id of array.sites) {
      const site = this.sites[id]!;
      this.grow(site.element, value);
      if (!this.mayAppend(node, site)) continue;
      // An index that is the length itself would creep up, a walk of the program at a time.
      const creeps = somePart(node.index, (part) => isOperation(part, 'length'));
      const longest = creeps
        ? LIMITS.arrayLength
        : Math.min(Math.floor(index.max) + 1, LIMITS.arrayLength);
      this.grow(site.grown, numbers(0, longest, T.WHOLE));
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
