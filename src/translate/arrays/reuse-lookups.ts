// if v[i] > m:   →  value = v[i]
//   m = v[i]        if value > m: m = value

import { has } from '../../analysis/constructs.js';
import { offsetOf } from '../../analysis/counting.js';
import * as build from '../../model/build.js';
import { isInvented } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import {
  assignedIn,
  isAtom,
  isOperation,
  isVariable,
  keyOf,
  mentions,
  mustRun,
  variablesIn,
} from '../../model/queries.js';
import {
  bottomUp,
  mapBodies,
  mapExpressions,
  mapFunctions,
  replaceEach,
} from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { eachStatement, somePart, someStatement } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistIn, type Wanted } from '../rewriting/hoist.js';
import { strided } from './access.js';

/** Bounds the cost of copying what is known at each branch. */
const MAX_KNOWN = 32;

/** A place in an array, as a number of steps from what an expression gives. */
interface Place {
  array: N.Variable;
  base: string;
  offset: number;
  variables: Set<string>;
}

/** What holds at one point of a program. */
interface Known {
  /** Variables and literals that equal an element. */
  elements: readonly { place: Place; holder: N.Expression }[];
  /** Variables that equal some arithmetic on others. */
  copies: readonly { name: string; value: N.Expression }[];
}

const isLookup = (node: N.Expression): node is N.Index =>
  node.kind === 'Index' && node.index.kind !== 'Number';

const isArithmetic = (node: N.Expression): boolean =>
  T.isOnly(node.type, T.NUMBER) &&
  node.kind !== 'Number' &&
  !somePart(
    node,
    (part) =>
      part.kind !== 'Variable' &&
      part.kind !== 'Number' &&
      !isOperation(part, 'add', 'plus', 'subtract', 'multiply'),
  );

const wanted: Wanted = (node, parent) =>
  isLookup(node) ||
  ('index' in parent && parent.index === node && isArithmetic(node) && !strided(node));

/** A parameter that was given `i + 1` gives way to that, so that it can share a search with `i`. */
function withPlainIndex<Node extends N.Index | N.Store>(node: Node, { copies }: Known): Node {
  const copy = copies.find(({ name }) => isInvented(name) && isVariable(node.index, name));
  return copy && offsetOf(copy.value).base.kind === 'Variable'
    ? { ...node, index: copy.value }
    : node;
}

function holderOf(value: N.Expression, known: Known): N.Expression | undefined {
  if (isLookup(value)) {
    const place = placeOf(value, known);
    return place && known.elements.find((it) => isSame(it.place, place))?.holder;
  }
  const key = isArithmetic(value) && keyOf(value);
  const copy = known.copies.find((it) => keyOf(it.value) === key);
  return copy && { ...build.variable(copy.name, value), type: value.type };
}

function placeOf({ array, index }: N.Index | N.Store, { copies }: Known): Place | undefined {
  if (array.kind !== 'Variable' || mustRun(index)) return undefined;
  const spelt = bottomUp(
    (node) => copies.find(({ name }) => isVariable(node, name))?.value ?? node,
  )(index);
  const { base, offset } =
    spelt.kind === 'Number' ? { base: undefined, offset: spelt.value } : offsetOf(spelt);
  return {
    array,
    base: base ? keyOf(base) : '',
    offset,
    variables: variablesIn(spelt).add(array.name),
  };
}

const isSame = (a: Place, b: Place): boolean =>
  a.array.name === b.array.name && a.base === b.base && a.offset === b.offset;

const mayShare = (a: N.Expression, b: N.Expression): boolean =>
  !a.type || !b.type || a.type.sites.some((site) => b.type!.sites.includes(site));

/** What still holds once these statements may have run. */
function surviving(known: Known, statements: readonly N.Statement[]): Known {
  if (known.elements.length + known.copies.length === 0) return known;
  const assigned = assignedIn(statements);
  const isChanged = (names: Iterable<string>) => [...names].some((name) => assigned.has(name));
  const copies = known.copies.filter(
    ({ name, value }) => !isChanged([name, ...variablesIn(value)]),
  );
  const isSpared = (place: Place, store: N.Store) => {
    const other = placeOf(store, { elements: [], copies });
    return (
      !mayShare(place.array, store.array) ||
      (other?.base === place.base && other.offset !== place.offset)
    );
  };
  const elements = known.elements.filter(
    ({ place, holder }) =>
      !isChanged([...place.variables, ...variablesIn(holder)]) &&
      !someStatement(statements, (node) => node.kind === 'Store' && !isSpared(place, node)),
  );
  return { elements, copies };
}

