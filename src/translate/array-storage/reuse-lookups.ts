// if v[i] > m:   →  value = v[i]
//   m = v[i]        if value > m: m = value

import { Changes, mayBeSameArray } from '../../analysis/changes.js';
import { has } from '../../analysis/constructs.js';
import { offsetOf } from '../../analysis/counting.js';
import { walkFacts, type FactFinder } from '../../analysis/known-facts.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isInvented } from '../../model/names.js';
import {
  assignedIn,
  isAtom,
  isOperation,
  isVariable,
  keyOf,
  mustRun,
} from '../../model/queries.js';
import {
  bottomUp,
  mapExpressions,
  mapFunctions,
  rewriteStatements,
  withOwnPlaces,
} from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { eachStatement, somePart } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistIn, type Wanted } from '../rewriting/hoist.js';
import { strided } from './access.js';

/** A variable or literal that equals an element. */
interface Element {
  place: Place;
  holder: N.Expression;
}

/** A place in an array, as a number of steps from what an expression gives. */
interface Place {
  array: N.Variable;
  index: N.Expression;
  base: string;
  offset: number;
}

/** A variable that equals some arithmetic on others. */
type Copy = N.Assign;

type Known = readonly (Element | Copy)[];

const elementsIn = (known: Known) => known.filter((it) => 'place' in it);
const copiesIn = (known: Known) => known.filter((it) => 'target' in it);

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
function withPlainIndex<Node extends N.Index | N.Store>(node: Node, known: Known): Node {
  const copy = copiesIn(known).find(
    ({ target: { name } }) => isInvented(name) && isVariable(node.index, name),
  );
  return copy && offsetOf(copy.value).base.kind === 'Variable'
    ? { ...node, index: copy.value }
    : node;
}

function holderOf(value: N.Expression, known: Known): N.Expression | undefined {
  if (isLookup(value)) {
    const place = placeOf(value, known);
    return place && elementsIn(known).find((it) => isSame(it.place, place))?.holder;
  }
  const key = isArithmetic(value) && keyOf(value);
  const copy = copiesIn(known).find((it) => keyOf(it.value) === key);
  return copy && { ...build.variable(copy.target.name, value), type: value.type };
}

function placeOf({ array, index: written }: N.Index | N.Store, known: Known): Place | undefined {
  if (array.kind !== 'Variable' || mustRun(written)) return undefined;
  const copies = copiesIn(known);
  const index = bottomUp(
    (node) => copies.find(({ target }) => isVariable(node, target.name))?.value ?? node,
  )(written);
  const { base, offset } =
    index.kind === 'Number' ? { base: undefined, offset: index.value } : offsetOf(index);
  return { array, index, base: base ? keyOf(base) : '', offset };
}

const isSame = (a: Place, b: Place): boolean =>
  a.array.name === b.array.name && a.base === b.base && a.offset === b.offset;

const hasMoved = ({ array, index }: Place, { affect }: Changes) => affect(array) || affect(index);

/** What a statement shows, its stores and assignments aside. */
function shownBy(node: N.Statement, known: Known, changes: () => Changes): Known {
  const holding = (lookup: N.Index | N.Store, holder: N.Expression) => {
    const place = placeOf(lookup, known);
    return place && !hasMoved(place, changes()) ? [{ place, holder }] : [];
  };
  if (node.kind === 'Store') return isAtom(node.value) ? holding(node, node.value) : [];
  if (node.kind !== 'Assign') return [];
  const { target, value } = node;
  if (isLookup(value)) return holding(value, { ...target, type: value.type });
  return isArithmetic(value) && !changes().affect(value) ? [node] : [];
}

class Reuser implements FactFinder<Element | Copy> {
  /** The temporaries that are gone, and what stands for each. */
  private readonly replaced = new Map<string, N.Expression>();
  private readonly rewritten = new Map<N.Statement, N.Statement | []>();
  /** The places of the stores that were seen, with copies spelt out. */
  private readonly places = new Map<N.Store, Place | undefined>();

