import type * as N from '../../model/nodes.js';
import {
  hasEffects,
  isComparison,
  isShortCircuit,
  keyOf,
  MIRRORED,
  OPPOSITE,
} from '../../model/queries.js';
import * as T from '../../model/type.js';
import { eachOwnExpression, eachPart, eachStatement } from '../../model/walk.js';

// A range that may hold NaN says nothing else, so inference learns nothing from a failed `delta < 0`.
// A sign says what a number is unless it is NaN, so such a test does narrow it.

export const NEGATIVE = 1;
export const ZERO = 2;
export const POSITIVE = 4;
const ANY = NEGATIVE | ZERO | POSITIVE;

/** The signs that each variable can have; any, if it is absent. */
type Known = Map<string, number>;

const signsWithin = (min: number, max: number): number =>
  (min < 0 ? NEGATIVE : 0) | (min <= 0 && max >= 0 ? ZERO : 0) | (max > 0 ? POSITIVE : 0);

function signsByForm(node: N.Expression, known: Known): number {
  if (node.kind === 'Variable') return known.get(node.name) ?? ANY;
  if (node.kind !== 'Binary') return ANY;
  const [left, right] = [signsOf(node.left, known), signsOf(node.right, known)];
  const unsigned = (left | right) & NEGATIVE ? ANY : ZERO | POSITIVE;
  switch (node.operator) {
    case 'add':
    case 'plus':
      return unsigned === ANY || left & right & ZERO ? unsigned : POSITIVE;
    case 'multiply':
      return !hasEffects(node) && keyOf(node.left) === keyOf(node.right)
        ? ZERO | POSITIVE
        : unsigned;
    case 'divide':
      return unsigned;
    case 'power': {
      const exponent = T.constantOf(node.right.type) ?? NaN;
      return left & NEGATIVE && exponent % 2 !== 0 && exponent !== 0.5 ? ANY : ZERO | POSITIVE;
    }
    default:
      return ANY;
  }
}

function signsOf(node: N.Expression, known: Known): number {
  const { type } = node;
  return (
    (T.isOnly(type, T.NUMBER) ? signsWithin(type.min, type.max) : ANY) & signsByForm(node, known)
  );
}

function signsWhere(comparison: N.Comparison, bound: number): number {
  if (comparison === 'unequal') return bound === 0 ? ANY & ~ZERO : ANY;
  const min = comparison === 'less' || comparison === 'atMost' ? -Infinity : bound;
  const max = comparison === 'greater' || comparison === 'atLeast' ? Infinity : bound;
  const isStrict = comparison === 'less' || comparison === 'greater';
  return signsWithin(min, max) & (isStrict && bound === 0 ? ~ZERO : ANY);
}

function assume(test: N.Expression, outcome: boolean, known: Known): Known {
  if (test.kind === 'Unary' && test.operator === 'not') assume(test.operand, !outcome, known);
  else if (isShortCircuit(test) && outcome === (test.operator === 'and'))
    assume(test.right, outcome, assume(test.left, outcome, known));
  else if (test.kind === 'Binary' && isComparison(test.operator)) {
    const narrow = (node: N.Expression, comparison: N.Comparison, other: N.Expression) => {
      const bound = T.constantOf(other.type);
      if (node.kind === 'Variable' && bound !== undefined)
        known.set(node.name, signsOf(node, known) & signsWhere(comparison, bound));
    };
    const comparison = outcome ? test.operator : OPPOSITE[test.operator];
    narrow(test.left, comparison, test.right);
    narrow(test.right, MIRRORED[comparison], test.left);
  }
  return known;
}

/** Adds every sign that the assignments can give, in any order and any number of times. */
function widen(body: readonly N.Statement[], known: Known): void {
  for (let grew = true; grew;) {
    grew = false;
    eachStatement(body, (node) => {
      if (node.kind !== 'Assign') return;
      const old = known.get(node.target.name) ?? ANY;
      const signs = old | signsOf(node.value, known);
      if (signs === old) return;
      known.set(node.target.name, signs);
      grew = true;
    });
  }
}

/** The signs that the left operand of each wanted operation can have, in a typed function body. */
export function leftSignsIn(
  body: readonly N.Statement[],
  isWanted: (node: N.Expression) => node is N.Binary,
): Map<N.Binary, number> {
  const found = new Map<N.Binary, number>();
  const look = (expression: N.Expression, known: Known) =>
    eachPart(
      expression,
      (node) =>
        isWanted(node) && found.set(node, (found.get(node) ?? 0) | signsOf(node.left, known)),
    );

  function conditional({ branches }: N.If, known: Known): Known | undefined {
    const ends: (Known | undefined)[] = [];
    for (const { test, body: inner } of branches) {
      if (test) look(test, known);
      ends.push(block(inner, test ? assume(test, true, new Map(known)) : known));
      if (test) assume(test, false, known);
    }
    if (branches.at(-1)!.test) ends.push(known);
    const [first, ...others] = ends.filter((end) => end !== undefined);
    for (const [name, signs] of first ?? [])
      first!.set(
        name,
        others.reduce((all, other) => all | (other.get(name) ?? ANY), signs),
      );
    return first;
  }

  /** What is known at its end, if that can be reached. */
  function block(statements: readonly N.Statement[], start: Known): Known | undefined {
    let known: Known | undefined = start;
    for (const node of statements) {
      const now: Known = known ?? new Map();
      if (node.kind === 'If') {
        known = conditional(node, now);
        continue;
      }
      if (node.kind === 'While') widen(node.body, now);
      eachOwnExpression(node, (expression) => look(expression, now));
      if (node.kind === 'While') block(node.body, assume(node.test, true, new Map(now)));
      else if (node.kind === 'Assign') now.set(node.target.name, signsOf(node.value, now));
      else if (node.kind === 'Return' || node.kind === 'Break') known = undefined;
    }
    return known;
  }

  block(body, new Map());
  return found;
}
