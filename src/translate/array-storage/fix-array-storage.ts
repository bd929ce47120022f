// v = []                        →  v = array(32)
// v[length(v)] = 7, or append      vSize = 0
//                                  v[vSize] = 7
//                                  vSize = vSize + 1

import { readsArrays } from '../../analysis/changes.js';
import { has } from '../../analysis/constructs.js';
import { indexOffsetOf } from '../../analysis/counting.js';
import type { Typed } from '../../analysis/infer/infer-types.js';
import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import {
  functionsOf,
  hasEffects,
  isAllocation,
  isAtom,
  isEquality,
  isOperation,
  keyOf,
  mayFailToCompute,
  mustRun,
  parameterNames,
} from '../../model/queries.js';
import { mapExpressions, mapOperands, rewriteStatements, withBody } from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { eachExpression, operandsOf } from '../../model/walk.js';
import { checkSize, type Context } from '../context.js';
import { stopAtBound } from '../facts/bounds.js';
import { growthsIn } from '../facts/growth.js';
import { planStorage, type Pool, type StoragePlan } from '../facts/storage-plan.js';
import { trialRun } from '../facts/trial-run.js';
import { inferred, typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower, type Wanted } from '../rewriting/hoist.js';
import { aspectOf } from '../roles.js';
import { allocate } from './allocate.js';
import { FixedArray } from './fixed-array.js';
import { openSizeOf } from './open-size.js';
import type { Bounds } from './reached-indexes.js';

const isArray = ({ type }: N.Expression): boolean => T.mayBe(type, T.ARRAY);
const isLength = (node: N.Expression): node is N.Unary =>
  node.kind === 'Unary' && node.operator === 'length' && isArray(node.operand);

const isNear = (node: N.Expression): boolean => indexOffsetOf(node).base.kind === 'Variable';

/** Whatever the lowering below repeats, drops or puts a check in front of. */
const wantedFor =
  ({ profile }: Context): Wanted =>
  (node, parent) => {
    if (isAllocation(node)) return true;
    if (isAtom(node)) return false;
    if (parent.kind === 'Vector' || parent.kind === 'NewArray')
      return hasEffects(node) || readsArrays(node);
    if (
      isArray(node) &&
      (hasEffects(node) ||
        mayFailToCompute(node) ||
        parent.kind === 'Store' ||
        profile.arrays === 'none')
    )
      return true;
    if (parent.kind === 'Store' && (parent.appends || profile.arrays === 'none'))
      return (
        hasEffects(node) ||
        (node === parent.index &&
          !(isLength(node) && isAtom(node.operand)) &&
          (readsArrays(node) || (profile.arrays === 'none' && !isNear(node))))
      );
    return (
      profile.arrays === 'none' &&
      (node.kind === 'Index' || (parent.kind === 'Index' && !isNear(node)))
    );
  };

/** For each function, the positions of the array parameters whose size it needs. */
function sizedParameters(program: N.Program): Map<string, Set<number>> {
  const sized = new Map(functionsOf(program).map(({ name }) => [name, new Set<number>()]));
  for (let grew = true; grew;) {
    grew = false;
    for (const fn of functionsOf(program)) {
      const note = (node: N.Expression | undefined) => {
        const at = node?.kind === 'Variable' ? parameterNames(fn).indexOf(node.name) : -1;
        if (at >= 0 && !sized.get(fn.name)!.has(at)) grew = Boolean(sized.get(fn.name)!.add(at));
      };
      eachExpression(fn.body, (node) =>
        isLength(node)
          ? note(node.operand)
          : node.kind === 'Call' && sized.get(node.name)!.forEach((at) => note(node.args[at])),
      );
    }
  }
  return sized;
}

const MAX_TRIAL_STEPS = 20_000;

/** A program that reads nothing has only one run, so one that ends well has shown every index to be good. */
function hasOnlyGoodIndexes(program: N.Program): boolean {
  if (has(program, 'Read')) return false;
  const { hasEnded, problem } = trialRun(program, MAX_TRIAL_STEPS, () => undefined);
  return hasEnded && !problem;
}

