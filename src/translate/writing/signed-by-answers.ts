import { isNeverNegative } from '../../exports/facts/numbers.js';
import type * as N from '../../model/elaborated.js';
import { ORDINARY } from '../../model/limits.js';
import { isOperation } from '../../model/queries.js';
import { typed } from '../facts/typed.js';
import { lowerExpressions } from '../rewriting/lower.js';

const mindsSigns = (node: N.Expression): node is N.Binary =>
  isOperation(node, 'remainder', 'flooredRemainder', 'quotient', 'divide', 'power');

/** A typed program, with a mark on each operation whose operands are negative only if an answer is. */
export function withSignsOfAnswers(program: N.Program): N.Program {
  const unsigned = lowerExpressions(program, (node) =>
    node.kind === 'Read' && (node.as === 'int' || node.as === 'number')
      ? { ...node, within: { min: 0, max: ORDINARY.largest } }
      : node,
  );
  if (unsigned.body === program.body) return program;
  // Both programs have the same shape, so they are gone through in the same order.
  const marks: boolean[] = [];
  lowerExpressions(typed(unsigned), (node) => {
    if (mindsSigns(node)) marks.push(isNeverNegative(node.left) && isNeverNegative(node.right));
    return node;
  });
  let next = 0;
  return lowerExpressions(program, (node) =>
    mindsSigns(node) && marks[next++] ? { ...node, isSignedByAnswer: true } : node,
  );
}
