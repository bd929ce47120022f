import { offsetOf } from '../../analysis/counting.js';
import { INT_MIN, LIMITS } from '../../model/limits.js';
import type * as N from '../../model/nodes.js';
import { functionsOf, parameterNames } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { eachExpression, someExpression, someStatement } from '../../model/walk.js';
import type { Growth } from './growth.js';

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
  const position = parameterNames(owner).indexOf(node.name);
  const isGivenOther = (caller: N.FunctionDefinition) =>
    someExpression(
      caller.body,
      (call) =>
        call.kind === 'Call' &&
        call.name === owner.name &&
        !isTypedCount(call.args[position]!, caller, program, seen),
    );
  return (
    !(position >= 0 && functionsOf(program).some(isGivenOther)) &&
    !someStatement(
      owner.body,
      (it) =>
        it.kind === 'Assign' &&
        it.target.name === node.name &&
        !isTypedCount(it.value, owner, program, seen),
    )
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

/** Whether the arrays of these sites are used only in what follows a statement of a block. */
export function isUsedOnlyAfter(
  { owner, block, at }: Pick<Growth, 'owner' | 'block' | 'at'>,
  sites: readonly number[],
): boolean {
  const usesIn = (body: readonly N.Statement[]) => {
    let count = 0;
    eachExpression(body, ({ type }) => type!.sites.some((site) => sites.includes(site)) && count++);
    return count;
  };
  return usesIn(owner.body) === usesIn(block.slice(at));
}