  /** `isSpare` tells a temporary that is assigned once, just ahead of its one use. */
  constructor(private readonly isSpare: (name: string) => boolean) {}

  run(body: N.Statement[]): N.Statement[] {
    walkFacts(body, this);
    return rewriteStatements(
      body,
      (node) => this.rewritten.get(node) ?? mapExpressions(node, this.current),
    );
  }

  isSpoiled(fact: Element | Copy, changes: Changes): boolean {
    if ('target' in fact) return changes.affect(fact.target) || changes.affect(fact.value);
    const { place, holder } = fact;
    const mayHit = (store: N.Store) => {
      const other = this.places.get(store) ?? placeOf(store, []);
      const isBeside = other?.base === place.base && other.offset !== place.offset;
      return !isBeside && mayBeSameArray(place.array, store.array);
    };
    return (
      hasMoved(place, changes) ||
      changes.affect(holder) ||
      changes.affectByCalls(build.index(place.array, place.index)) ||
      changes.stores.some(mayHit)
    );
  }

  fromStatement(original: N.Statement, known: Known, changes: () => Changes): Known {
    const node = mapExpressions(original, this.current);
    if (node.kind === 'Store') {
      this.places.set(original as N.Store, placeOf(node, known));
      this.rewritten.set(original, withPlainIndex(node, known));
    } else if (node.kind === 'Assign') {
      const { target, value } = node;
      const isSpare = this.isSpare(target.name);
      const holder = isSpare || isLookup(value) ? holderOf(value, known) : undefined;
      if (holder && isSpare) {
        this.replaced.set(target.name, holder);
        this.rewritten.set(original, []);
        return [];
      }
      if (isLookup(value))
        this.rewritten.set(original, { ...node, value: holder ?? withPlainIndex(value, known) });
    }
    return shownBy(node, known, changes);
  }

  /** What a loop's test looks up is looked up before the loop, and again as each round ends. */
  renewedBy(loop: N.While, known: Known): Known {
    const isLookingUp = (node: N.Statement) => node.kind === 'Assign' && isLookup(node.value);
    const last = loop.body.slice(loop.body.findLastIndex((node) => !isLookingUp(node)) + 1);
    const renewed = last.reduce<Known>((facts, node) => {
      const changes = new Changes([node]);
      const kept = facts.filter((fact) => !this.isSpoiled(fact, changes));
      return [...kept, ...shownBy(node, [], () => changes)];
    }, []);
    return elementsIn(known).filter(({ place, holder }) =>
      elementsIn(renewed).some(
        (it) => isSame(it.place, place) && keyOf(it.holder) === keyOf(holder),
      ),
    );
  }

  private current = bottomUp(
    (node) => (node.kind === 'Variable' && this.replaced.get(node.name)) || node,
  );
}

/** Where each lookup takes a search among variables, an element is looked up once while it is unchanged. */
export const reuseLookups: Pass = {
  name: 'reuse lookups',
  purpose: 'readability',
  after: {
    'flatten matrices': 'an element of a matrix is one lookup by then',
    'bound indexes': 'a test that has become a flag shows nothing of an index',
  },
  isFor: ({ profile, source }) => profile.arrays === 'none' && has(source, 'Vector', 'NewArray'),
  removes: [],
  worksOn: ['Index'],
  run: (program, context) =>
    mapFunctions(typed(program), (fn) => {
      const old = assignedIn(fn.body);
      const body = withOwnPlaces(hoistIn(fn.body, wanted, context));
      const counts = new Map<string, number>();
      eachStatement(
        body,
        (node) =>
          node.kind === 'Assign' &&
          counts.set(node.target.name, (counts.get(node.target.name) ?? 0) + 1),
      );
      return new Reuser((name) => !old.has(name) && counts.get(name) === 1).run(body);
    }),
};
