import type * as N from '../../model/nodes.js';
import { mapFunctions, rewriteExpressions, rewriteStatements } from '../../model/rewrite.js';

/** Operands first. A replacement takes the type of what it replaces, unless it has one. */
export const lowerExpressions = (
  program: N.Program,
  lower: (node: N.Expression) => N.Expression,
): N.Program =>
  mapFunctions(program, ({ body }) =>
    rewriteExpressions(body, (node) => {
      const lowered = lower(node);
      return lowered.type || !node.type ? lowered : { ...lowered, type: node.type };
    }),
  );

export const lowerStatements = (
  program: N.Program,
  lower: (node: N.Statement) => N.Statement | N.Statement[],
): N.Program => mapFunctions(program, ({ body }) => rewriteStatements(body, lower));
