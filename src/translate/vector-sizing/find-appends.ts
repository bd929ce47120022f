// v = []                       →  v = []
// for i from 0:                   for i from 0:
//   v[i] = i * i, or append         append i * i to v

import { Changes, storesIn } from '../../analysis/changes.js';
import { fixedStepOf, startOf } from '../../analysis/counting.js';
import { hasBreak } from '../../analysis/reachability.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { groupBy } from '../../model/groups.js';
import { hasEffects, isOperation, isTrivia, isVariable, keyOf } from '../../model/queries.js';
import { eachBlock, expressionsOf } from '../../model/walk.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';

/** How far above a loop the vector that it fills is looked for, and how far below it further stores are. */
const MAX_DISTANCE = 30;

/** By how much a vector's length is ahead of a counter, if that is known. */
type Lead = number | undefined;

type CountedStore = N.Store & { index: N.Variable };

const isCounted = (node: N.Store): node is CountedStore =>
  node.appends && node.index.kind === 'Variable';

const placeOf = ({ array, index }: CountedStore): string => keyOf(build.index(array, index));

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

  /** The stores like this one in a statement that leaves their index at the vector's length, if it found it there. */
  function inStep(statement: N.Statement, like: CountedStore): N.Store[] | undefined {
    const length = build.unary('length', like.array);
    const found: N.Store[] = [];
    const through = (body: readonly N.Statement[], lead: Lead): Lead => body.reduce(after, lead);

    function after(lead: Lead, node: N.Statement): Lead {
      if (lead === undefined || (lead !== 0 && hasBreak([node]))) return undefined;
      const { affect } = new Changes([node], types);
      if (!affect(length) && !affect(like.index)) return lead;
      if (node.kind === 'Assign')
        return fixedStepOf(node) === 1 && !affect(length) ? lead - 1 : undefined;
      if (node.kind === 'Store') {
        const isLike = isCounted(node) && placeOf(node) === placeOf(like);
        if (lead !== 0 || !isLike || disturbs([node], node)) return undefined;
        found.push(node);
        return 1;
      }
      if (Changes.byCallsIn(expressionsOf(node), types)?.affect(length)) return undefined;
      if (node.kind === 'While') return lead === 0 && through(node.body, 0) === 0 ? 0 : undefined;
      if (node.kind !== 'If') return undefined;
      const leads = new Set(node.branches.map(({ body }) => through(body, lead)));
      if (node.branches.at(-1)!.test) leads.add(lead);
      return leads.size === 1 ? [...leads][0] : undefined;
    }

    return after(0, statement) === 0 ? found : undefined;
  }

  /** The stores, from a loop on, whose index starts at their vector's length and keeps in step with it. */
  function filledFrom(block: readonly N.Statement[], at: number): N.Store[] {
    if (block[at]!.kind !== 'While') return [];
    const before = block
      .slice(Math.max(at - MAX_DISTANCE, 0), at)
      .filter((node) => !isTrivia(node));
    // Finding a start walks what is above, so only a counter that may have one is asked about.
    const started = new Set(before.flatMap((it) => (it.kind === 'Assign' ? it.target.name : [])));
    const stores = storesIn([block[at]!])
      .filter(isCounted)
      .filter(({ index }) => started.has(index.name));
    return [...groupBy(stores, placeOf).values()].flatMap(([first]) => {
      const start = startOf(block, at, first!.index.name);
      const made = before.findLastIndex((it) => lengthGiven(it, first!.array) === start);
      if (start === undefined || made < 0 || disturbs(before.slice(made + 1), first!)) return [];
      // Making a row may change which row its own index names.
      const maker = before[made]!;
      if (
        maker.kind === 'Store' &&
        [maker.array, maker.index].some(new Changes([maker], types).affect)
      )
        return [];
      const found: N.Store[] = [];
      for (const node of block.slice(at, at + MAX_DISTANCE)) {
        const own = inStep(node, first!);
        if (!own) break;
        found.push(...own);
      }
      return found;
    });
  }

  const appending = new Set(storesIn(program.body).filter(isAtLength));
  eachBlock(program.body, (block) =>
    block.forEach((_, at) => filledFrom(block, at).forEach((store) => appending.add(store))),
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
