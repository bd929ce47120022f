// if truthy(n): print("n: " plus n)   →  if n != 0: print("n: " & n)
// print(n > 1)                           print(n > 1 ? "vdd" : "falso")

import { has } from '../../analysis/constructs.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isEquality, isOperation, mustRun, uses } from '../../model/queries.js';
import { mapExpressions, withOperator } from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { operandsOf } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions, lowerStatements } from '../rewriting/lower.js';
import { isText } from '../rewriting/pieces.js';

const isNull = ({ type }: N.Expression): boolean => type?.bits === T.NULL;

/** The outcome of an equality that the kinds alone decide. */
function decided(node: N.Expression): boolean | undefined {
  if (node.kind !== 'Binary' || !isEquality(node.operator)) return undefined;
  if (isNull(node.left) && isNull(node.right)) return node.operator === 'equal';
  if ((node.left.type?.bits ?? 0) & (node.right.type?.bits ?? 0)) return undefined;
  const right = T.kindsOf(node.right.type);
  const left = T.kindsOf(node.left.type);
  return left.length === 0 || right.length === 0 || left.some((kind) => right.includes(kind))
    ? undefined
    : node.operator === 'unequal';
}

function truthOf(operand: N.Expression, truthIsNumber: boolean): N.Expression {
  if (T.isOnly(operand.type, T.BOOLEAN)) return operand;
  if (isNull(operand)) return build.boolean(false, operand);
  return isText(operand)
    ? build.binary('unequal', operand, build.text('', operand))
    : truthIsNumber
      ? build.unary('nonzero', operand)
      : build.binary('unequal', operand, 0);
}

const run: Pass['run'] = (source, context) => {
  const { words, nullWord } = source.semantics;
  const target = context.target.semantics;
  const isDynamic = target.typing === 'dynamic' && target.truth === 'boolean';
  const keepsWords = target.words?.true === words?.true;

  const shown = (node: N.Expression): N.Expression => {
    if (isNull(node)) return build.text(nullWord!, node);
    if (!T.isOnly(node.type, T.BOOLEAN) || keepsWords) return node;
    const [yes, no] = [build.text(words!.true, node), build.text(words!.false, node)];
    return node.kind === 'Boolean' ? (node.value ? yes : no) : build.choose(node, yes, no);
  };

  // An operand whose value is not needed must still be evaluated.
  const isDropped = (node: N.Expression, parent: N.Expression | N.Statement) =>
    (isNull(node) && parent.kind !== 'Return') ||
    (parent.kind === 'Binary' && !isDynamic && decided(parent) !== undefined);
  const dropsOperands =
    context.sourceIsDynamic &&
    uses(typed(source), (node) => isNull(node) || decided(node) !== undefined);
  const program = !dropsOperands
    ? typed(source)
    : hoistAndLower(
        typed(source),
        (node, parent) => isDropped(node, parent) && mustRun(node),
        context,
      );

  const lowered = lowerExpressions(program, (node) => {
    if (node.kind === 'Unary' && node.operator === 'truthy')
      return truthOf(node.operand, target.truth === 'number');
    if (node.kind === 'Unary' && node.operator === 'nonzero' && target.truth === 'boolean')
      return build.binary('unequal', node.operand, 0);
    if (node.kind === 'Unary' && node.operator === 'toNumber' && target.truth === 'boolean')
      return build.choose(node.operand, build.number(1, node), build.number(0, node));
    if (node.kind !== 'Binary') return node;
    const outcome = isDynamic ? undefined : decided(node);
    if (outcome !== undefined) return build.boolean(outcome, node);
    if (node.operator === 'join' || (isOperation(node, 'plus') && operandsOf(node).some(isText)))
      return { ...node, operator: 'join', left: shown(node.left), right: shown(node.right) };
    return node.operator === 'plus' ? withOperator(node, 'add') : node;
  });
  const printed = lowerStatements(lowered, (node) =>
    node.kind === 'Print' ? mapExpressions(node, shown) : node,
  );
  return !has(source, 'Null')
    ? printed
    : lowerExpressions(printed, (node) => (node.kind === 'Null' ? build.number(0, node) : node));
};

/** Says with plain numbers and texts what the source's dynamic operators, truth values and null do. */
export const resolveDynamicOperators: Pass = {
  name: 'resolve dynamic operators',
  purpose: 'need',
  after: {
    'separate kinds': 'each operand must be of one kind',
  },
  isFor: ({ targetKeepsOperators }) => !targetKeepsOperators,
  removes: ['plus', 'truthy', 'Null'],
  worksOn: 'anything',
  run,
};
