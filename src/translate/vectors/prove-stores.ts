// while i < length(v):    →  while i < length(v):
//   v[i] = 0, or append        v[i] = 0

import { has } from '../../analysis/constructs.js';
import { countingOf, startOf } from '../../analysis/counting.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import {
  assignedIn,
  changes,
  hasEffects,
  isShortCircuit,
  isVariable,
  keyOf,
  looksInArrays,
  variablesIn,
} from '../../model/queries.js';
import { mapFunctions } from '../../model/rewrite.js';
import { expressionsOf, operandsOf, somePart } from '../../model/walk.js';
import { staysIn } from '../facts/growth.js';
import type { Pass } from '../pass.js';

/** Bounds the cost of copying what is known at each branch. */
const MAX_FACTS = 64;

/** `bound` is below the length of `array`, or, if not `strict`, at most that. Vectors never shrink. */
interface Fact {
  array: string;
  bound: string;
  strict: boolean;
  variables: Set<string>;
}

const isStable = (node: N.Expression) =>
  !hasEffects(node) && !somePart(node, ({ kind }) => kind === 'Index');

function noting(
  known: readonly Fact[],
  array: N.Expression,
  bound: N.Expression,
  strict: boolean,
): readonly Fact[] {
  if (
    array.kind !== 'Variable' ||
    !isStable(bound) ||
    (strict && somePart(bound, (part) => part.kind === 'Unary' && part.operator === 'length'))
  )
    return known;
  return [
    ...known.slice(-MAX_FACTS),
    {
      array: array.name,
      bound: keyOf(bound),
      strict,
      variables: variablesIn(bound).add(array.name),
    },
  ];
}

/** An element that has been read exists. */
function afterEvaluating(known: readonly Fact[], node: N.Expression): readonly Fact[] {
  const after = (isShortCircuit(node) ? [node.left] : operandsOf(node)).reduce(
    afterEvaluating,
    known,
  );
  return node.kind === 'Index' ? noting(after, node.array, node.index, true) : after;
}

function whenTrue(known: readonly Fact[], test: N.Expression): readonly Fact[] {
  if (test.kind === 'Binary' && test.operator === 'and')
    return whenTrue(whenTrue(known, test.left), test.right);
  const after = afterEvaluating(known, test);
  if (test.kind !== 'Binary' || test.operator !== 'less') return after;
  const { left, right } = test;
  if (right.kind === 'Unary' && right.operator === 'length')
    return noting(after, right.operand, left, true);
  const arrays = known
    .filter(({ bound }) => bound === keyOf(right))
    .map(({ array }): N.Variable => ({ ...right, kind: 'Variable', name: array }));
  return arrays.reduce((facts, array) => noting(facts, array, left, true), after);
}

/** A loop that stores at each index from 0 up to a bound leaves its vector at least that long. */
function afterFilling(
  known: readonly Fact[],
  loop: N.While,
  block: readonly N.Statement[],
  at: number,
): readonly Fact[] {
  const counting = isShortCircuit(loop.test) ? undefined : countingOf(loop);
  if (counting?.by !== 1 || startOf(block, at, counting.counter.name) !== 0) return known;
  const { counter, bound, advance } = counting;
  if (!staysIn(loop.body) || changes(loop.body, bound) || looksInArrays(bound)) return known;
  return loop.body
    .slice(0, loop.body.indexOf(advance))
    .reduce(
      (facts, node) =>
        node.kind === 'Store' &&
        !changes(loop.body, node.array) &&
        (isVariable(node.index, counter.name) ||
          keyOf(node.index) === keyOf(build.unary('length', node.array)))
          ? noting(facts, node.array, bound, false)
          : facts,
      known,
    );
}

function without(known: readonly Fact[], changed: readonly N.Statement[]): readonly Fact[] {
  const assigned = known.length > 0 ? assignedIn(changed) : undefined;
  return known.filter(({ variables }) => ![...variables].some((name) => assigned!.has(name)));
}

function prove(body: readonly N.Statement[], known: readonly Fact[]): N.Statement[] {
  return body.map((node, at) => {
    const before = known;
    if (node.kind === 'If') {
      known = without(known, [node]);
      return {
        ...node,
        branches: node.branches.map((branch) => ({
          ...branch,
          body: prove(branch.body, branch.test ? whenTrue(before, branch.test) : before),
        })),
      };
    }
    if (node.kind === 'While') {
      known = without(known, [node]);
      const proved = { ...node, body: prove(node.body, whenTrue(known, node.test)) };
      known = afterFilling(known, node, body, at);
      return proved;
    }
    known = without(expressionsOf(node).reduce(afterEvaluating, known), [node]);
    if (node.kind === 'Assign' && node.value.kind === 'Unary' && node.value.operator === 'length')
      known = noting(known, node.value.operand, node.target, false);
    if (node.kind !== 'Store' || node.array.kind !== 'Variable') return node;
    const { name } = node.array;
    return known.some(
      ({ array, bound, strict }) => strict && array === name && bound === keyOf(node.index),
    )
      ? { ...node, appends: false }
      : node;
  });
}

/** Marks the stores that cannot make a vector longer, so that it can keep its exact size. */
export const proveStores: Pass = {
  name: 'prove stores',
  isFor: ({ source }) => has(source, 'Vector'),
  removes: [],
  worksOn: ['Store'],
  run: (program) => mapFunctions(program, ({ body }) => prove(body, [])),
};
