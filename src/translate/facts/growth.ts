import { changes } from '../../analysis/changes.js';
import { countingOf, mostRounds, offsetOf, startOf } from '../../analysis/counting.js';
import type { Typed } from '../../analysis/infer/infer-types.js';
import { numbers } from '../../analysis/infer/lattice.js';
import { hasBreak } from '../../analysis/reachability.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { addTo } from '../../model/groups.js';
import {
  assignedIn,
  countReads,
  functionsOf,
  isShortCircuit,
  isVariable,
  mustRun,
} from '../../model/queries.js';
import * as T from '../../model/type.js';
import {
  bodiesOf,
  eachBlock,
  eachExpression,
  eachStatement,
  someStatement,
} from '../../model/walk.js';

/** How far below a vector its loop is looked for. */
const MAX_DISTANCE = 50;

/** A new vector, and the loop after it that counts up by one and appends at most one element a round. */
export interface Growth {
  allocation: N.Assign & { value: N.Vector };
  owner: N.FunctionDefinition;
  block: N.Statement[];
  at: number;
  loop: N.While;
  loopAt: number;
  /** Those of the loop that may append to it. */
  stores: N.Store[];
  /** Where a round appends, if every earlier one has. */
  position: N.Expression;
  /** What the loop stays below, counted in elements: the length, if it is whole and the loop runs. */
  size: N.Expression;
  bound: N.Expression;
  /** The counter may be equal to it. */
  isInclusive: boolean;
  /** The most elements that the loop can leave, and the number that it always does. */
  most: number;
  length?: number;
  /** Every round appends, and the loop runs to its bound. */
  isFull: boolean;
  /** No round has two of the stores. */
  storesOnce: boolean;
  /** Until the loop ends, the vector is only indexed. */
  isSealed: boolean;
  /** The stores elsewhere that may append to it. */
  others: N.Store[];
}

export const isLengthOf = (node: N.Expression, name: string): boolean =>
  node.kind === 'Unary' && node.operator === 'length' && isVariable(node.operand, name);

/** The fewest and the most of these stores that one way through a block makes. */
export function storesMade(
  body: readonly N.Statement[],
  stores: readonly N.Statement[],
): [number, number] {
  let [fewest, most] = [0, 0];
  for (const node of body) {
    const ways = bodiesOf(node).map((inner) => storesMade(inner, stores));
    if (node.kind === 'While') most += ways[0]![1] > 0 ? Infinity : 0;
    else if (node.kind === 'If') {
      if (!node.branches.at(-1)!.test) fewest += Math.min(...ways.map(([count]) => count));
      most += Math.max(...ways.map(([, count]) => count));
    } else if (stores.includes(node)) [fewest, most] = [fewest + 1, most + 1];
  }
  return [fewest, most];
}

/** The stores of a typed program that may append, by the site of their arrays. */
export function appendsBySite({ program, facts }: Typed): Map<number, N.Store[]> {
  const found = new Map<number, N.Store[]>();
  eachStatement(program.body, (node) => {
    if (node.kind !== 'Store') return;
    for (const id of node.array.type!.sites)
      if (facts.mayAppend(node, facts.sites[id]!)) addTo(found, id, node);
  });
  return found;
}

/** Whether a statement runs to its end, unless the program stops. */
export const staysIn = (body: readonly N.Statement[]): boolean =>
  !hasBreak(body) && !someStatement(body, ({ kind }) => kind === 'Return');

export const runsToItsBound = ({ test, body }: N.While): boolean =>
  !isShortCircuit(test) && staysIn(body);

function isOnlyIndexed(
  region: readonly N.Statement[],
  name: string,
  stores: readonly N.Store[],
): boolean {
  let uses = stores.filter(({ index }) => isLengthOf(index, name)).length;
  eachStatement(region, (node) => node.kind === 'Store' && isVariable(node.array, name) && uses++);
  eachExpression(region, (node) => node.kind === 'Index' && isVariable(node.array, name) && uses++);
  return uses === countReads(region).get(name);
}

