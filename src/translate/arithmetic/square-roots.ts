import { changes } from '../../analysis/changes.js';
import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isTemporary, writtenName } from '../../model/names.js';
import { functionsOf, isAtom, isVariable, mustRun, uses } from '../../model/queries.js';
import {
  mapExpressions,
  mapFunctions,
  mapOperands,
  rewriteStatements,
  substitute,
  withBody,
  type Rewriter,
} from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { eachExpression, somePart } from '../../model/walk.js';
import type { Context } from '../context.js';
import { hoistAndLower, hoistIn, type Wanted } from '../rewriting/hoist.js';
import { lowerExpressions } from '../rewriting/lower.js';
import { newton, type Radicand } from './newton.js';
import { leftSignsIn, NEGATIVE } from './signs.js';

const isRoot = (node: N.Expression | N.Statement): node is N.Binary =>
  node.kind === 'Binary' && node.operator === 'power' && T.constantOf(node.right.type) === 0.5;

/** The exponent is left out, so whatever else it does needs a statement. */
const isBusyExponent: Wanted = (node, parent) =>
  isRoot(parent) && node === parent.right && mustRun(node);

const radicandOf = ({ left }: N.Binary, signs: number): Radicand => ({
  signs,
  endless: (signs & NEGATIVE) !== 0 && !T.isWithin(left.type, -Number.MAX_VALUE, Infinity),
});

/** One function, ready for whatever any of its calls may give it. */
function withHelper(source: N.Program, context: Context): N.Program {
  const program = hoistAndLower(source, isBusyExponent, context);
  const roots = functionsOf(program).flatMap(({ body }) => [...leftSignsIn(body, isRoot)]);
  const radicand = roots
    .map(([node, signs]) => radicandOf(node, signs))
    .reduce((a, b) => ({ signs: a.signs | b.signs, endless: a.endless || b.endless }));
  const [at] = roots[0]!;
  const [value, root] = [context.fresh('value', at), context.fresh('root', at)];
  const helper = build.define(
    context.unique('@squareRoot'),
    [build.parameter(value)],
    [...newton(root, value, radicand, context), build.giveBack(root, at)],
    at,
  );
  const calling = lowerExpressions(program, (node) =>
    isRoot(node) ? build.call(helper.name, [node.left], node) : node,
  );
  return withBody(calling, [helper, ...calling.body]);
}

/** `while d <= n ^ 0.5` finds the root once, unless the loop changes `n`. */
function withSteadyRootsFirst(loop: N.While, context: Context): N.Statement[] {
  const before: N.Statement[] = [];
  const isSteady = (node: N.Expression) =>
    !mustRun(node) &&
    !changes([loop], node) &&
    !somePart(
      node,
      (part) => !T.isOnly(part.type, T.NUMBER) || (part.kind === 'Variable' && !!part.unassigned),
    );
  const takeOut: Rewriter = (node) => {
    if (!isRoot(node) || !isSteady(node.left) || mustRun(node.right))
      return mapOperands(node, takeOut);
    const root = { ...context.fresh('root', node), type: node.type };
    before.push(build.assign(root, node));
    return root;
  };
  const rest = mapExpressions(loop, takeOut);
  return [...before, rest];
}

function withIterations(source: N.Statement[], context: Context): N.Statement[] {
  const body = hoistIn(
    rewriteStatements(source, (node) =>
      node.kind === 'While' ? withSteadyRootsFirst(node, context) : node,
    ),
    (node, parent) =>
      isRoot(node) ||
      isBusyExponent(node, parent) ||
      (isRoot(parent) && node === parent.left && !isAtom(node)),
    context,
  );
  const signs = leftSignsIn(body, isRoot);
  const names = new Map<string, N.Variable>();
  const lowered = rewriteStatements(body, (node) => {
    if ((node.kind !== 'Assign' && node.kind !== 'Evaluate') || !isRoot(node.value)) return node;
    if (node.kind === 'Evaluate') return [];
    const { target, value } = node;
    if (isTemporary(target.name) && writtenName(target.name) === '@value')
      names.set(target.name, context.fresh('root', value));
    const root = isVariable(value.left, target.name) ? context.fresh('root', value) : target;
    return [
      ...newton(root, value.left, radicandOf(value, signs.get(value)!), context),
      ...(root === target ? [] : [{ ...node, value: root }]),
    ];
  });
  return substitute(lowered, (name) => names.get(name));
}

/** A typed program, with Newton's iteration in place of each power of 0.5. */
export function withoutSquareRoots(program: N.Program, context: Context): N.Program {
  if (!uses(program, isRoot)) return program;
  eachExpression(program.body, (node) => {
    if (!isRoot(node)) return;
    const constant = T.constantOf(node.left.type) ?? NaN;
    const isExact =
      Number.isSafeInteger(constant) && Math.round(Math.sqrt(constant)) ** 2 === constant;
    if (!isExact)
      context.warn('precision', node, say('rootByIteration', context.named), say('errorCanGrow'));
  });
  return context.profile.functions
    ? withHelper(program, context)
    : mapFunctions(program, ({ body }) => withIterations(body, context));
}
