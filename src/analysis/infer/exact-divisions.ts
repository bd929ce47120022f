import type * as N from '../../model/nodes.js';
import {
  assignedIn,
  hasEffects,
  isEquality,
  isOperation,
  keyOf,
  mentions,
  variablesIn,
} from '../../model/queries.js';
import { eachOwnExpression, eachPart, someExpression, somePart } from '../../model/walk.js';
import { completes } from '../reachability.js';

// These languages divide whole numbers by first making sure that nothing is left over: by taking the
// remainder away, or under a test of it. This finds those divisions, from the program's form alone.

/** Bounds the cost of carrying what is known through a block. */
const MAX_FACTS = 16;

/** Taking `equals` from the dividend of `remainder` leaves a multiple of its divisor. */
interface Fact {
  remainder: N.Binary;
  equals: N.Expression;
}

/** A variable that holds a test of a remainder, or a number with its remainder taken away. */
interface Held {
  name: string;
  value: N.Expression;
}

type Known = readonly (Fact | Held)[];

const isRemainder = (node: N.Expression): node is N.Binary =>
  isOperation(node, 'remainder', 'flooredRemainder');
const isStable = (node: N.Expression) =>
  !hasEffects(node) && !somePart(node, ({ kind }) => kind === 'Index');
const same = (a: N.Expression, b: N.Expression) => keyOf(a) === keyOf(b);

const heldIn = (node: N.Expression, known: Known): N.Expression =>
  (node.kind === 'Variable' &&
    known.find((it): it is Held => 'name' in it && it.name === node.name)?.value) ||
  node;

function without(known: Known, changed: readonly N.Statement[]): Known {
  if (known.length === 0) return known;
  const assigned = assignedIn(changed);
  const isStale = (node: N.Expression) => [...variablesIn(node)].some((name) => assigned.has(name));
  return known.filter((it) =>
    'name' in it ? !assigned.has(it.name) && !isStale(it.value) : !isStale(it.remainder),
  );
}

function assuming(written: N.Expression, outcome: boolean, known: Known): Known {
  const test = heldIn(written, known);
  const compared = (side: N.Expression, value: number, holds: boolean): Known => {
    const remainder = heldIn(side, known);
    if (!isRemainder(remainder) || !isStable(remainder)) return known;
    const halves = remainder.right.kind === 'Number' && remainder.right.value === 2;
    // What is not even is odd; but a remainder that is not 1 may be -1.
    if (!holds && !(halves && value === 0)) return known;
    return [
      ...known,
      { remainder, equals: { kind: 'Number', start: 0, end: 0, value: holds ? value : 1 } },
    ];
  };
  if (test.kind === 'Unary') {
    if (test.operator === 'not') return assuming(test.operand, !outcome, known);
    if (test.operator === 'toNumber') return assuming(test.operand, outcome, known);
    if (test.operator !== 'nonzero' && test.operator !== 'truthy') return known;
    return isRemainder(heldIn(test.operand, known))
      ? compared(test.operand, 0, !outcome)
      : assuming(test.operand, outcome, known);
  }
  if (test.kind !== 'Binary') return known;
  if (test.operator === (outcome ? 'and' : 'or'))
    return assuming(test.right, outcome, assuming(test.left, outcome, known));
  if (!isEquality(test.operator) || test.right.kind !== 'Number') return known;
  const holds = outcome === (test.operator === 'equal');
  const flag = heldIn(test.left, known);
  if (isOperation(flag, 'toNumber') && [0, 1].includes(test.right.value))
    return assuming(flag, holds === (test.right.value === 1), known);
  return compared(test.left, test.right.value, holds);
}

function isExact({ left, right }: N.Binary, known: Known): boolean {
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
  if (
    isRemainder(rest) &&
    !hasEffects(rest) &&
    same(rest.left, dividend.left) &&
    same(rest.right, right)
  )
    return true;
  return leaves(dividend.left, (value) => same(value, rest));
}

export function findExactDivisions(fn: N.FunctionDefinition, found: Set<N.Expression>): void {
  const search = (root: N.Expression, known: Known) =>
    eachPart(root, (node) => {
      if (node.kind === 'Binary' && node.operator === 'divide' && isExact(node, known))
        found.add(node);
    });

  function block(body: readonly N.Statement[], known: Known): void {
    for (const node of body) {
      if (node.kind === 'If') {
        let after = known;
        for (const { test, body: inner } of node.branches) {
          if (test) search(test, known);
          block(inner, test ? assuming(test, true, known) : known);
          if (test) known = assuming(test, false, known);
          if (node.branches.length === 1 && !inner.every(completes)) after = known;
        }
        known = without(after, [node]);
      } else if (node.kind === 'While') {
        known = without(known, [node]);
        search(node.test, known);
        block(node.body, assuming(node.test, true, known));
      } else {
        eachOwnExpression(node, (expression) => search(expression, known));
        if (node.kind !== 'Assign') continue;
        const { target, value } = node;
        const isOfRemainder = somePart(value, (part) => isRemainder(heldIn(part, known)));
        known = without(known, [node]);
        if (isOfRemainder && isStable(value) && !mentions(value, target.name))
          known = [...known.slice(-MAX_FACTS), { name: target.name, value }];
      }
    }
  }
  if (someExpression(fn.body, (node) => node.kind === 'Binary' && node.operator === 'divide'))
    block(fn.body, []);
}
