// x = 1                    →  x = 1; xKind = 0
// if c: x = "a"               if c: xText = "a"; xKind = 1
// if x is text: print(x)      if xKind == 1: print(xText)

import { has } from '../../analysis/constructs.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import {
  mapExpressions,
  mapFunctions,
  mapList,
  mapOperands,
  rewriteStatements,
  withBody,
} from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { eachExpression, eachStatement, someStatement } from '../../model/walk.js';
import type { Context } from '../context.js';
import { defaultTextOf, isBare } from '../facts/defaults.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { aspectOf } from '../roles.js';

/** A bare declaration's 0 would add a kind to a variable in which every use finds a text. */
function withTextDefaults(fn: N.FunctionDefinition, { target, profile }: Context): N.Statement[] {
  // The authors' interpreters may be unable to store an empty text.
  if (profile.original || !someStatement(fn.body, isBare)) return fn.body;
  const isOnlyText = new Map<string, boolean>();
  eachExpression(
    fn.body,
    (node) =>
      node.kind === 'Variable' &&
      isOnlyText.set(node.name, isOnlyText.get(node.name) !== false && T.isOnly(node.type, T.TEXT)),
  );
  const unset = defaultTextOf(target.semantics) ?? '';
  return rewriteStatements(fn.body, (node) =>
    isBare(node) && isOnlyText.get(node.target.name) && !T.mayBe(node.target.type, T.TEXT)
      ? { ...node, value: build.text(unset, node) }
      : node,
  );
}

function separate(fn: N.FunctionDefinition, hasKindTests: boolean): N.FunctionDefinition {
  const kinds = new Map<string, Set<T.Kind>>();
  const tagged = new Set<string>();
  const note = ({ name, type }: N.Variable) =>
    T.kindsOf(type).forEach((kind) =>
      kinds.set(name, (kinds.get(name) ?? new Set<T.Kind>()).add(kind)),
    );
  for (const { target } of fn.parameters) note(target);
  eachStatement(fn.body, (node) => node.kind === 'Assign' && note(node.target));
  if (hasKindTests)
    eachExpression(
      fn.body,
      (node) =>
        node.kind === 'Unary' &&
        node.operator === 'is' &&
        node.operand.kind === 'Variable' &&
        tagged.add(node.operand.name),
    );

  if (tagged.size === 0 && [...kinds.values()].every(({ size }) => size === 1)) return fn;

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

/** A variable of several kinds becomes one for each, and a tag where the kind is not known. */
export const separateKinds: Pass = {
  name: 'separate kinds',
  purpose: 'need',
  after: {
    'branch on kinds': 'each use must be of one kind',
  },
  removes: ['is'],
  worksOn: 'anything',
  run(source, context) {
    const program = typed(mapFunctions(typed(source), (fn) => withTextDefaults(fn, context)));
    return withBody(
      program,
      mapList(program.body, (node) =>
        node.kind === 'Function' ? separate(node, has(program, 'is')) : node,
      ),
    );
  },
};