function rangeOfIndex({ index, bounds }: N.Index | N.Store, pool: Pool): Bounds {
  const type = index.type!;
  if (!bounds) return type;
  // Only a vector is stopped before it outgrows its room.
  const fits = bounds.isBelowLength && pool.allocations.every(({ node }) => node.kind === 'Vector');
  const max = Math.min(type.max, bounds.max, fits ? pool.capacity - 1 : Infinity);
  return { min: Math.max(type.min, bounds.min), max: T.isWhole(type) ? Math.floor(max) : max };
}

class StorageLowering {
  private readonly plan: StoragePlan;
  private readonly arrays: Map<Pool, FixedArray>;
  private readonly sized: Map<string, Set<number>>;
  private parameters: string[] = [];
  private needsChecks: boolean | undefined;

  constructor(
    private readonly types: Typed,
    private readonly context: Context,
  ) {
    const plan = (this.plan = planStorage(types, context));
    const growths = context.profile.arrays === 'fixed' ? growthsIn(types) : undefined;
    const arrayFor = (pool: Pool) =>
      new FixedArray(
        pool,
        openSizeOf(pool, growths?.get(pool.allocations[0]!.node), types),
        context,
      );
    this.arrays = new Map(plan.pools.map((pool) => [pool, arrayFor(pool)]));
    this.sized = sizedParameters(types.program);
    if (context.profile.arrays === 'none')
      for (const { slots, capacity, allocations } of plan.pools)
        checkSize(slots * capacity, allocations[0]!.node);
  }

  function(fn: N.FunctionDefinition): N.FunctionDefinition {
    this.parameters = parameterNames(fn);
    const declarations = [...this.arrays.values()]
      .filter(({ pool }) => pool.allocations[0]!.owner === fn)
      .flatMap((array) => array.declarations());
    const parameters = fn.parameters.flatMap((it, at) =>
      this.sized.get(fn.name)!.has(at)
        ? [it, build.parameter(this.sizeOf(it.target) as N.Variable)]
        : [it],
    );
    return {
      ...fn,
      parameters,
      body: [...declarations, ...rewriteStatements(fn.body, (node) => this.statement(node))],
    };
  }

  /** Nothing for a parameter, which is a fixed array already. */
  private arrayOf(node: N.Expression): FixedArray | undefined {
    return node.kind === 'Variable' && this.parameters.includes(node.name)
      ? undefined
      : this.arrays.get(this.plan.poolOf(node.type)!);
  }

  private sizeOf(node: N.Expression): N.Expression {
    const array = this.arrayOf(node);
    return array
      ? array.size(array.slotOf(this.lower(node)))
      : build.variable(aspectOf((node as N.Variable).name, 'size'), node);
  }

  private element({ array: owner, index }: N.Index | N.Store): [N.Expression, N.Expression] {
    const array = this.arrayOf(owner);
    return array
      ? [array.items, array.position(array.slotOf(this.lower(owner)), this.lower(index))]
      : [owner, this.lower(index)];
  }

  private lower = (node: N.Expression): N.Expression => {
    if (node.kind === 'Index') return build.index(...this.element(node), node);
    if (isLength(node)) return this.sizeOf(node.operand);
    if (node.kind === 'Call') {
      const passed = (arg: N.Expression, at: number) => [
        isArray(arg) ? (this.arrayOf(arg)?.items ?? arg) : this.lower(arg),
        ...(this.sized.get(node.name)!.has(at) ? [this.sizeOf(arg)] : []),
      ];
      return { ...node, args: node.args.flatMap(passed) };
    }
    if (
      node.kind === 'Binary' &&
      isEquality(node.operator) &&
      isArray(node.left) &&
      isArray(node.right)
    ) {
      const array = this.arrayOf(node.left)!;
      if (array !== this.arrayOf(node.right))
        return build.boolean(isOperation(node, 'unequal'), node);
      return {
        ...node,
        left: array.slotOf(this.lower(node.left)),
        right: array.slotOf(this.lower(node.right)),
      };
    }
    const array = node.kind === 'Variable' ? this.arrayOf(node) : undefined;
    return array?.isSingle && !array.pool.mixed
      ? build.number(0, node)
      : mapOperands(node, this.lower);
  };

