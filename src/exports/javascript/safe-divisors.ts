import { completes } from '../../analysis/reachability.js';
import type * as N from '../../model/nodes.js';
import {
  hasEffects,
  isDivision,
  isEquality,
  isShortCircuit,
  keyOf,
  looksInArrays,
  variablesIn,
} from '../../model/queries.js';
import { bodiesOf, eachOwnExpression, operandsOf } from '../../model/walk.js';
import { namesAssignedIn } from '../facts/assignments.js';
import { isLiterally } from '../facts/numbers.js';

/** Expressions that a test has shown not to be zero, which a range of numbers cannot say. */
type Known = readonly N.Expression[];

function assuming(test: N.Expression, outcome: boolean, known: Known): Known {
  if (test.kind === 'Unary' && test.operator === 'not')
    return assuming(test.operand, !outcome, known);
  if (test.kind !== 'Binary') return known;
  const { operator, left, right } = test;
  if (operator === (outcome ? 'and' : 'or'))
    return assuming(right, outcome, assuming(left, outcome, known));
  const excludesZero =
    isLiterally(right, 0) &&
    (isEquality(operator)
      ? outcome === (operator === 'unequal')
      : outcome && (operator === 'greater' || operator === 'less'));
  return excludesZero && !hasEffects(left) && !looksInArrays(left) ? [...known, left] : known;
}

function after(node: N.Statement, known: Known): Known {
  if (known.length === 0) return known;
  const assigned = namesAssignedIn([node]);
  return known.filter((it) => ![...variablesIn(it)].some((name) => assigned.has(name)));
}

/** The divisors that the program has tested itself, as in `while (b !== 0)`, and multiples of them. */
export function safeDivisorsOf(program: N.Program): ReadonlySet<N.Expression> {
  const safe = new Set<N.Expression>();
  function isNonzero(node: N.Expression, known: Known): boolean {
    const isMultiple =
      node.kind === 'Binary' &&
      node.operator === 'multiply' &&
      node.left.kind === 'Number' &&
      Math.abs(node.left.value) >= 1;
    return (
      known.some((it) => keyOf(it) === keyOf(node)) || (isMultiple && isNonzero(node.right, known))
    );
  }

  function search(node: N.Expression, known: Known): void {
    if (node.kind !== 'Binary')
      return operandsOf(node).forEach((operand) => search(operand, known));
    if (isDivision(node.operator) && isNonzero(node.right, known)) safe.add(node.right);
    search(node.left, known);
    search(
      node.right,
      isShortCircuit(node) ? assuming(node.left, node.operator === 'and', known) : known,
    );
  }

  function block(body: readonly N.Statement[], known: Known): void {
    for (const node of body) {
      if (node.kind === 'If') {
        let otherwise = known;
        for (const { test, body: inner } of node.branches) {
          if (test) search(test, otherwise);
          block(inner, test ? assuming(test, true, otherwise) : otherwise);
          if (test) otherwise = assuming(test, false, otherwise);
        }
        if (node.branches.every((it) => !it.test || !it.body.every(completes))) known = otherwise;
      } else {
        if ('body' in node) known = after(node, known);
        eachOwnExpression(node, (expression) => search(expression, known));
        for (const inner of bodiesOf(node))
          block(inner, 'test' in node ? assuming(node.test, true, known) : known);
      }
      known = after(node, known);
    }
  }

  block(program.body, []);
  return safe;
}
