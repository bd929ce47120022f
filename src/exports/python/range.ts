import { changes, type Surroundings } from '../../analysis/changes.js';
import { fixedStepOf } from '../../analysis/counting.js';
import type * as N from '../../model/nodes.js';
import { assignedIn, isOrdering, isVariable, MIRRORED } from '../../model/queries.js';
import { isWhole } from '../../model/type.js';
import { magnitudeOf } from '../facts/numbers.js';
import { Numbers } from './numbers.js';

export interface Range {
  start: N.Expression;
  bound: N.Expression;
  inclusive: boolean;
  by: number;
}

/** The `range` that a counted loop goes through, if its bound and its counter change in no other way. */
export function rangeOf(loop: N.For, around: Surroundings, { isInt }: Numbers): Range | undefined {
  const { init, test, body } = loop;
  const { name } = init.target;
  const by = fixedStepOf(loop.step);
  if (
    !loop.ownsCounter ||
    !by ||
    !Number.isSafeInteger(by) ||
    !isInt(init.value) ||
    !isWhole(init.value.type)
  )
    return undefined;
  if (test.kind !== 'Binary' || !isOrdering(test.operator)) return undefined;
  const isMirrored = !isVariable(test.left, name);
  if (isMirrored && !isVariable(test.right, name)) return undefined;
  const bound = isMirrored ? test.left : test.right;
  const operator = isMirrored ? MIRRORED[test.operator as N.Comparison] : test.operator;
  if (by > 0 !== (operator === 'less' || operator === 'atMost')) return undefined;

  const isFixed = !assignedIn(body).has(name) && !changes([loop], bound, around);
  return isFixed && (isInt(bound) || magnitudeOf(bound) < Infinity)
    ? { start: init.value, bound, inclusive: operator === 'atMost' || operator === 'atLeast', by }
    : undefined;
}
