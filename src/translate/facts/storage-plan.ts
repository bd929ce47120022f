import type { Typed } from '../../analysis/infer/infer-types.js';
import { walkLiveness } from '../../analysis/liveness.js';
import type * as N from '../../model/elaborated.js';
import { addTo } from '../../model/groups.js';
import { functionsOf, isAllocation, parameterNames, variablesIn } from '../../model/queries.js';
import type { Type } from '../../model/type.js';
import * as T from '../../model/type.js';
import { bodiesOf, eachExpression, eachStatement } from '../../model/walk.js';
import type { Context } from '../context.js';
import { DEFAULT_ROOM, longestExact, longestUnbounded } from './bounds.js';
import { DisjointSets } from './disjoint-sets.js';

/** The arrays of one allocation, which take turns in a run of a pool's slots. */
export interface Allocation {
  statement: N.Assign;
  node: N.Vector | N.NewArray;
  owner: N.FunctionDefinition;
  pool: Pool;
  firstSlot: number;
  slots: number;
  /** More of them may be wanted at once than there are slots. */
  mayRunOut: boolean;
  /** The variables, and the other pools, that may still hold an earlier one. */
  holders: string[];
  holdingPools: Pool[];
}

/** Arrays that can meet in one variable share one fixed array, a slot of `capacity` elements each. */
export interface Pool {
  allocations: Allocation[];
  slots: number;
  capacity: number;
  /** The length of all of them, if it never differs. */
  length?: number;
  bounded: boolean;
  /** Some value may be one of them or else something that is no array. */
  mixed: boolean;
  /** It is searched for arrays that are still in use, perhaps before its own are made. */
  searched?: boolean;
  /** Something asks the length of one of them. */
  measured?: boolean;
}

export interface StoragePlan {
  pools: Pool[];
  allocations: Map<N.Expression, Allocation>;
  poolOf(type: Type | undefined): Pool | undefined;
}

/** Decides where the arrays of a typed program live. Each allocation must be an assignment's value. */
export function planStorage({ program, facts }: Typed, context: Context): StoragePlan {
  const sets = new DisjointSets<number>();
  const types = facts.sites.map(({ element }) => element.type);
  for (const fn of functionsOf(program)) {
    const parameters = parameterNames(fn);
    eachExpression(
      fn.body,
      (node) =>
        node.type!.sites.length > 0 &&
        !(node.kind === 'Variable' && parameters.includes(node.name)) &&
        types.push(node.type!),
    );
  }
  for (const { sites } of types) sets.join(sites);

  const pools = new Map<number, Pool>();
  const poolAt = (site: number): Pool => {
    if (!pools.has(sets.find(site)))
      pools.set(sets.find(site), {
        allocations: [],
        slots: 0,
        capacity: 0,
        bounded: false,
        mixed: false,
      });
    return pools.get(sets.find(site))!;
  };
  const poolOf = (type: Type | undefined) =>
    type?.sites.length ? poolAt(type.sites[0]!) : undefined;
  for (const type of types) if (T.isMixed(type) && poolOf(type)) poolOf(type)!.mixed = true;

  eachExpression(program.body, (node) => {
    if (node.kind === 'Unary' && node.operator === 'length')
      for (const site of node.operand.type!.sites) poolAt(site).measured = true;
  });

  const containers = new Map<number, number[]>();
  facts.sites.forEach(({ element }, id) =>
    element.type.sites.forEach((site) => addTo(containers, site, id)),
  );
  const nested = new Set(
    facts.sites.flatMap(({ element }, site) =>
      element.type.sites.length > 0 ? [site, ...element.type.sites] : [],
    ),
  );
  /** Elements that become variables, and rows that are searched for, get little room. */
  const boundOf = (site: number, isRepeated: boolean): number =>
    context.profile.arrays === 'none' ||
    nested.has(site) ||
    T.isMixed(facts.sites[site]!.element.type)
      ? context.maxArray
      : (context.settings.maxArray ?? DEFAULT_ROOM[isRepeated ? 'repeated' : 'once']);

  const allocations = new Map<N.Expression, Allocation>();
  for (const owner of functionsOf(program)) {
    const held = new Map<number, Set<string>>();
    const holdingAny = new Set<string>();
    eachExpression(owner.body, (node) => {
      if (node.kind !== 'Variable') return;
      for (const site of node.type!.sites) {
        held.set(site, (held.get(site) ?? new Set<string>()).add(node.name));
        holdingAny.add(node.name);
      }
    });
    const mayHold = (node: N.Expression) => [...(held.get(node.type!.sites[0]!) ?? [])];
    const live = new Map<N.Statement, string[]>();
    walkLiveness(
      owner.body,
      (name) => holdingAny.has(name),
      (node, after) => {
        if (node.kind === 'Assign' && isAllocation(node.value))
          live.set(
            node,
            mayHold(node.value).filter((name) => after.has(name)),
          );
      },
    );
    const repeated = new Set<N.Statement>();
    eachStatement(owner.body, (statement) => {
      if (statement.kind === 'While' || repeated.has(statement))
        for (const body of bodiesOf(statement)) for (const inner of body) repeated.add(inner);
      if (statement.kind !== 'Assign' || !isAllocation(statement.value)) return;
      const node = statement.value;
      const site = node.type!.sites[0]!;
      const pool = poolAt(site);
      // One that the new array is about to hold, as a list holds its tail, is still in use too.
      const inUse = new Set([
        ...(live.get(statement) ?? []).filter((name) => name !== statement.target.name),
        ...node.elements.flatMap((element) => [...variablesIn(element)]),
      ]);
      const holders = repeated.has(statement)
        ? [...inUse].filter((name) => held.get(site)?.has(name))
        : [];
      const holdingPools = repeated.has(statement)
        ? [...new Set(containers.get(site)?.map(poolAt))]
        : [];
      for (const holding of holdingPools) holding.searched = true;
      const mayRunOut = holdingPools.length > 0;
      const slots = holders.length + 1 + (mayRunOut ? context.maxArray : 0);
      const allocation = {
        statement,
        node,
        owner,
        pool,
        firstSlot: pool.slots,
        slots,
        mayRunOut,
        holders,
        holdingPools,
      };
      allocations.set(node, allocation);

      const { min, max } = facts.lengthOf(node.type);
      const isPassMade = node.kind === 'NewArray' && !node.fill;
      const bound = boundOf(site, repeated.has(statement) || !owner.main);
      const exact =
        isPassMade ||
        max <= node.elements.length ||
        max <= (min === max ? longestExact(context) : Math.max(bound, longestUnbounded(context)));
      pool.length =
        min === max && (pool.allocations.length === 0 || pool.length === min) ? min : undefined;
      pool.capacity = Math.max(pool.capacity, exact ? max : bound, node.elements.length, 1);
      pool.bounded ||= !exact;
      pool.slots += slots;
      pool.allocations.push(allocation);
    });
  }
  return { pools: [...pools.values()].filter(({ slots }) => slots > 0), allocations, poolOf };
}
