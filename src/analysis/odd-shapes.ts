// Code that parses, but hardly as it was meant. Lint rules look for it, and corrections undo it.

import { plain } from '../diagnostics/suggest.js';
import type * as N from '../model/nodes.js';
import type { Edit } from '../model/problem.js';
import {
  codeOf,
  holdsText,
  isAbove,
  isCondition,
  isEquality,
  isLiteral,
  isOperation,
  isOrdering,
  isShortCircuit,
  keyOf,
  numberOf,
} from '../model/queries.js';
import { someExpression, somePart } from '../model/walk.js';
import { replace, Written } from './written.js';

export type Chain = N.Binary & { left: N.Binary };

/**
 * `0 < x < 10` or `a == b == c`, but not a comparison of truth values such as `a < b == 0`.
 * Parentheses make no difference, as formatting drops them.
 */
export function isChain(node: N.Expression): node is Chain {
  if (node.kind !== 'Binary' || node.left.kind !== 'Binary') return false;
  const { operator, left, right } = node;
  if (isCondition(right) || right.kind === 'Boolean') return false;
  if (isOrdering(operator)) return isOrdering(left.operator);
  const mayBeTruth = right.kind === 'Number' && (right.value === 0 || right.value === 1);
  return isEquality(operator) && left.operator === operator && !mayBeTruth;
}

/** `0 > x > 10` is empty, `5 >= x < 7` has two upper bounds, and `a > b > c` may only say that `a` is the largest. */
export function isUnclearChain(
  first: N.Binary,
  operator: N.BinaryOperator,
  last: N.Expression,
): boolean {
  if (!isOrdering(first.operator) || !isOrdering(operator)) return false;
  if ([first.left, first.right, last].every((it) => numberOf(it) === undefined)) return true;
  const isMirrored = numberOf(first.right) === undefined || numberOf(first.left) !== undefined;
  const bound = isMirrored ? first.left : first.right;
  const [low, high] = (isAbove(operator) ? [last, bound] : [bound, last]).map(numberOf);
  return (isAbove(first.operator) !== isMirrored) === isAbove(operator) || low! > high!;
}

const isPlainValue = (node: N.Expression): boolean =>
  node.kind === 'Number' ||
  node.kind === 'Text' ||
  (node.kind === 'Unary' && node.operator === 'negate' && node.operand.kind === 'Number');

/** Of `x == 1 || 7 || 9`: the comparison, and the values that stand alone after it. */
export function bareAlternatives(
  node: N.Expression,
): { test: N.Binary; joints: N.Binary[] } | undefined {
  if (!isShortCircuit(node) || !isPlainValue(node.right)) return undefined;
  const earlier = bareAlternatives(node.left);
  if (earlier) return { test: earlier.test, joints: [...earlier.joints, node] };
  const test = isShortCircuit(node.left) ? node.left.right : node.left;
  return test.kind === 'Binary' && isEquality(test.operator) && !isLiteral(test.left)
    ? { test, joints: [node] }
    : undefined;
}

/** The values in the brackets of `name(…)`, where that form assigns. */
export const argumentsOf = ({ value }: N.Assign): N.Expression[] =>
  value.kind === 'Vector' && value.spelling === '(' ? value.elements : [value];

/** The comma of `2,5` between two items of a list, as a decimal point. */
export function decimalPoints(written: Written, items: readonly N.Expression[]): Edit[] {
  return items.slice(1).flatMap((item, at) => {
    const before = items[at]!;
    const comma = { start: before.end, end: item.start };
    const isDecimal =
      written.textOf(comma) === ',' &&
      /(?<![\p{L}\d_.])\d+$/u.test(written.textOf(before)) &&
      /^\d+(?![\d.])/.test(written.textOf(item));
    return isDecimal ? [replace(comma, '.')] : [];
  });
}

export const isLengthOf = (node: N.Expression, array: N.Expression) =>
  node.kind === 'Unary' &&
  node.operator === 'length' &&
  array.kind === 'Variable' &&
  keyOf(node.operand) === keyOf(array);

/** The tests of its own branches, and those of an `if` that is all of its `else`. */
export function chainedTests(node: N.If, taken: Set<N.Statement>): N.Expression[] {
  taken.add(node);
  return node.branches.flatMap(({ test, body }) => {
    const [only, second] = codeOf(body);
    return test ? [test] : only?.kind === 'If' && !second ? chainedTests(only, taken) : [];
  });
}

/** Digits are sometimes joined on purpose, so only the words before two numbers can tell that their sum was meant. */
export const announcesSum = (node: N.Expression): boolean =>
  node.kind === 'Text' &&
  /\b(?:som[ao]\w*|total|sum|adicao|resultado|result|ao todo)\b|\bjunt[oa]s\b.*\btem\b|\+.*=\s*$/.test(
    plain(node.value),
  );

/** What follows `A soma de` may be the terms themselves, or a name. */
export const introducesTerms = (node: N.Expression): boolean =>
  node.kind === 'Text' &&
  announcesSum(node) &&
  / (?:d[aeo]s?|para|entre|n[uú]meros|valores):? *$/iu.test(node.value);

const leadsToResult = (node: N.Expression): boolean =>
  node.kind === 'Text' && /^\s*(?:=|e:|(?:é|eh|vale|e igual)(?!\p{L}))/iu.test(node.value);

/** Whether a line goes on to show the sum of two terms, or to announce it, so that they themselves are only echoed. */
export function showsSumLater(written: Written, first: N.Expression, last: N.Expression): boolean {
  const isTheSum = (node: N.Expression) =>
    isOperation(node, 'add', 'plus') &&
    [first, last].every((term) => somePart(node, (it) => keyOf(it) === keyOf(term)));
  const isPiece = (node: N.Expression) => {
    const parent = written.parentOf(node);
    return node.start > last.end && (!parent || holdsText(parent));
  };
  return someExpression(
    [written.statementOf(last)],
    (it) => isPiece(it) && (leadsToResult(it) || written.sourcesOf(it).some(isTheSum)),
  );
}
