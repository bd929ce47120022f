import type * as N from '../../model/nodes.js';
import { isAllocation } from '../../model/queries.js';
import { eachExpression, eachStatement } from '../../model/walk.js';

/** All that is ever put in a vector, and so all that a printed one may show. */
export function elementsIn({ body }: N.Program): N.Expression[] {
  const elements: N.Expression[] = [];
  eachStatement(body, (node) => node.kind === 'Store' && elements.push(node.value));
  eachExpression(
    body,
    (node) => isAllocation(node) && node.elements.forEach((it) => elements.push(it)),
  );
  return elements;
}
