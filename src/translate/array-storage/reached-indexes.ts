// Ranges cannot show that `k` in a merge is always `i + j`. But counters have few values, so this goes through every
// way in which they can stand together, and takes each test that they do not decide both ways.

import type { Typed } from '../../analysis/infer/infer-types.js';
import { numbers, ofBits } from '../../analysis/infer/lattice.js';
import { binaryType, unaryType } from '../../analysis/infer/operator-types.js';
import type * as N from '../../model/elaborated.js';
import { addTo, cached } from '../../model/groups.js';
import { functionsOf, isShortCircuit, isStop, variablesIn } from '../../model/queries.js';
import type { Semantics } from '../../model/semantics.js';
import * as T from '../../model/type.js';
import { eachExpression, eachOperand, eachStatement, expressionsOf } from '../../model/walk.js';

/** In values that are looked at or copied. It is enough for a merge of two arrays of 32. */
const MAX_WORK = 200_000;
/** A counter that gets past this is forgotten, so that a loop with no known end has few states. */
const MAX_VALUE = 256;

export type Access = N.Index | N.Store;

export interface Bounds {
  min: number;
  max: number;
}

/** The value of each followed variable at some moment, where that is known. */
type State = readonly (number | boolean | undefined)[];

/** Flags, the variables of indexes and of loops' tests, and those that they are worked out from. */
function followedIn(body: readonly N.Statement[]): Set<string> {
  const followed = new Set<string>();
  const follow = (node: N.Expression) => variablesIn(node).forEach((name) => followed.add(name));
  const values = new Map<string, N.Expression[]>();
  eachExpression(body, (node) => {
    if (node.kind === 'Index') follow(node.index);
    else if (node.kind === 'Variable' && T.isOnly(node.type, T.BOOLEAN)) follow(node);
  });
  eachStatement(body, (node) => {
    if (node.kind === 'Store') follow(node.index);
    else if (node.kind === 'While') follow(node.test);
    else if (node.kind === 'Assign') addTo(values, node.target.name, node.value);
  });
  for (const name of followed) values.get(name)?.forEach(follow);
  return followed;
}

const mayGive = (type: T.Type, outcome: boolean): boolean =>
  type.bits !== (outcome ? T.FALSE : T.TRUE);

function onlyValueOf(type: T.Type): State[number] {
  if (type.bits === T.TRUE || type.bits === T.FALSE) return type.bits === T.TRUE;
  return T.isWhole(type) && T.isWithin(type, -MAX_VALUE, MAX_VALUE)
    ? T.constantOf(type)
    : undefined;
}

class Search {
  readonly reached = new Map<Access, Bounds>();
  private work = 0;
  private places = new Map<string, number>();
  private broken: State[] = [];
  private readonly seenAt = cached<N.Statement, Set<string>>(() => new Set());

  constructor(private readonly semantics: Semantics) {}

  get isWithinBudget(): boolean {
    return this.work <= MAX_WORK;
  }

  function({ body }: N.FunctionDefinition): void {
    this.places = new Map([...followedIn(body)].map((name, at) => [name, at]));
    this.block(body, [Array.from(this.places, () => undefined)]);
  }

  private block(body: readonly N.Statement[], before: State[]): State[] {
    return body.reduce(
      (states, node) =>
        states.length > 0 && this.isWithinBudget ? this.statement(node, states) : [],
      before,
    );
  }

  private statement(node: N.Statement, states: State[]): State[] {
    if (node.kind === 'If') return this.choice(node, states);
    if (node.kind === 'While') return this.loop(node, states);
    if (node.kind === 'Assign') return states.map((state) => this.assigned(node, state));
    for (const state of states) {
      this.work++;
      if (node.kind === 'Break') this.broken.push(state);
      for (const part of expressionsOf(node)) this.typeOf(part, state);
      if (node.kind === 'Store') this.reach(node, state);
    }
    return node.kind === 'Break' || node.kind === 'Return' || isStop(node) ? [] : states;
  }

