// v = []                       →  v = []
// for i from 0:                   for i from 0:
//   v[i] = i * i, or append         append i * i to v

import { Changes, storesIn } from '../../analysis/changes.js';
import { countingOf, startOf } from '../../analysis/counting.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { hasEffects, isOperation, isTrivia, isVariable, keyOf } from '../../model/queries.js';
import { eachBlock } from '../../model/walk.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';

/** How far above a loop the vector that it fills is looked for. */
const MAX_DISTANCE = 30;

/** The length that a statement gives this vector by making it. */
function lengthGiven(node: N.Statement, vector: N.Expression): number | undefined {
  if ((node.kind !== 'Assign' && node.kind !== 'Store') || node.value.kind !== 'Vector')
    return undefined;
  const isIt =
    node.kind === 'Assign'
      ? isVariable(vector, node.target.name)
      : vector.kind === 'Index' &&
        keyOf(vector.array) === keyOf(node.array) &&
        keyOf(vector.index) === keyOf(node.index);
  return isIt ? node.value.elements.length : undefined;
}

const run: Pass['run'] = (source) => {
  const types = inferred(source);
  const { program, facts } = types;

  /** Whether anything here but the store itself may make its vector longer, or put another in its place. */
  const disturbs = (body: readonly N.Statement[], store: N.Store): boolean =>
    new Changes(body, types, store).affect(build.unary('length', store.array));

  const isAtLength = (store: N.Store): boolean =>
    isOperation(store.index, 'length') &&
    keyOf((store.index as N.Unary).operand) === keyOf(store.array) &&
    !disturbs([store], store);

  /** The stores of a loop whose counter keeps in step with their vector's length. */
  function filledBy(block: readonly N.Statement[], at: number): N.Store[] {
    const loop = block[at]!;
    if (loop.kind !== 'While') return [];
    const counting = countingOf(loop);
    if (counting?.by !== 1) return [];
    const { counter, advance } = counting;
    const start = startOf(block, at, counter.name);
    const before = block
      .slice(Math.max(at - MAX_DISTANCE, 0), at)
      .filter((node) => !isTrivia(node));
    return loop.body.slice(0, loop.body.indexOf(advance)).filter((node): node is N.Store => {
      if (node.kind !== 'Store' || !isVariable(node.index, counter.name) || start === undefined)
        return false;
      const made = before.findLastIndex((it) => lengthGiven(it, node.array) === start);
      return made >= 0 && !disturbs([...before.slice(made + 1), loop], node);
    });
  }

  const appending = new Set(storesIn(program.body).filter(isAtLength));
  eachBlock(program.body, (block) =>
    block.forEach((_, at) => filledBy(block, at).forEach((store) => appending.add(store))),
  );
  return lowerStatements(program, (node) => {
    if (node.kind !== 'Store' || !node.appends) return node;
    if (appending.has(node) && !hasEffects(node.array)) return { ...node, fills: true };
    return facts.mayGrow(node) ? node : { ...node, appends: false };
  });
};

/** Tells the stores that always append, and those that never do, from those that may do either. */
export const findAppends: Pass = {
  name: 'find appends',
  purpose: 'readability',
  after: {
    'prove stores': 'it looks only at the stores that may append',
  },
  isFor: ({ profile }) => profile.arrays === 'both',
  removes: [],
  worksOn: ['Store'],
  run,
};
