// while i < length(v):    →  while i < length(v):
//   v[i] = 0, or append        v[i] = 0

import { Changes, type Surroundings } from '../../analysis/changes.js';
import { has } from '../../analysis/constructs.js';
import { countingOf, startOf } from '../../analysis/counting.js';
import { walkFacts, type FactFinder } from '../../analysis/known-facts.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { hasEffects, isOperation, isShortCircuit, isVariable, keyOf } from '../../model/queries.js';
import { mapFunctions, rewriteStatements, withOwnPlaces } from '../../model/rewrite.js';
import { expressionsOf, operandsOf } from '../../model/walk.js';
import { staysIn } from '../facts/growth.js';
import type { Pass } from '../pass.js';

/** `bound` is below the length of `array`, or, if not `strict`, at most that. Vectors never shrink. */
interface Fact {
  array: N.Variable;
  bound: N.Expression;
  key: string;
  strict: boolean;
}

const factsOf = (array: N.Expression, bound: N.Expression, strict: boolean): Fact[] =>
  array.kind === 'Variable' && !hasEffects(bound)
    ? [{ array, bound, key: keyOf(bound), strict }]
    : [];

const isSpoiled = ({ array, bound }: Fact, { affect }: Changes) => affect(array) || affect(bound);

/** An element that has been read exists. */
const elementsRead = (node: N.Expression): Fact[] => [
  ...(isShortCircuit(node) ? [node.left] : operandsOf(node)).flatMap(elementsRead),
  ...(node.kind === 'Index' ? factsOf(node.array, node.index, true) : []),
];

function shownBy(test: N.Expression, outcome: boolean, known: readonly Fact[]): Fact[] {
  const read = elementsRead(test);
  if (!outcome || test.kind !== 'Binary' || test.operator !== 'less') return read;
  const { left, right } = test;
  const key = keyOf(right);
  const arrays =
    right.kind === 'Unary' && right.operator === 'length'
      ? [right.operand]
      : known.filter((fact) => fact.key === key).map(({ array }) => array);
  return [...read, ...[...new Set(arrays)].flatMap((array) => factsOf(array, left, true))];
}

/** A loop that stores at each index from 0 up to a bound leaves its vector at least that long. */
function filledBy(loop: N.While, block: readonly N.Statement[], at: number): Fact[] {
  const counting = isShortCircuit(loop.test) ? undefined : countingOf(loop);
  if (counting?.by !== 1 || startOf(block, at, counting.counter.name) !== 0) return [];
  const { counter, bound, advance } = counting;
  if (!staysIn(loop.body)) return [];
  const inLoop = new Changes([loop]);
  return loop.body
    .slice(0, loop.body.indexOf(advance))
    .flatMap((node) =>
      node.kind === 'Store' &&
      (isVariable(node.index, counter.name) ||
        keyOf(node.index) === keyOf(build.unary('length', node.array)))
        ? factsOf(node.array, bound, false)
        : [],
    )
    .filter((fact) => !isSpoiled(fact, inLoop));
}

function prove(body: N.Statement[], around: Surroundings): N.Statement[] {
  const inside = new Set<N.Statement>();
  const finder: FactFinder<Fact> = {
    isSpoiled,
    fromTest: shownBy,
    fromLoop: filledBy,
    fromStatement(node, _, changes) {
      const read = expressionsOf(node).flatMap(elementsRead);
      const facts = read.filter((fact) => !isSpoiled(fact, changes()));
      if (node.kind !== 'Assign' || !isOperation(node.value, 'length')) return facts;
      const { operand } = node.value as N.Unary;
      return changes().affect(operand)
        ? facts
        : [...facts, ...factsOf(operand, node.target, false)];
    },
    seeStatement(node, known) {
      if (node.kind !== 'Store') return;
      const expressions = expressionsOf(node);
      const calls = Changes.byCallsIn(expressions, around);
      const own = calls?.affect(node.index) ? [] : expressions.flatMap(elementsRead);
      const key = keyOf(node.index);
      const covers = (fact: Fact) =>
        fact.strict && fact.key === key && isVariable(node.array, fact.array.name);
      if (known.some(covers) || own.some(covers)) inside.add(node);
    },
  };
  walkFacts(body, finder, around);
  return rewriteStatements(body, (node) =>
    node.kind === 'Store' && inside.has(node) ? { ...node, appends: false } : node,
  );
}

/** Marks the stores that cannot make a vector longer, so that it can keep its exact size. */
export const proveStores: Pass = {
  name: 'prove stores',
  purpose: 'readability',
  after: {
    'settle reads': 'an index that is read must be known to be a number',
  },
  isFor: ({ source }) => has(source, 'Vector'),
  removes: [],
  worksOn: ['Store'],
  run(program) {
    const around = { program };
    return mapFunctions(program, ({ body }) => prove(withOwnPlaces(body), around));
  },
};
