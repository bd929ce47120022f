import type { Expression, Statement } from '../model/nodes.js';
import { isStop } from '../model/queries.js';
import { bodiesOf } from '../model/walk.js';

export function isLiterallyTrue(test: Expression): boolean {
  if (test.kind === 'Unary' && (test.operator === 'truthy' || test.operator === 'nonzero'))
    return isLiterallyTrue(test.operand);
  return (test.kind === 'Boolean' || test.kind === 'Number') && Boolean(test.value);
}

/** Whether a `break` in this body would leave the loop that the body belongs to. */
export const hasBreak = (body: readonly Statement[]): boolean =>
  body.some(
    (node) => node.kind === 'Break' || (node.kind === 'If' && bodiesOf(node).some(hasBreak)),
  );

/** Whether, going by its form alone, control can reach the statement after this one. */
export function completes(node: Statement): boolean {
  switch (node.kind) {
    case 'Return':
    case 'Break':
      return false;
    case 'If':
      return (
        node.branches.at(-1)!.test !== undefined ||
        node.branches.some(({ body }) => body.every(completes))
      );
    case 'While':
    case 'For':
      return !isLiterallyTrue(node.test) || hasBreak(node.body);
    default:
      return !isStop(node);
  }
}
