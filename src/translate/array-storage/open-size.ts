import { changes, changesFrom } from '../../analysis/changes.js';
import type { Typed } from '../../analysis/infer/infer-types.js';
import type * as N from '../../model/elaborated.js';
import * as T from '../../model/type.js';
import type { Growth } from '../facts/growth.js';
import { coversStart, hasWholeSize, isUsedOnlyAfter } from '../facts/sizes.js';
import type { Pool } from '../facts/storage-plan.js';

/** The size of a real array, taken from the bound of the loop that fills it. */
export interface OpenSize {
  size: N.Expression;
  /** It may be less than the number of elements that the array starts with. */
  needsFloor: boolean;
  /** It is the vector's length too, whenever that is asked. */
  isLength: boolean;
}

/** For a vector that has a pool to itself, and whose size is known where it is made. */
export function openSizeOf(
  pool: Pool,
  growth: Growth | undefined,
  types: Typed,
): OpenSize | undefined {
  const { program, facts } = types;
  if (!growth || pool.slots > 1 || pool.searched || pool.mixed || pool.length !== undefined)
    return undefined;
  const { allocation, block, at, loopAt, size, others, isFull, isSealed } = growth;
  const { type } = allocation.value;
  const between = block.slice(at + 1, loopAt);
  const fits =
    !changes(between, size, types) &&
    others.length === 0 &&
    hasWholeSize(growth) &&
    !T.isMixed(facts.elementOf(type)) &&
    // The array is declared where it is made.
    isUsedOnlyAfter(growth, type!.sites);
  if (!fits) return undefined;
  const needsFloor = !coversStart(growth, program);
  const isSteady = !changesFrom(block, at, size);
  return { size, needsFloor, isLength: isFull && isSealed && isSteady && !needsFloor };
}
