// v = array(n)   →  if n > 32: stop
//                   v = array(n)

import { changes } from '../../analysis/changes.js';
import { has } from '../../analysis/constructs.js';
import { offsetOf } from '../../analysis/counting.js';
import type { Typed } from '../../analysis/infer/infer-types.js';
import { NEVER } from '../../analysis/infer/lattice.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isAllocation, mustRun } from '../../model/queries.js';
import { mapBodies, mapFunctions, mapList } from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { someStatement } from '../../model/walk.js';
import { Context } from '../context.js';
import { longestUnbounded, sideBound, stopAtBound, warnOfBound } from '../facts/bounds.js';
import { growthsIn } from '../facts/growth.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';

/** Each check needs a new inference; the arrays that are left are checked at each access. */
const MAX_CHECKS = 12;

interface Check {
  array: N.Assign;
  limit: number;
  test: N.Expression;
  /** The statement that must not run without it. */
  before: N.Statement;
}

/** For a size that is a variable, give or take a number, and that may or may not pass the limit. */
function passing(size: N.Expression, limit: number, roundsDown: boolean): N.Expression | undefined {
  const { base, offset } = offsetOf(size);
  const { type } = base;
  if (base.kind !== 'Variable' || !T.isOnly(type, T.NUMBER) || T.mayBeNaN(type)) return undefined;
  const most = limit - offset;
  if (type.max <= most || type.min > most) return undefined;
  return roundsDown && !T.isWhole(type)
    ? build.binary('atLeast', base, most + 1)
    : build.binary('greater', base, most);
}

/** The places of the vectors that make up a matrix whose height and width are both open. */
function openSides({ facts }: Typed, context: Context): Set<number | undefined> {
  const isOpen = (site: number) => {
    const { min, max } = facts.lengthOf({ ...NEVER, sites: [site] });
    return min < max && max > context.maxArray;
  };
  return new Set(
    facts.sites
      .flatMap(({ element }, site) =>
        isOpen(site) && element.type.sites.some(isOpen) ? [site, ...element.type.sites] : [],
      )
      .map((site) => facts.sites[site]!.node?.start),
  );
}

function nextCheck(
  types: Typed,
  limitOf: (array: N.Expression) => number,
  context: Context,
): Check | undefined {
  const growths = growthsIn(types);
  let found: Check | undefined;
  someStatement(types.program.body, (array) => {
    if (array.kind !== 'Assign' || !isAllocation(array.value)) return false;
    const growth = growths.get(array.value);
    const size = array.value.kind === 'NewArray' ? array.value.size : growth?.isFull && growth.size;
    const limit = limitOf(array.value);
    const isKnown =
      types.facts.lengthOf(array.value.type).max <= longestUnbounded(context) &&
      limit === context.maxArray;
    const test = size && !isKnown && passing(size, limit, growth?.isInclusive === true);
    if (test) found = { array, limit, test, before: growth?.loop ?? array };
    return found !== undefined;
  });
  return found;
}

/** The check goes above the loops that leave the size alone, so that it holds for all that follows them. */
function withCheck(block: N.Statement[], { array, limit, test, before }: Check): N.Statement[] {
  const holds = (node: N.Statement): boolean =>
    node === before ||
    (node.kind === 'While' && node.body.some(holds) && !changes(node.body, test));
  let at = block.findIndex(holds);
  if (at < 0)
    return mapList(block, (node) =>
      mapBodies(node, (inner) => withCheck(inner, { array, limit, test, before })),
    );
  const isQuiet = (node: N.Statement | undefined) =>
    node?.kind === 'Comment'
      ? !node.sameLine
      : node?.kind === 'Assign' && !mustRun(node.value) && !changes([node], test);
  while (isQuiet(block[at - 1])) at--;
  return block.toSpliced(at, 0, build.when(test, [stopAtBound(array, limit)]));
}

/**
 * Where elements become variables, a size that is not known is compared with the bound once. Inference
 * then proves most indexes to be within it.
 */
export const checkSizes: Pass = {
  name: 'check sizes',
  purpose: 'readability',
  after: {
    'size vectors': 'a size that is known needs no check',
  },
  isFor: ({ profile, source }) => profile.arrays === 'none' && has(source, 'Vector', 'NewArray'),
  removes: [],
  worksOn: ['Vector', 'NewArray'],
  run(source, context) {
    let types = inferred(source);
    const sides = openSides(types, context);
    const limitOf = ({ start }: N.Expression) =>
      sides.has(start) ? sideBound(context) : context.maxArray;
    for (
      let count = 0, check;
      count < MAX_CHECKS && (check = nextCheck(types, limitOf, context));
      count++
    ) {
      const made: Check = check;
      warnOfBound(made.array, made.limit, context);
      types = inferred(mapFunctions(types.program, ({ body }) => withCheck(body, made)));
    }
    return types.program;
  },
};