  /** The checks that the known range of an index leaves open. A real array checks for itself. */
  private guards(node: N.Index | N.Store, appends: boolean): N.Statement[] {
    const array = this.arrayOf(node.array);
    if (!array) return [];
    const { allocations, capacity } = array.pool;
    const made = allocations[0]!.node;
    const isStack = made.kind === 'NewArray' && !made.fill && !made.wasVector;
    const { min, max } = rangeOfIndex(node, array.pool);
    const checked =
      this.context.profile.arrays === 'none' &&
      !isStack &&
      (min < 0 || max > capacity - 1) &&
      (this.needsChecks ??= !hasOnlyGoodIndexes(this.types.program));
    const mayBeFull =
      array.isBounded && (appends || (made.kind === 'NewArray' && made.fill !== undefined));
    const isAtEnd = appends && (isLength(node.index) || (node as N.Store).fills === true);
    const mayBeBelow = checked && min < 0;
    const mayBeAbove = max > capacity - 1 && (mayBeFull || (checked && !isAtEnd));

    const outside = build.stop(error('index-out-of-range', node, say('badIndex')));
    const past = mayBeFull ? stopAtBound(node, capacity) : outside;
    const index = this.lower(node.index);
    if (index.kind === 'Number')
      return mayBeBelow || mayBeAbove ? [mayBeAbove ? past : outside] : [];
    const below = build.binary('less', index, 0);
    const above = T.isWhole(node.index.type)
      ? build.binary('atLeast', index, capacity)
      : build.binary('greater', index, capacity - 1);
    if (mayBeBelow && mayBeAbove && !mayBeFull && this.context.profile.operators.has('or'))
      return [build.when(build.binary('or', below, above), [outside])];
    return [
      ...(mayBeBelow ? [build.when(below, [outside])] : []),
      ...(mayBeAbove ? [build.when(above, [past])] : []),
    ];
  }

  private store(node: N.Store): N.Statement[] {
    const array = this.arrayOf(node.array);
    const appends = array !== undefined && this.types.facts.mayGrow(node);
    const stored = [
      ...this.guards(node, appends),
      build.store(...this.element(node), this.lower(node.value), node),
    ];
    if (!appends || !array.tracksSize) return stored;
    const slot = array.slotOf(this.lower(node.array));
    const [index, size] = [this.lower(node.index), array.size(slot)];
    if (node.fills) return [...stored, ...array.resize(slot, build.plus(index, 1))];
    const grow = array.resize(slot, build.binary('add', size, 1));
    return [
      ...stored,
      ...(keyOf(index) === keyOf(size)
        ? grow
        : [build.when(build.binary('equal', index, size), grow)]),
    ];
  }

  private statement(node: N.Statement): N.Statement | N.Statement[] {
    if (node.kind === 'Store') return this.store(node);
    if (node.kind !== 'Assign' && node.kind !== 'Evaluate') return mapExpressions(node, this.lower);
    const { value } = node;
    if (isAllocation(value)) {
      const allocation = this.plan.allocations.get(value);
      return allocation
        ? allocate(allocation, this.lower, (pool) => this.arrays.get(pool)!, this.context)
        : value.elements.map(this.lower).filter(mustRun).map(build.evaluate);
    }
    const guards = value.kind === 'Index' ? this.guards(value, false) : [];
    const array = this.arrayOf(value);
    return array?.isSingle && !array.pool.mixed
      ? [
          ...guards,
          ...operandsOf(value).filter(mayFailToCompute).map(this.lower).map(build.evaluate),
        ]
      : [...guards, mapExpressions(node, this.lower)];
  }
}

/**
 * Turns arrays that are shared, grow or are made again and again into fixed arrays that each have one
 * name. A variable that may be any of several arrays holds the number of a slot.
 */
export const fixArrayStorage: Pass = {
  name: 'fix array storage',
  purpose: 'need',
  after: {
    'reuse lookups': 'a lookup is reused before it gets its checks',
    'stack recursion': 'a stack is an array too',
    'expand powers': 'an exponent’s range is best known before arrays blur it',
  },
  // A recursion's stacks are fixed already.
  isFor: ({ targetMixesKinds, source }) => !targetMixesKinds && has(source, 'Vector', 'NewArray'),
  removes: ['Vector'],
  worksOn: ['Vector', 'NewArray'],
  run(source, context) {
    const types = inferred(hoistAndLower(typed(source), wantedFor(context), context));
    const lowering = new StorageLowering(types, context);
    return withBody(
      source,
      types.program.body.map((node) => (node.kind === 'Function' ? lowering.function(node) : node)),
    );
  },
};
