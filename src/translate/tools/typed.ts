import { inferTypes } from '../../analysis/infer/infer-types.js';
import type * as N from '../../model/nodes.js';
import { mapFunctions, rewriteExpressions, rewriteStatements } from '../../model/rewrite.js';
import { someExpression } from '../../model/walk.js';

/** The bodies whose types are up to date. No pass changes a body in place. */
const current = new WeakSet<N.Statement[]>();

export function markTyped(program: N.Program): N.Program {
  current.add(program.body);
  return program;
}

export const typed = (program: N.Program): N.Program =>
  current.has(program.body) ? program : markTyped(inferTypes(program).program);

export const uses = (program: N.Program, test: (node: N.Expression) => boolean): boolean =>
  someExpression(program.body, test);

export const isOperation = (
  node: N.Expression | N.Statement,
  ...operators: (N.BinaryOperator | N.UnaryOperator)[]
): boolean => 'operator' in node && operators.includes(node.operator);

export const isAllocation = (node: N.Expression): node is N.Vector | N.NewArray =>
  node.kind === 'Vector' || node.kind === 'NewArray';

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
