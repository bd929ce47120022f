import type * as N from '../../model/nodes.js';
import type { Assumptions } from '../export.js';
import { isNeverNegative, mayBeZero } from './numbers.js';
import { dropsFraction, truncatedDividend } from './rounding.js';
import { spread, type TraitRule } from './spread.js';

const makesMinusZero: TraitRule = (node, has) => {
  if (node.kind === 'Number') return Object.is(node.value, -0);
  if (!mayBeZero(node)) return false;
  if (node.kind === 'Unary') return node.operator === 'negate';
  if (node.kind !== 'Binary') return node.kind === 'Read';
  const { operator, left, right } = node;
  const isSigned = (operand: N.Expression) => has(operand) || !isNeverNegative(operand);
  if (operator === 'add' || operator === 'plus') return has(left) && has(right);
  // These two are written with `Math.trunc`, which keeps the sign of what it is given.
  if (dropsFraction(node)) return isSigned(left);
  const dividend = truncatedDividend(node);
  if (dividend) return isSigned(dividend) || isSigned(right);
  if (operator === 'subtract') return has(left) && mayBeZero(right);
  return (
    isSigned(left) || (isSigned(right) && ['multiply', 'divide', 'quotient'].includes(operator))
  );
};

/** The expressions that may be minus zero, which the sources print without its sign. */
export const minusZeroesOf = (
  program: N.Program,
  { ordinaryInput }: Assumptions,
): ReadonlySet<N.Expression> =>
  spread(
    program,
    (node, has) => !(ordinaryInput && node.kind === 'Read') && makesMinusZero(node, has),
  );
