import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { mustRun } from '../../model/queries.js';
import { mapOperands, type Rewriter } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import { warnOfBound } from '../facts/bounds.js';
import type { Allocation, Pool } from '../facts/storage-plan.js';
import { countUp, setFlag } from '../rewriting/branching.js';
import type { FixedArray } from './fixed-array.js';

/** Counts up to the first of an allocation's slots that nothing refers to any more. */
function findFreeSlot(
  allocation: Allocation,
  slot: N.Variable,
  arrayOf: (pool: Pool) => FixedArray,
  context: Context,
): N.Statement[] {
  const { node, pool, firstSlot, slots, holders, holdingPools } = allocation;
  const own = arrayOf(pool);
  const busy = context.fresh('busy', node);
  const check = (holder: N.Variable): N.Statement => {
    const marks = build.when(build.binary('equal', own.slotOf(holder), slot), [
      setFlag(busy, true),
    ]);
    return pool.mixed ? build.when(build.is('array', holder), [marks]) : marks;
  };
  const scans = holdingPools.flatMap((holding) => {
    const [index, item] = [context.fresh('index', node), context.fresh('value', node)];
    return countUp(index, 0, holding.slots * holding.capacity, [
      build.assign(item, build.index(arrayOf(holding).items, index)),
      check(item),
    ]);
  });
  const limit = context.maxArray;
  const runOut = build.when(build.binary('atLeast', slot, firstSlot + slots), [
    build.stop(
      error('bounded', node, say('tooManyArrays', { limit, option: say('maxArrayControl') })),
    ),
  ]);
  if (allocation.mayRunOut)
    context.warn(
      'bounded',
      node,
      say('arraysBounded', { ...context.named, limit }),
      say('raiseBound', { option: say('maxArrayControl') }),
    );
  const round = [
    build.increment(slot),
    ...(allocation.mayRunOut ? [runOut] : []),
    setFlag(busy, false),
    ...holders.map((name) => check(build.variable(name, node))),
    ...scans,
  ];
  return [build.assign(slot, firstSlot - 1), setFlag(busy, true), build.loop(busy, round)];
}

/** The size of an array that is made in place, after whatever `out` must do to work it out. */
function roomFor(
  { pool, open }: FixedArray,
  node: N.Vector | N.NewArray,
  lower: Rewriter,
  out: N.Statement[],
  context: Context,
): N.Expression {
  if (node.kind === 'NewArray' && node.wasVector) return node.size;
  if (!open) return build.number(pool.capacity, node);
  if (!open.needsFloor) return lower(open.size);
  const [room, { length }] = [context.fresh('size', node), node.elements];
  out.push(
    build.assign(room, lower(open.size)),
    build.when(build.binary('less', room, length), [build.assign(room, length)]),
  );
  return room;
}

/** The statements that make a new array in its pool. */
export function allocate(
  allocation: Allocation,
  lower: Rewriter,
  arrayOf: (pool: Pool) => FixedArray,
  context: Context,
): N.Statement[] {
  const { statement, pool } = allocation;
  const node = mapOperands(allocation.node, lower) as Allocation['node'];
  const array = arrayOf(pool);
  const fill = node.kind === 'NewArray' ? node.fill : undefined;
  const out: N.Statement[] =
    node.kind === 'NewArray' && mustRun(node.size) ? [build.evaluate(node.size)] : [];
  if (array.isBounded) warnOfBound(statement, pool.capacity, context);

  const slot =
    allocation.slots > 1 ? context.fresh('slot', node) : build.number(allocation.firstSlot, node);
  if (slot.kind === 'Variable') out.push(...findFreeSlot(allocation, slot, arrayOf, context));
  if (array.isMadeInPlace) {
    const size = roomFor(array, node, lower, out, context);
    out.push({
      ...build.assign(array.items, build.newArray(size, fill, node.elements), statement),
      declares: statement.declares,
    });
  } else {
    const index = context.fresh('index', node);
    if (fill)
      out.push(
        ...countUp(index, 0, pool.capacity, [
          build.store(array.items, array.position(slot, index), fill),
        ]),
      );
    node.elements.forEach((element, at) =>
      out.push(
        build.store(array.items, array.position(slot, build.number(at, node)), element, statement),
      ),
    );
  }
  out.push(
    ...array.resize(
      slot,
      node.kind === 'NewArray' ? node.size : build.number(node.elements.length, node),
    ),
  );
  return array.isSingle && !pool.mixed
    ? out
    : [...out, build.assign(statement.target, array.handleOf(slot), statement)];
}
