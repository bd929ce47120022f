// print(x + 1)   →  if x is number: print(x + 1)
//                   else: print(x + 1)

import { has } from '../../analysis/constructs.js';
import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isOperation, isOrdering, uses } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { eachExpression, expressionsOf, operandsOf } from '../../model/walk.js';
import { refuse } from '../context.js';
import { inferred, typed } from '../facts/typed.js';
import type { Condition, Pass } from '../pass.js';
import { firstOf } from '../rewriting/branching.js';
import { hoistAndLower, type Wanted } from '../rewriting/hoist.js';
import { isText } from '../rewriting/pieces.js';

const MAX_ROUNDS = 4;

const isMixed = (node: N.Expression): boolean => T.isMixed(node.type);

/** Whether a target whose variables hold a number or a text would still need to know which. */
function needsKind(node: N.Expression, { ordersTexts }: N.Program['semantics']): boolean {
  if (isMixed(node) && node.type!.bits !== (T.NUMBER | T.TEXT)) return true;
  if (!('operator' in node) || !operandsOf(node).some(isMixed)) return false;
  return (
    isOperation(node, 'truthy', 'length', 'is') ||
    (isOrdering(node.operator) && ordersTexts) ||
    (node.operator === 'plus' && !operandsOf(node).some(isText))
  );
}

const hasMixedOperand = (node: N.Expression): boolean =>
  !isOperation(node, 'is') && operandsOf(node).some(isMixed);

const standsAlone: Wanted = (node, parent) =>
  hasMixedOperand(node) ||
  (isMixed(node) &&
    (node.kind !== 'Variable' || (parent.kind === 'Print' && parent.parts.length > 1)));

/** Repeats a statement for each kind that its variables may have, under the tests that tell. */
function byKind(node: N.Statement): N.Statement[] {
  if (node.kind === 'If' || node.kind === 'While') return [node];
  const operands = expressionsOf(node).flatMap((value) =>
    hasMixedOperand(value) ? operandsOf(value) : [value],
  );
  const variables = new Map(
    operands.flatMap((operand) =>
      operand.kind === 'Variable' && isMixed(operand) ? [[operand.name, operand]] : [],
    ),
  );
  return [...variables.values()].reduce<N.Statement[]>(
    (body, variable) =>
      firstOf(T.kindsOf(variable.type).map((kind) => ({ test: build.is(kind, variable), body }))),
    [node],
  );
}

function firstUnsettled(program: N.Program): N.Expression | undefined {
  const tested = new Set<N.Expression>();
  let found: N.Expression | undefined;
  eachExpression(program.body, (node) => {
    if (node.kind === 'Unary' && node.operator === 'is') tested.add(node.operand);
    if (isMixed(node) && !tested.has(node)) found ??= node;
  });
  return found;
}

/** Whether the arrays' lowering has left kind tests, or values that cannot be, for pruning to settle. */
export const hasLooseEnds: Condition = (program) =>
  has(program, 'is') ||
  (inferred(program).facts.mayFail && uses(typed(program), ({ type }) => type!.bits === 0));

/** Whether the target must be told the kind of each value. */
export const needsOneKind: Condition = (source, { target, profile }) =>
  target.semantics.typing !== 'dynamic' ||
  uses(
    typed(source),
    (node) =>
      needsKind(node, source.semantics) ||
      (profile.original?.joinsOnlyInPrints === true &&
        isMixed(node) &&
        node.type!.reads.length === 0),
  );

export const hasMixedValues: Condition = (program, _, round) => {
  const unsettled = inferred(program).facts.mayMix ? firstUnsettled(typed(program)) : undefined;
  if (unsettled && round === MAX_ROUNDS)
    refuse('unsettled-type', unsettled, say('unsettledType'), say('oneKind'));
  return unsettled !== undefined;
};

/** Each statement that uses a value of several kinds is written once for each of them. */
export const branchOnKinds: Pass = {
  name: 'branch on kinds',
  purpose: 'need',
  after: {
    'settle all reads': 'an answer of one kind needs no branch',
    'split arrays': 'each element can have a tag of its own',
  },
  removes: [],
  worksOn: 'anything',
  run: (program, context) => hoistAndLower(typed(program), standsAlone, context, byKind),
};