function holding(known: Known, place: Place | undefined, holder: N.Expression): Known {
  return place
    ? { ...known, elements: [...known.elements.slice(-MAX_KNOWN), { place, holder }] }
    : known;
}

function afterAssign(before: Known, node: N.Assign): Known {
  const { target, value } = node;
  const known = surviving(before, [node]);
  if (isLookup(value)) {
    const place = placeOf(value, before);
    return place?.variables.has(target.name)
      ? known
      : holding(known, place, { ...target, type: value.type });
  }
  if (!isArithmetic(value) || mentions(value, target.name)) return known;
  return { ...known, copies: [...known.copies.slice(-MAX_KNOWN), { name: target.name, value }] };
}

class Reuser {
  /** The temporaries that are gone, and what stands for each. */
  private readonly replaced = new Map<string, N.Expression>();

  /** `isSpare` tells a temporary that is assigned once, just ahead of its one use. */
  constructor(private readonly isSpare: (name: string) => boolean) {}

  block(body: readonly N.Statement[], known: Known): N.Statement[] {
    return replaceEach(body, (original) => {
      const node = mapExpressions(original, this.current);
      const before = known;
      if (node.kind === 'Assign') {
        const { target, value } = node;
        const isSpare = this.isSpare(target.name);
        const holder = isSpare || isLookup(value) ? holderOf(value, known) : undefined;
        if (holder && isSpare) return this.replaced.set(target.name, holder) && [];
        known = afterAssign(known, node);
        return isLookup(value) ? { ...node, value: holder ?? withPlainIndex(value, before) } : node;
      }
      known = surviving(known, [node]);
      if (node.kind === 'Store' && isAtom(node.value))
        known = holding(known, placeOf(node, before), node.value);
      if (node.kind === 'Store') return withPlainIndex(node, before);
      if (node.kind === 'While') known = this.atEachTest(node, before, known);
      const inside = node.kind === 'While' ? known : before;
      return mapBodies(node, (inner) => this.block(inner, inside));
    });
  }

  private current = bottomUp(
    (node) => (node.kind === 'Variable' && this.replaced.get(node.name)) || node,
  );

  /** What a loop's test looks up is looked up before the loop, and again as each round ends. */
  private atEachTest(loop: N.While, before: Known, lasting: Known): Known {
    const isLookingUp = (node: N.Statement): node is N.Assign =>
      node.kind === 'Assign' && isLookup(node.value);
    const last = loop.body.slice(
      loop.body.findLastIndex((node) => !isLookingUp(node)) + 1,
    ) as N.Assign[];
    const { elements } = last.reduce(afterAssign, { elements: [], copies: [] });
    const isRenewed = ({ place, holder }: Known['elements'][number]) =>
      elements.some((it) => isSame(it.place, place) && keyOf(it.holder) === keyOf(holder));
    return { ...lasting, elements: [...lasting.elements, ...before.elements.filter(isRenewed)] };
  }
}

/** Where each lookup takes a search among variables, an element is looked up once while it is unchanged. */
export const reuseLookups: Pass = {
  name: 'reuse lookups',
  isFor: ({ profile, source }) => profile.arrays === 'none' && has(source, 'Vector', 'NewArray'),
  removes: [],
  worksOn: ['Index'],
  run: (program, context) =>
    mapFunctions(typed(program), (fn) => {
      const old = assignedIn(fn.body);
      const body = hoistIn(fn.body, wanted, context);
      const counts = new Map<string, number>();
      eachStatement(
        body,
        (node) =>
          node.kind === 'Assign' &&
          counts.set(node.target.name, (counts.get(node.target.name) ?? 0) + 1),
      );
      const reuser = new Reuser((name) => !old.has(name) && counts.get(name) === 1);
      return reuser.block(body, { elements: [], copies: [] });
    }),
};
