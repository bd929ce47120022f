// function pair(a): return [a, a]   →  inlined function pair(a): return [a, a]

import { CallGraph } from '../../analysis/call-graph.js';
import type * as N from '../../model/elaborated.js';
import { functionsOf, givesValue, isAllocation, parameterNames } from '../../model/queries.js';
import { withBody } from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import {
  eachExpression,
  eachPart,
  eachStatement,
  expressionsOf,
  operandsOf,
} from '../../model/walk.js';
import type { Context } from '../context.js';
import { planStorage } from '../facts/storage-plan.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';

/** Whether a function does more with an array parameter than a fixed array and its size allow. */
function misusesArrays(fn: N.FunctionDefinition, grows: (store: N.Store) => boolean): boolean {
  const arrays = new Set(
    fn.parameters
      .filter(({ target }) => T.mayBe(target.type, T.ARRAY))
      .map(({ target }) => target.name),
  );
  const isArray = (node: N.Expression) => node.kind === 'Variable' && arrays.has(node.name);
  let misused = false;
  eachStatement(fn.body, (node) => {
    if (node.kind === 'Assign')
      misused ||=
        isArray(node.target) ||
        isArray(node.value) ||
        (T.mayBe(node.value.type, T.ARRAY) && parameterNames(fn).includes(node.target.name));
    if (node.kind === 'Store')
      misused ||= isArray(node.value) || (isArray(node.array) && grows(node));
    for (const expression of expressionsOf(node)) {
      eachPart(expression, (part) => {
        const compares =
          part.kind === 'Binary' && operandsOf(part).every(({ type }) => T.mayBe(type, T.ARRAY));
        misused ||= (part.kind === 'Vector' || compares) && operandsOf(part).some(isArray);
      });
    }
  });
  return misused;
}

/** The functions that no declaration fits: their types vary, or their arrays grow, nest or outlive them. */
function unfitFunctions(source: N.Program, context: Context): string[] {
  const types = inferred(hoistAndLower(source, isAllocation, context));
  const { program, facts } = types;
  const grows = (store: N.Store) => facts.mayGrow(store);
  const isPlain = (type: T.Type | undefined) => !T.isMixed(type) && !T.mayBe(type, T.ARRAY);
  const unfit = functionsOf(program).filter((fn) => {
    const takesPlain = fn.parameters.every(
      ({ target: { type } }) => !T.isMixed(type) && isPlain(facts.elementOf(type)),
    );
    return (
      !fn.main &&
      (!takesPlain || (givesValue(fn) && !isPlain(fn.returns)) || misusesArrays(fn, grows))
    );
  });
  if (unfit.length > 0) return unfit.map(({ name }) => name);

  const { poolOf } = planStorage(types, context);
  const givenSharedArrays = new Set<string>();
  for (const fn of functionsOf(program)) {
    const isShared = (arg: N.Expression) =>
      !(arg.kind === 'Variable' && parameterNames(fn).includes(arg.name)) &&
      (poolOf(arg.type)?.slots ?? 1) > 1;
    eachExpression(
      fn.body,
      (node) =>
        node.kind === 'Call' && node.args.some(isShared) && givenSharedArrays.add(node.name),
    );
  }
  return [...givenSharedArrays];
}

/** Marks every function where the target has none; where it declares types, those that it cannot, with all of their recursion. */
export const markFunctionsToInline: Pass = {
  name: 'mark functions to inline',
  purpose: 'need',
  after: {
    'specialize functions': 'each copy has one set of types to declare',
  },
  isFor: ({ profile, needsTypes }) => !profile.functions || needsTypes,
  removes: [],
  worksOn: ['function besides main'],
  run(program, context) {
    const unfit = context.profile.functions ? unfitFunctions(program, context) : undefined;
    if (unfit?.length === 0) return program;
    const graph = new CallGraph(program);
    const isMarked = ({ main, name }: N.FunctionDefinition) =>
      !main && (unfit?.some((other) => graph.inOneCycle(name, other)) ?? true);
    return withBody(
      program,
      program.body.map((node) =>
        node.kind === 'Function' && isMarked(node) ? { ...node, inlined: true } : node,
      ),
    );
  },
};
