import { offsetOf } from '../../analysis/counting.js';
import type * as N from '../../model/elaborated.js';
import { addTo, cached } from '../../model/groups.js';
import { INT_MIN, LIMITS } from '../../model/limits.js';
import { parameterNames } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { eachExpression, eachStatement } from '../../model/walk.js';
import type { Growth } from './growth.js';

/** All that is assigned or passed to each variable, by its function and name. */
const givenIn = cached((body: readonly N.Statement[]) => {
  const functions = body.filter((node) => node.kind === 'Function');
  const parameters = new Map(functions.map((fn) => [fn.name, parameterNames(fn)]));
  const given = new Map<string, { value: N.Expression; owner: N.FunctionDefinition }[]>();
  for (const owner of functions) {
    eachStatement(owner.body, (node) => {
      if (node.kind === 'Assign')
        addTo(given, `${owner.name} ${node.target.name}`, { value: node.value, owner });
    });
    eachExpression(owner.body, (node) => {
      if (node.kind !== 'Call') return;
      node.args.forEach((value, at) =>
        addTo(given, `${node.name} ${parameters.get(node.name)![at]}`, { value, owner }),
      );
    });
  }
  return given;
});

/** Whether a variable only ever holds what was typed in as a count, which the user was told must not be negative. */
function isTypedCount(
  node: N.Expression,
  owner: N.FunctionDefinition,
  program: N.Program,
  seen = new Set<string>(),
): boolean {
  if (node.kind !== 'Variable')
    return node.kind === 'Read' ? node.isCount === true : T.isWithin(node.type, 0, Infinity);
  const key = `${owner.name} ${node.name}`;
  if (seen.has(key)) return true;
  seen.add(key);
  return (givenIn(program.body).get(key) ?? []).every((it) =>
    isTypedCount(it.value, it.owner, program, seen),
  );
}

/** Whether a growth's `size` can be that of an array: a whole number that is not far beyond any array. */
export const hasWholeSize = ({ bound, isFull }: Growth): boolean =>
  T.isWhole(bound.type) &&
  T.isWithin(bound.type, 2 * INT_MIN, isFull ? Infinity : LIMITS.arrayLength);

/** Whether it is never less than the elements that the vector starts with. */
export function coversStart(
  { allocation, size, bound, owner }: Growth,
  program: N.Program,
): boolean {
  const first = allocation.value.elements.length;
  const shift = offsetOf(size).offset - offsetOf(bound).offset;
  const { base, offset } = offsetOf(size);
  return (
    bound.type!.min + shift >= first || (offset >= first && isTypedCount(base, owner, program))
  );
}

/** For each site, the place in the block of each use of its arrays. */
const usesIn = cached((block: readonly N.Statement[]) => {
  const uses = new Map<number, number[]>();
  block.forEach((node, at) =>
    eachExpression([node], ({ type }) => type!.sites.forEach((site) => addTo(uses, site, at))),
  );
  return uses;
});

/** Whether the arrays of these sites are used only in what follows a statement of a block. */
export const isUsedOnlyAfter = (
  { owner, block, at }: Pick<Growth, 'owner' | 'block' | 'at'>,
  sites: readonly number[],
): boolean =>
  sites.every((site) => {
    const places = usesIn(block).get(site) ?? [];
    return places.length === (usesIn(owner.body).get(site)?.length ?? 0) && (places[0] ?? at) >= at;
  });