  private assigned({ target, value }: N.Assign, state: State): State {
    const [type, at] = [this.typeOf(value, state), this.places.get(target.name)];
    if (at === undefined) return state;
    this.work += state.length;
    return state.with(at, onlyValueOf(type));
  }

  private choice(node: N.If, states: State[]): State[] {
    let left = this.newAt(node, states);
    const after = node.branches.flatMap(({ test, body }) => {
      const [passing, failing] = test ? this.split(left, test) : [left, []];
      left = failing;
      return this.block(body, passing);
    });
    return [...after, ...left];
  }

  private loop(node: N.While, before: State[]): State[] {
    const [outer, after] = [this.broken, [] as State[]];
    this.broken = after;
    for (let states = this.newAt(node, before); states.length > 0 && this.isWithinBudget;) {
      const [passing, failing] = this.split(states, node.test);
      for (const state of failing) after.push(state);
      states = this.newAt(node, this.block(node.body, passing));
    }
    this.broken = outer;
    return after;
  }

  /** What follows from a state that has been here is known already. */
  private newAt(node: N.Statement, states: State[]): State[] {
    const seen = this.seenAt(node);
    this.work += states.length * this.places.size;
    return states.filter((state) => seen.size < seen.add(state.join()).size);
  }

  private split(states: State[], test: N.Expression): [State[], State[]] {
    const types = states.map((state) => this.typeOf(test, state));
    return [
      states.filter((_, at) => mayGive(types[at]!, true)),
      states.filter((_, at) => mayGive(types[at]!, false)),
    ];
  }

  private reach(node: Access, state: State): void {
    const type = this.typeOf(node.index, state);
    const { min, max } = T.isOnly(type, T.NUMBER) ? type : { min: -Infinity, max: Infinity };
    const old = this.reached.get(node) ?? { min, max };
    this.reached.set(node, { min: Math.min(old.min, min), max: Math.max(old.max, max) });
  }

  /** Its inferred type, made narrower by the values that the state has. */
  private typeOf(node: N.Expression, state: State): T.Type {
    if (++this.work > MAX_WORK) return node.type!;
    if (node.kind === 'Variable') {
      const value = state[this.places.get(node.name) ?? -1];
      if (typeof value === 'boolean') return ofBits(value ? T.TRUE : T.FALSE);
      return value === undefined ? node.type! : numbers(value, value, T.WHOLE);
    }
    if (node.kind === 'Binary') {
      const left = this.typeOf(node.left, state);
      if (isShortCircuit(node) && !mayGive(left, node.operator === 'and')) return left;
      const right = this.typeOf(node.right, state);
      const [a = -1, b = 0] = [left, right].map(T.constantOf);
      // Inference gives a remainder all of its range, which decides no test of parity.
      if (node.operator === 'remainder' && T.isWhole(left) && T.isWhole(right) && a >= 0 && b > 0)
        return numbers(a % b, a % b, T.WHOLE);
      const isSame = left === node.left.type && right === node.right.type;
      // No index depends on a text, and the forms of one take long to work out.
      return isSame || T.mayBe(node.type, T.TEXT)
        ? node.type!
        : binaryType(node, left, right, this.semantics);
    }
    if (node.kind === 'Unary' && node.operator !== 'length') {
      const operand = this.typeOf(node.operand, state);
      return operand === node.operand.type ? node.type! : unaryType(node, operand);
    }
    if (node.kind === 'Index') {
      this.typeOf(node.array, state);
      this.reach(node, state);
    } else eachOperand(node, (part) => this.typeOf(part, state));
    return node.type!;
  }
}

/** How far the index of each access that can be reached goes. Nothing if there are too many ways to go through. */
export function reachedIndexes({ program, facts }: Typed): ReadonlyMap<Access, Bounds> | undefined {
  const search = new Search(facts.semantics);
  for (const fn of functionsOf(program)) search.function(fn);
  return search.isWithinBudget ? search.reached : undefined;
}
