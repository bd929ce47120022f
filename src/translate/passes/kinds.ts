import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { isOrdering } from '../../model/queries.js';
import { mapExpressions, mapOperands, rewriteStatements, withBody } from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { eachExpression, eachStatement, expressionsOf, operandsOf } from '../../model/walk.js';
import { refuse, type Context, type Pass } from '../context.js';
import { aspectOf } from '../roles.js';
import { firstOf } from '../tools/conditions.js';
import { hoistAndLower, type Wanted } from '../tools/hoist.js';
import { isText } from '../tools/pieces.js';
import { isOperation, lowerExpressions, typed, uses } from '../tools/typed.js';
import { prune } from './prune.js';
import { withSettledReads } from './settle-reads.js';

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

/** A variable of several kinds becomes one for each, and a tag where the kind is not known. */
function separate(fn: N.FunctionDefinition): N.FunctionDefinition {
  const kinds = new Map<string, Set<T.Kind>>();
  const tagged = new Set<string>();
  const note = ({ name, type }: N.Variable) =>
    T.kindsOf(type).forEach((kind) =>
      kinds.set(name, (kinds.get(name) ?? new Set<T.Kind>()).add(kind)),
    );
  for (const { target } of fn.parameters) note(target);
  eachStatement(fn.body, (node) => node.kind === 'Assign' && note(node.target));
  eachExpression(
    fn.body,
    (node) =>
      node.kind === 'Unary' &&
      node.operator === 'is' &&
      node.operand.kind === 'Variable' &&
      tagged.add(node.operand.name),
  );

  const tagOf = (variable: N.Variable) => build.variable(aspectOf(variable.name, 'kind'), variable);
  const setTag = (variable: N.Variable) =>
    tagged.has(variable.name)
      ? [build.assign(tagOf(variable), T.KINDS.indexOf(T.kindsOf(variable.type)[0]!))]
      : [];
  const part = (variable: N.Variable): N.Variable => {
    const [kind] = T.kindsOf(variable.type);
    const first = [...(kinds.get(variable.name) ?? [])].find((it) => it !== 'null');
    return !kind || !first || kind === first
      ? variable
      : { ...variable, name: aspectOf(variable.name, kind) };
  };
  const lower = (node: N.Expression): N.Expression => {
    if (node.kind === 'Unary' && node.tested && node.operand.kind === 'Variable')
      return build.binary('equal', tagOf(node.operand), T.KINDS.indexOf(node.tested));
    return node.kind === 'Variable' ? part(node) : mapOperands(node, lower);
  };
  const body = rewriteStatements(fn.body, (node) => {
    if (node.kind !== 'Assign') return mapExpressions(node, lower);
    return [
      { ...node, target: part(node.target), value: lower(node.value) },
      ...setTag(node.target),
    ];
  });
  return {
    ...fn,
    parameters: fn.parameters.map((it) => ({ ...it, target: part(it.target) })),
    body: [...fn.parameters.flatMap(({ target }) => setTag(target)), ...body],
  };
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

function split(source: N.Program, context: Context): N.Program {
  let program = source;
  for (let round = 0, unsettled; (unsettled = firstUnsettled(program)); round++) {
    if (round === MAX_ROUNDS)
      refuse('unsettled-type', unsettled, say('unsettledType'), say('oneKind'));
    program = prune(hoistAndLower(program, standsAlone, context, byKind), context);
  }
  return withBody(
    program,
    program.body.map((node) => (node.kind === 'Function' ? separate(node) : node)),
  );
}

/** Leaves every expression with one kind of value, as far as the target needs that. */
export const kinds: Pass = (source, context) => {
  let program = typed(source);
  if (uses(program, (node) => isOperation(node, 'is') || node.type!.bits === 0))
    program = prune(program, context);
  if (context.target.semantics.typing === 'dynamic') {
    const needed = context.profile.original?.joinsOnlyInPrints
      ? (node: N.Expression) => isMixed(node) && node.type!.reads.length === 0
      : () => false;
    if (uses(program, (node) => needsKind(node, program.semantics) || needed(node)))
      program = split(
        prune(
          withSettledReads(program, context, () => true),
          context,
        ),
        context,
      );
  } else program = split(program, context);
  const isWrapper = (node: N.Expression): node is N.Unary => isOperation(node, 'handle', 'slot');
  return uses(program, isWrapper)
    ? lowerExpressions(program, (node) => (isWrapper(node) ? node.operand : node))
    : program;
};
