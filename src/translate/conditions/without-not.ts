import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isShortCircuit } from '../../model/queries.js';
import { opposite } from '../rewriting/branching.js';
import { lowerExpressions } from '../rewriting/lower.js';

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

export const withoutNot = (program: N.Program): N.Program =>
  lowerExpressions(program, (node) =>
    node.kind === 'Unary' && node.operator === 'not' ? negation(node.operand) : node,
  );
