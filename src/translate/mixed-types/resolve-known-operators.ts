// if truthy(n): print("n: " plus n)   →  if n != 0: print("n: " & n)
// print(typed plus 1)                    print(typed plus 1)

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isEquality, isOperation } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { operandsOf } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { negated } from '../rewriting/branching.js';
import { lowerExpressions } from '../rewriting/lower.js';
import { isText } from '../rewriting/pieces.js';

const isTruth = ({ type }: N.Expression): boolean => T.isOnly(type, T.BOOLEAN);

/** `left == right` where the left is a truth value, or the 1 or 0 of one, and the right a literal. */
function withoutLiteralTruth({ operator, left, right }: N.Binary): N.Expression | undefined {
  const holding = (test: N.Expression, holds: boolean) =>
    holds === (operator === 'equal') ? test : negated(test);
  if (right.kind === 'Boolean' && isTruth(left)) return holding(left, right.value);
  const isBit = right.kind === 'Number' && (right.value === 0 || right.value === 1);
  return isBit && left.kind === 'Unary' && left.operator === 'toNumber'
    ? holding(left.operand, right.value === 1)
    : undefined;
}

function binary(node: N.Binary): N.Expression {
  if (isEquality(node.operator)) return withoutLiteralTruth(node) ?? node;
  if (node.operator !== 'plus') return node;
  if (operandsOf(node).some(isText)) return { ...node, operator: 'join' };
  return T.mayBe(node.type, T.TEXT) ? node : { ...node, operator: 'add' };
}

function unary(node: N.Unary): N.Expression {
  const { operator, operand } = node;
  if (operator === 'negate' && operand.kind === 'Number') return build.number(-operand.value, node);
  if (operator === 'negate' && isOperation(operand, 'negate')) return (operand as N.Unary).operand;
  if (operator === 'nonzero' || (operator === 'truthy' && T.isOnly(operand.type, T.NUMBER)))
    return binary(build.binary('unequal', operand, 0));
  if (operator !== 'truthy') return node;
  if (isTruth(operand)) return operand;
  if (isText(operand)) return build.binary('unequal', operand, build.text('', operand));
  return T.isOnly(operand.type, T.ARRAY | T.NULL)
    ? build.binary('unequal', operand, build.nothing(operand))
    : node;
}

/** Leaves an operator dynamic only where the kinds of its operands are not known. */
export const resolveKnownOperators: Pass = {
  name: 'resolve known operators',
  purpose: 'need',
  after: {
    'prove numeric reads': 'more operands have one kind by then',
  },
  isFor: ({ targetKeepsOperators }) => targetKeepsOperators,
  removes: ['nonzero'],
  worksOn: 'anything',
  run: (program) =>
    lowerExpressions(typed(program), (node) =>
      node.kind === 'Binary' ? binary(node) : node.kind === 'Unary' ? unary(node) : node,
    ),
};
