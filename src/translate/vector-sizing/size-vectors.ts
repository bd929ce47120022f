// v = []                       →  v = array(3)
// while i < 3: v[i] = 0, or       while i < 3: v[i] = 0
//   append

import { has } from '../../analysis/constructs.js';
import type { Typed } from '../../analysis/infer/infer-types.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isOperation, mainOf } from '../../model/queries.js';
import { bodiesOf, eachStatement } from '../../model/walk.js';
import { Context } from '../context.js';
import { longestExact } from '../facts/bounds.js';
import { appendsBySite, growthsIn, type Growth } from '../facts/growth.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { withEdits } from '../rewriting/lower.js';

/** One vector's length can bound the loop that fills the next. */
const MAX_CHAIN = 6;

type Edits = Map<N.Statement, N.Statement[]>;

/** The most elements that all the appends to a vector can add, if they are in loops of main that count. */
function mostAppended(stores: readonly N.Store[], times: ReadonlyMap<N.Statement, number>): number {
  return stores.reduce((sum, store) => sum + (times.get(store) ?? Infinity), 0);
}

/** How often, at most, each store of main runs. */
function timesRun({ program, facts }: Typed): Map<N.Statement, number> {
  const times = new Map<N.Statement, number>();
  const visit = (body: readonly N.Statement[], count: number): void =>
    body.forEach((node) => {
      if (node.kind === 'Store') times.set(node, count);
      const rounds = node.kind === 'While' ? facts.roundsOf(node) : 1;
      for (const inner of bodiesOf(node)) visit(inner, count && rounds && count * rounds);
    });
  visit(mainOf(program).body, 1);
  return times;
}

function markFills({ stores, position, storesOnce }: Growth, appends: boolean, edits: Edits): void {
  for (const store of stores)
    if (!store.fills || !appends) {
      const index = isOperation(store.index, 'length') ? position : store.index;
      if (storesOnce || !appends)
        edits.set(store, [{ ...store, index, appends, fills: storesOnce }]);
    }
}

function hasExactLength({ length, isSealed, others }: Growth, context: Context): boolean {
  return (
    length !== undefined &&
    length <= longestExact(context) &&
    isSealed &&
    others.every(({ index }) => index.type!.max < length)
  );
}

function editsFor(types: Typed, context: Context): Edits {
  const { program, facts } = types;
  const [growths, appends, times] = [growthsIn(types), appendsBySite(types), timesRun(types)];
  const edits: Edits = new Map();
  eachStatement(program.body, (node) => {
    if (node.kind !== 'Assign' || node.value.kind !== 'Vector') return;
    const { elements, type } = node.value;
    const growth = growths.get(node.value);
    if (growth && hasExactLength(growth, context)) {
      const array = build.newArray(build.number(growth.length!, node.value), undefined, elements);
      edits.set(node, [{ ...node, value: { ...array, wasVector: true } }]);
      markFills(growth, false, edits);
      // They may be shared with a vector that does grow.
      for (const store of growth.others)
        if (store.array.type!.sites.length === 1) edits.set(store, [{ ...store, appends: false }]);
      return;
    }
    if (growth?.isFull) markFills(growth, true, edits);
    const room = Math.min(
      growth?.others.length === 0 ? growth.most : Infinity,
      elements.length + mostAppended(appends.get(type!.sites[0]!) ?? [], times),
    );
    if (room < facts.lengthOf(type).max)
      edits.set(node, [{ ...node, value: { ...node.value, room } }]);
  });
  return edits;
}

/** A vector that a counted loop fills has that loop's length; one that counted loops append to, at most their rounds. */
export const sizeVectors: Pass = {
  name: 'size vectors',
  purpose: 'readability',
  after: {
    'fill rows first': 'a row is sized by the loop that fills it',
    'prove stores': 'it counts only the stores that may append',
  },
  isFor: ({ targetMixesKinds, source }) => !targetMixesKinds && has(source, 'Vector'),
  removes: [],
  worksOn: ['Store'],
  run(source, context) {
    let program = source;
    for (let round = 0; round < MAX_CHAIN; round++) {
      const types = inferred(program);
      const edits = editsFor(types, context);
      if (edits.size === 0) return types.program;
      program = withEdits(types.program, edits);
    }
    return program;
  },
};
