import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { isShortCircuit } from '../../model/queries.js';
import type { Pass } from '../context.js';
import { opposite } from '../tools/conditions.js';
import { isOperation, lowerExpressions, typed, uses } from '../tools/typed.js';

function negation(test: N.Expression): N.Expression {
  if (isShortCircuit(test))
    return build.binary(
      test.operator === 'and' ? 'or' : 'and',
      negation(test.left),
      negation(test.right),
      test,
    );
  return opposite(test) ?? build.binary('equal', test, build.boolean(false, test));
}

/** For a target with no `not`. */
export const negations: Pass = (program) =>
  uses(program, (node) => isOperation(node, 'not'))
    ? lowerExpressions(typed(program), (node) =>
        node.kind === 'Unary' && node.operator === 'not' ? negation(node.operand) : node,
      )
    : program;
