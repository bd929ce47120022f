import type * as N from '../../../model/elaborated.js';
import { eachStatement } from '../../../model/walk.js';
import { largestSize, mayBeFraction } from '../ranges.js';

/** A variable that still shrinks after so many walks is taken to shrink without end. */
const PATIENT_WALKS = 3;

/** No value of the expression, zero aside, is nearer to zero than this. */
export type LeastSize = (node: N.Expression) => number;

/** A range that starts at zero does not show that a whole number over 5 is never tiny. This does. */
export function leastSizesIn(body: readonly N.Statement[]): LeastSize {
  const ofVariables = new Map<string, number>();

  function fromOperands(node: N.Expression): number {
    if (node.kind === 'Variable') return ofVariables.get(node.name) ?? Infinity;
    if (node.kind === 'Unary') return leastSize(node.operand);
    if (node.kind !== 'Binary') return 0;
    if (node.operator === 'multiply') return leastSize(node.left) * leastSize(node.right) || 0;
    return (node.operator === 'divide' && leastSize(node.left) / largestSize(node.right)) || 0;
  }

  const leastSize: LeastSize = (node) =>
    mayBeFraction(node) ? Math.max(node.type!.min, -node.type!.max, fromOperands(node)) : 1;

  for (let walk = 0, hasShrunk = true; hasShrunk; walk++) {
    hasShrunk = false;
    eachStatement(body, (node) => {
      if (node.kind !== 'Assign') return;
      const size = leastSize(node.value);
      if (size >= (ofVariables.get(node.target.name) ?? Infinity)) return;
      ofVariables.set(node.target.name, walk < PATIENT_WALKS ? size : 0);
      hasShrunk = true;
    });
  }
  return leastSize;
}
