import { walkForward } from '../../analysis/forward.js';
import { impliedBy } from '../../analysis/known-facts.js';
import type * as N from '../../model/elaborated.js';
import { hasEffects, isComparison, keyOf, MIRRORED, OPPOSITE } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { eachExpression, eachOwnExpression, eachPart } from '../../model/walk.js';

// A range that may hold NaN says nothing else, so inference learns nothing from a failed `delta < 0`.
// A sign says what a number is unless it is NaN, so such a test does narrow it.

export const NEGATIVE = 1;
export const ZERO = 2;
export const POSITIVE = 4;
const ANY = NEGATIVE | ZERO | POSITIVE;

/** Bounds the cost of each step. The oldest variable is forgotten first. */
const MAX_FOLLOWED = 64;

/** The signs that each variable can have; any, if it is absent. */
type Known = ReadonlyMap<string, number>;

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

function withSigns(known: Known, name: string, signs: number): Known {
  if (signs === (known.get(name) ?? ANY)) return known;
  const changed = new Map(known);
  if (signs === ANY) changed.delete(name);
  else changed.set(name, signs);
  if (changed.size > MAX_FOLLOWED) changed.delete(changed.keys().next().value!);
  return changed;
}

function assuming(before: Known, [test, outcome]: [N.Expression, boolean]): Known {
  if (test.kind !== 'Binary' || !isComparison(test.operator)) return before;
  const narrowed = (
    known: Known,
    node: N.Expression,
    comparison: N.Comparison,
    other: N.Expression,
  ) => {
    const bound = T.constantOf(other.type);
    return node.kind === 'Variable' && bound !== undefined
      ? withSigns(known, node.name, signsOf(node, known) & signsWhere(comparison, bound))
      : known;
  };
  const comparison = outcome ? test.operator : OPPOSITE[test.operator];
  return narrowed(
    narrowed(before, test.left, comparison, test.right),
    test.right,
    MIRRORED[comparison],
    test.left,
  );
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

  walkForward<Known>(body, new Map(), {
    merge: (a, b) =>
      [...a].reduce((all, [name, signs]) => withSigns(all, name, signs | (b.get(name) ?? ANY)), a),
    afterTest(known, test, outcome) {
      look(test, known);
      return impliedBy(test, outcome).reduce(assuming, known);
    },
    afterStatement(known, node) {
      eachOwnExpression(node, (expression) => look(expression, known));
      return node.kind === 'Assign'
        ? withSigns(known, node.target.name, signsOf(node.value, known))
        : known;
    },
  });
  // What is never reached is still written.
  eachExpression(body, (node) => isWanted(node) && !found.has(node) && found.set(node, ANY));
  return found;
}
