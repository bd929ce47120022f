import { LIMITS } from '../../model/limits.js';
import type { Comparison, Expression } from '../../model/nodes.js';
import { isComparison, isShortCircuit, MIRRORED, OPPOSITE } from '../../model/queries.js';
import * as T from '../../model/type.js';
import type { Environment } from './environment.js';
import { numbers, restricted, within } from './lattice.js';
import { boundsWhere } from './ranges.js';

function keepKinds(node: Expression, bits: number, env: Environment): void {
  if (node.kind !== 'Variable') return;
  const slot = env.slotOf(node.name);
  if (slot.type.bits & bits & ~T.UNASSIGNED) env.set(slot, restricted(slot.type, bits));
}

function narrow(
  node: Expression,
  comparison: Comparison,
  other: T.Type | undefined,
  env: Environment,
): void {
  if (node.kind !== 'Variable') return;
  if (other?.bits === T.NULL && (comparison === 'equal' || comparison === 'unequal')) {
    keepKinds(node, comparison === 'equal' ? T.NULL : ~T.NULL, env);
  }
  const slot = env.slotOf(node.name);
  const { type } = slot;
  if (!T.isOnly(type, T.NUMBER) || !T.isOnly(other, T.NUMBER)) return;
  const { min, max } = boundsWhere(type, comparison, other);
  if (min <= max && (min !== type.min || max !== type.max)) env.set(slot, within(type, min, max));
}

/**
 * Narrows the variables of a test, whose type is already inferred, to what its outcome implies. An
 * impossible outcome narrows nothing: that branch is still translated, so it still needs types.
 */
export function assume(test: Expression, outcome: boolean, env: Environment): void {
  if (test.kind === 'Unary') {
    if (test.operator === 'not') assume(test.operand, !outcome, env);
    else if (test.tested)
      keepKinds(test.operand, outcome ? T.KIND_BITS[test.tested] : ~T.KIND_BITS[test.tested], env);
    else if (test.operator === 'truthy' && outcome) keepKinds(test.operand, ~T.NULL, env);
    else if (test.operator === 'nonzero')
      narrow(test.operand, outcome ? 'unequal' : 'equal', numbers(0, 0, T.WHOLE), env);
  } else if (isShortCircuit(test)) {
    if (outcome !== (test.operator === 'and')) return;
    assume(test.left, outcome, env);
    assume(test.right, outcome, env);
  } else if (test.kind === 'Binary' && isComparison(test.operator)) {
    const { left, right } = test;
    const comparison = outcome ? test.operator : OPPOSITE[test.operator];
    // NaN fails every comparison but `unequal`.
    const mayHideNaN =
      (!outcome || comparison === 'unequal') && (T.mayBeNaN(left.type) || T.mayBeNaN(right.type));
    if (mayHideNaN) return;
    narrow(left, comparison, right.type, env);
    narrow(right, MIRRORED[comparison], left.type, env);
  }
}

/** Any other size of an array stops the program. */
export function assumeValidSize(size: Expression, env: Environment): void {
  narrow(size, 'atLeast', numbers(0, 0, T.WHOLE), env);
  narrow(size, 'atMost', numbers(0, LIMITS.arrayLength, T.WHOLE), env);
}
