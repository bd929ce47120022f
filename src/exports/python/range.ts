import { fixedStepOf } from '../../analysis/counting.js';
import type * as N from '../../model/nodes.js';
import {
  hasEffects,
  isOperation,
  isOrdering,
  isVariable,
  MIRRORED,
  variablesIn,
} from '../../model/queries.js';
import { ARRAY, mayBe } from '../../model/type.js';
import { someExpression, somePart, someStatement } from '../../model/walk.js';
import { namesAssignedIn } from '../facts/assignments.js';
import { isWholeNumber, magnitudeOf } from '../facts/numbers.js';

export interface Range {
  start: N.Expression;
  bound: N.Expression;
  inclusive: boolean;
  by: number;
}

/** Whether a store among these statements may change an element or a length that the bound looks at. */
const disturbs = (body: readonly N.Statement[], bound: N.Expression): boolean =>
  someStatement(body, (node) => {
    if (node.kind !== 'Store') return false;
    const isStoredIn = ({ type }: N.Expression) =>
      mayBe(type, ARRAY) && type!.sites.some((site) => node.array.type!.sites.includes(site));
    return somePart(bound, (part) =>
      part.kind === 'Index'
        ? isStoredIn(part.array)
        : node.appends && isOperation(part, 'length') && isStoredIn((part as N.Unary).operand),
    );
  });

/** The `range` that a counted loop goes through, if its bound and its counter change in no other way. */
export function rangeOf(
  loop: N.For,
  functions: readonly N.FunctionDefinition[],
): Range | undefined {
  const { init, test, body } = loop;
  const { name } = init.target;
  const by = fixedStepOf(loop.step);
  if (!loop.ownsCounter || !by || !Number.isSafeInteger(by) || !isWholeNumber(init.value))
    return undefined;
  if (test.kind !== 'Binary' || !isOrdering(test.operator)) return undefined;
  const isMirrored = !isVariable(test.left, name);
  if (isMirrored && !isVariable(test.right, name)) return undefined;
  const bound = isMirrored ? test.left : test.right;
  const operator = isMirrored ? MIRRORED[test.operator as N.Comparison] : test.operator;
  if (by > 0 !== (operator === 'less' || operator === 'atMost')) return undefined;

  const assigned = namesAssignedIn(body);
  const calls = someExpression(body, ({ kind }) => kind === 'Call');
  const isFixed =
    !assigned.has(name) &&
    ![...variablesIn(bound)].some((it) => it === name || assigned.has(it)) &&
    !hasEffects(bound) &&
    !disturbs(calls ? [...body, ...functions] : body, bound);
  return isFixed && (isWholeNumber(bound) || magnitudeOf(bound) < Infinity)
    ? { start: init.value, bound, inclusive: operator === 'atMost' || operator === 'atLeast', by }
    : undefined;
}
