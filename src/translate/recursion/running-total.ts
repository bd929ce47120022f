import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { LIMITS } from '../../model/limits.js';
import { isOperation } from '../../model/queries.js';
import { rewriteStatements } from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { expressionsOf, someExpression, somePart, someStatement } from '../../model/walk.js';
import type { Recursion } from './recursion.js';

export interface RunningTotal {
  start: N.Assign;
  /** It adds to the result and gives no value. */
  body: N.Statement[];
  /** The parameters that must be whole for the order of the terms not to matter. */
  mustBeWhole: N.Variable[];
}

/** So small that adding up to 2^53 would take many billions of calls. */
const SMALL_TERM = 2 ** 20;

type Operator = 'add' | 'multiply';

const applies = (node: N.Expression, operator: Operator): node is N.Binary =>
  T.isOnly(node.type, T.NUMBER) &&
  (operator === 'add' ? isOperation(node, 'add', 'plus') : isOperation(node, 'multiply'));

function totalBy(
  operator: Operator,
  recursion: Recursion,
  callsOnce: boolean,
): RunningTotal | undefined {
  const { fn, isSelf, replay } = recursion;
  const result = recursion.result!;
  const neutral = operator === 'add' ? 0 : 1;
  const mustBeWhole = new Map<string, N.Variable>();
  // The source keeps every partial result within 32 bits, so a few of them together are exact.
  let isChecked = true;
  const terms: N.Expression[] = [];
  const termsOf = (node: N.Expression): N.Expression[] => {
    if (!applies(node, operator) || !somePart(node, isSelf)) return [node];
    isChecked &&= node.int32 === true;
    return [...termsOf(node.left), ...termsOf(node.right)];
  };
  const body = rewriteStatements(fn.body, (node) => {
    if (node.kind !== 'Return') return node;
    const all = termsOf(node.value!);
    const others = all.filter((it) => !isSelf(it));
    terms.push(...others);
    const ordered = others.every(replay.isRepeatable) ? [...others, ...all.filter(isSelf)] : all;
    return [
      ...ordered.flatMap((it): N.Statement[] => {
        if (isSelf(it)) return [build.evaluate(it)];
        if (it.kind === 'Number' && it.value === neutral) return [];
        return [build.assign(result, build.binary(operator, result, it), node)];
      }),
      build.giveBack(undefined, node),
    ];
  });
  const largest = callsOnce ? 2 ** 52 / LIMITS.callDepth : SMALL_TERM;
  const isExact = (term: N.Expression): boolean => {
    const { type } = term;
    if (operator === 'multiply') return isChecked && T.isWhole(type) && type!.min >= 1;
    if (T.isWhole(type) && (isChecked || T.isWithin(type, -largest, largest))) return true;
    // A counter that is far below zero is the first call's own, and so the only term.
    const counter = term.kind === 'Variable' ? recursion.counter(term.name) : undefined;
    if (!counter?.endsTheRecursion || counter.lowest < 0 || !T.isWithin(type, -Infinity, largest))
      return false;
    // Answers that are built in are known to be whole by now, if they are.
    if (type!.fraction === T.AS_TYPED && !callsOnce && recursion.context.profile.input !== 'none')
      mustBeWhole.set((term as N.Variable).name, term as N.Variable);
    return T.isWhole(type) || mustBeWhole.has((term as N.Variable).name);
  };
  const isOnlyAdded = !someStatement(body, (node) =>
    (node.kind === 'Evaluate' && isSelf(node.value) ? node.value.args : expressionsOf(node)).some(
      (it) => somePart(it, isSelf),
    ),
  );
  const isIgnored = someStatement(
    fn.body,
    (node) => node.kind === 'Evaluate' && isSelf(node.value),
  );
  return isOnlyAdded && !isIgnored && terms.every(isExact)
    ? { start: build.assign(result, neutral), body, mustBeWhole: [...mustBeWhole.values()] }
    : undefined;
}

/** The function with no result pending, if its results add up, or multiply, alike in any order. */
export function runningTotalOf(recursion: Recursion, callsOnce: boolean): RunningTotal | undefined {
  const { fn, result, isSelf } = recursion;
  if (!result || someStatement(fn.body, (node) => node.kind === 'Return' && !node.value))
    return undefined;
  const operator = (['add', 'multiply'] as const).find((it) =>
    someExpression(fn.body, (node) => applies(node, it) && somePart(node, isSelf)),
  );
  return operator && totalBy(operator, recursion, callsOnce);
}