/** Whether the bound is the same at every round. */
const isSteady = (bound: N.Expression, loop: N.While, types: Typed): boolean =>
  T.constantOf(bound.type) !== undefined ||
  (T.isOnly(bound.type, T.NUMBER) && !mustRun(bound) && !changes([loop], bound, types));

function growthAt(
  owner: N.FunctionDefinition,
  block: N.Statement[],
  at: number,
  appends: Map<number, N.Store[]>,
  types: Typed,
): Growth | undefined {
  const allocation = block[at] as Growth['allocation'];
  const { name } = allocation.target;
  const all = appends.get(allocation.value.type!.sites[0]!) ?? [];
  const isOwn = (node: N.Statement) =>
    node.kind === 'Store' && isVariable(node.array, name) && all.includes(node);
  const ahead = all.length > 0 ? block.slice(at + 1, at + 1 + MAX_DISTANCE) : [];
  const loopAt = at + 1 + ahead.findIndex((node) => someStatement([node], isOwn));
  const loop = block[loopAt]!;
  const counting = loop.kind === 'While' ? countingOf(loop) : undefined;
  if (loop.kind !== 'While' || counting?.by !== 1) return undefined;

  const { counter, inclusive, advance } = counting;
  // The size is worked out apart from the loop's test, so it must do nothing else.
  const constant = mustRun(counting.bound) ? T.constantOf(counting.bound.type) : undefined;
  const bound =
    constant === undefined
      ? counting.bound
      : { ...build.number(constant, counting.bound), type: counting.bound.type };
  const region = block.slice(at + 1, loopAt + 1);
  const start = startOf(block, loopAt, counter.name);
  const afterAdvance = loop.body.slice(loop.body.indexOf(advance));
  if (start === undefined || assignedIn(region).has(name) || !isSteady(bound, loop, types))
    return undefined;

  const first = allocation.value.elements.length;
  const stores = all.filter(
    (store) => isOwn(store) && someStatement(loop.body, (it) => it === store),
  );
  const [fewest, most] = storesMade(loop.body, stores);
  const byCounter =
    !someStatement(afterAdvance, isOwn) &&
    stores.every(({ index }) => {
      const { base, offset } = offsetOf(index);
      return isVariable(base, counter.name) && offset === first - start;
    });
  if (most > 1 && !byCounter) return undefined;
  const atEnd =
    byCounter ||
    (stores.every(({ index }) => isLengthOf(index, name)) && !someStatement(afterAdvance, isOwn));
  const isSealed = isOnlyIndexed(region, name, stores);
  const others = all.filter((store) => !stores.includes(store));
  const isDisturbed = someStatement(
    region,
    (node) => node.kind === 'Store' && others.includes(node),
  );
  const isFull =
    atEnd &&
    fewest > 0 &&
    runsToItsBound(loop) &&
    !isDisturbed &&
    (isSealed || others.length === 0);
  const rounds = mostRounds(counting, numbers(start, start, T.WHOLE));
  return {
    allocation,
    owner,
    block,
    at,
    loop,
    loopAt,
    stores,
    position: build.plus(counter, first - start),
    size: build.plus(bound, first - start + Number(inclusive)),
    bound,
    isInclusive: inclusive,
    most: first + rounds,
    length: isFull && T.constantOf(bound.type) !== undefined ? first + rounds : undefined,
    isFull,
    storesOnce: most <= 1,
    isSealed,
    others,
  };
}

/** The vectors of a typed program that a counted loop fills, by the expression that makes each. */
export function growthsIn(types: Typed): Map<N.Expression, Growth> {
  const appends = appendsBySite(types);
  const growths = new Map<N.Expression, Growth>();
  for (const owner of appends.size > 0 ? functionsOf(types.program) : [])
    eachBlock(owner.body, (block) =>
      block.forEach((node, at) => {
        if (node.kind !== 'Assign' || node.value.kind !== 'Vector') return;
        const growth = growthAt(owner, block, at, appends, types);
        if (growth) growths.set(node.value, growth);
      }),
    );
  return growths;
}
