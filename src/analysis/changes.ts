import { cached } from '../model/groups.js';
import type * as N from '../model/nodes.js';
import {
  assignedIn,
  functionsOf,
  hasEffects,
  isAllocation,
  isOperation,
  variablesIn,
} from '../model/queries.js';
import { ARRAY, mayBe } from '../model/type.js';
import { eachOwnExpression, eachStatement, operandsOf, somePart } from '../model/walk.js';

// The one answer to "is this expression still the same?". A value depends on variables, on the
// elements of arrays and on their lengths; two names may hold one array, and a call may store in any
// array that it is given. Arrays are told apart by the sites in their types, so without types any
// two may be the same.

/** What is known of the program around some statements. With less, more may change. */
export interface Surroundings {
  program?: N.Program;
  facts?: { mayGrow(store: N.Store): boolean };
}

const mayBeArray = (node: N.Expression): boolean =>
  node.type
    ? mayBe(node.type, ARRAY)
    : isAllocation(node) || ['Variable', 'Index', 'Call', 'Choose'].includes(node.kind);

export const mayBeSameArray = (a: N.Expression, b: N.Expression): boolean =>
  !a.type || !b.type || a.type.sites.some((site) => b.type!.sites.includes(site));

const isCallWithArray = (node: N.Expression): boolean =>
  node.kind === 'Call' && node.args.some(mayBeArray);

/** What one operation reads, its operands aside. A vector's text has all of it, inner vectors too. */
function partRead(node: N.Expression): 'element' | 'length' | 'whole' | undefined {
  if (node.kind === 'Index') return 'element';
  if (node.kind === 'Unary')
    return node.operator === 'length' && mayBeArray(node.operand) ? 'length' : undefined;
  const takesWhole = node.kind === 'Call' || isOperation(node, 'plus', 'join');
  return takesWhole && operandsOf(node).some(mayBeArray) ? 'whole' : undefined;
}

/** Whether a store could change its value. */
export const readsArrays = (node: N.Expression): boolean =>
  somePart(node, (part) => partRead(part) !== undefined);

/** Arrays by their sites. */
class Arrays {
  private readonly sites = new Set<number>();
  private hasAll = false;

  add(array?: N.Expression): void {
    if (!array?.type) this.hasAll = true;
    else for (const site of array.type.sites) this.sites.add(site);
  }

  /** With no array, whether it has any. */
  has(array?: N.Expression): boolean {
    if (this.hasAll) return true;
    return array?.type ? array.type.sites.some((it) => this.sites.has(it)) : this.sites.size > 0;
  }
}

class Stores {
  readonly written = new Arrays();
  readonly grown = new Arrays();

  constructor(stores: readonly N.Store[], facts: Surroundings['facts']) {
    for (const store of stores) {
      this.written.add(store.array);
      const isTyped = store.array.type && store.index.type;
      if (facts && isTyped ? facts.mayGrow(store) : store.appends) this.grown.add(store.array);
    }
  }

  affect(node: N.Expression): boolean {
    const part = partRead(node);
    if (part === undefined) return false;
    if (part === 'whole') return this.written.has();
    return (part === 'length' ? this.grown : this.written).has(operandsOf(node)[0]);
  }
}

export function storesIn(body: readonly N.Statement[]): N.Store[] {
  const stores: N.Store[] = [];
  eachStatement(body, (node) => node.kind === 'Store' && stores.push(node));
  return stores;
}

const ANY_STORE = new Stores([], undefined);
ANY_STORE.written.add();
ANY_STORE.grown.add();

const storesOfFunctions = new WeakMap<Surroundings, Stores>();

function storesOfCalls(around: Surroundings): Stores {
  if (!around.program) return ANY_STORE;
  let stores = storesOfFunctions.get(around);
  if (!stores) {
    const callees = functionsOf(around.program).filter(({ main }) => !main);
    storesOfFunctions.set(around, (stores = new Stores(storesIn(callees), around.facts)));
  }
  return stores;
}

/** What running some statements may change. */
export class Changes {
  /** Their own, not those of the functions that they call. */
  readonly stores: readonly N.Store[];
  private readonly variables: ReadonlySet<string>;
  private readonly own: Stores | undefined;
  private readonly called: Stores | undefined;

  /** The store that is `aside` does not count, though its expressions do. */
  constructor(body: readonly N.Statement[], around: Surroundings = {}, aside?: N.Store) {
    let passesArray = false;
    const search = (node: N.Expression) => (passesArray ||= somePart(node, isCallWithArray));
    eachStatement(body, (node) => eachOwnExpression(node, search));
    this.variables = assignedIn(body);
    this.stores = storesIn(body).filter((store) => store !== aside);
    this.own = this.stores.length > 0 ? new Stores(this.stores, around.facts) : undefined;
    this.called = passesArray ? storesOfCalls(around) : undefined;
  }

  /** What the calls in some expressions may change, if anything. */
  static byCallsIn(nodes: readonly N.Expression[], around?: Surroundings): Changes | undefined {
    const value = nodes.find((node) => somePart(node, isCallWithArray));
    return value && new Changes([{ kind: 'Evaluate', start: 0, end: 0, value }], around);
  }

  /** Whether it may give another value afterwards, as a read or a call always may. */
  affect = (node: N.Expression): boolean =>
    somePart(node, (part) =>
      part.kind === 'Variable'
        ? this.variables.has(part.name)
        : part.kind === 'Read' || part.kind === 'Call' || this.affectOperation(part),
    );

  /** Whether one operation may give another value for the same operands. */
  affectOperation(node: N.Expression): boolean {
    return (this.own?.affect(node) ?? false) || this.affectByCalls(node);
  }

  affectByCalls(node: N.Expression): boolean {
    return this.called?.affect(node) ?? false;
  }
}

/** Whether an expression may give another value once these statements have run. */
export const changes = (
  body: readonly N.Statement[],
  node: N.Expression,
  around?: Surroundings,
): boolean => node.kind !== 'Number' && new Changes(body, around).affect(node);

const lastAssignmentsIn = cached(
  (block: readonly N.Statement[]) =>
    new Map(block.flatMap((node, at) => [...assignedIn([node])].map((name) => [name, at]))),
);

/** Whether the rest of a block, from a place on, may change it; always, if it reads an array. Cheap to ask often. */
export const changesFrom = (
  block: readonly N.Statement[],
  at: number,
  node: N.Expression,
): boolean =>
  readsArrays(node) ||
  hasEffects(node) ||
  [...variablesIn(node)].some((name) => (lastAssignmentsIn(block).get(name) ?? -1) >= at);
