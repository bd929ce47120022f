import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { hasEffects, isEquality, isOperation, keyOf } from '../../model/queries.js';
import { someExpression, somePart } from '../../model/walk.js';
import { impliedBy, walkFacts } from '../known-facts.js';

// These languages divide whole numbers by first making sure that nothing is left over: by taking the
// remainder away, or under a test of it. This finds those divisions, from the program's form alone.

/** Taking `equals` from the dividend of `remainder` leaves a multiple of its divisor. */
interface Fact {
  remainder: N.Binary;
  equals: N.Expression;
}

/** A variable that holds a test of a remainder, or a number with its remainder taken away. */
interface Held {
  target: N.Variable;
  value: N.Expression;
}

type Known = readonly (Fact | Held)[];

const isRemainder = (node: N.Expression): node is N.Binary =>
  isOperation(node, 'remainder', 'flooredRemainder');
const same = (a: N.Expression, b: N.Expression) => keyOf(a) === keyOf(b);

const heldIn = (node: N.Expression, known: Known): N.Expression =>
  (node.kind === 'Variable' &&
    known.find((it): it is Held => 'target' in it && it.target.name === node.name)?.value) ||
  node;

function shownBy(written: N.Expression, outcome: boolean, known: Known): Known {
  const test = heldIn(written, known);
  const within = (part: N.Expression, holds: boolean): Known =>
    impliedBy(part, holds).flatMap((implied) => shownBy(...implied, known));
  const compared = (side: N.Expression, value: number, holds: boolean): Known => {
    const remainder = heldIn(side, known);
    if (!isRemainder(remainder) || hasEffects(remainder)) return [];
    const halves = remainder.right.kind === 'Number' && remainder.right.value === 2;
    // What is not even is odd; but a remainder that is not 1 may be -1.
    if (!holds && !(halves && value === 0)) return [];
    return [{ remainder, equals: build.number(holds ? value : 1, remainder) }];
  };
  if (test !== written) return within(test, outcome);
  if (test.kind === 'Unary') {
    if (test.operator === 'toNumber') return within(test.operand, outcome);
    if (test.operator !== 'nonzero' && test.operator !== 'truthy') return [];
    return isRemainder(heldIn(test.operand, known))
      ? compared(test.operand, 0, !outcome)
      : within(test.operand, outcome);
  }
  if (test.kind !== 'Binary' || !isEquality(test.operator) || test.right.kind !== 'Number')
    return [];
  const holds = outcome === (test.operator === 'equal');
  const flag = heldIn(test.left, known);
  if (isOperation(flag, 'toNumber') && [0, 1].includes(test.right.value))
    return within(flag, holds === (test.right.value === 1));
  return compared(test.left, test.right.value, holds);
}

function isExact(node: N.Binary, known: Known): boolean {
  if (hasEffects(node)) return false;
  const { left, right } = node;
  const leaves = (dividend: N.Expression, rest: (value: N.Expression) => boolean) =>
    known.some(
      (it) =>
        'remainder' in it &&
        same(it.remainder.left, dividend) &&
        same(it.remainder.right, right) &&
        rest(it.equals),
    );
  if (leaves(left, (rest) => rest.kind === 'Number' && rest.value === 0)) return true;
  const dividend = heldIn(left, known);
  if (dividend.kind !== 'Binary' || dividend.operator !== 'subtract') return false;
  const rest = heldIn(dividend.right, known);
  if (isRemainder(rest) && same(rest.left, dividend.left) && same(rest.right, right)) return true;
  return leaves(dividend.left, (value) => same(value, rest));
}

const isDivide = (node: N.Expression): node is N.Binary => isOperation(node, 'divide');

export function findExactDivisions(fn: N.FunctionDefinition, found: Set<N.Expression>): void {
  if (!someExpression(fn.body, isDivide) || !someExpression(fn.body, isRemainder)) return;
  walkFacts<Fact | Held>(fn.body, {
    isSpoiled: (it, { affect }) =>
      'target' in it ? affect(it.target) || affect(it.value) : affect(it.remainder),
    fromTest: shownBy,
    fromStatement: (node, known, changes) =>
      node.kind === 'Assign' &&
      somePart(node.value, (part) => isRemainder(heldIn(part, known))) &&
      !changes().affect(node.value)
        ? [node]
        : [],
    seeExpression: (node, known) => isDivide(node) && isExact(node, known) && found.add(node),
  });
}
