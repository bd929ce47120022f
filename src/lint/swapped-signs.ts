// `sign =- 1` may well be meant as it runs. So `=-` is a slip only where that meaning wastes a value.

import { hasBreak } from '../analysis/reachability.js';
import type * as N from '../model/nodes.js';
import { isLoop, isOrdering, isVariable, mentions } from '../model/queries.js';
import { contains } from '../model/span.js';
import type { Subject } from './subject.js';
import { isInput, numberGiven } from './writes.js';

function areInOneBlock(a: N.Statement, b: N.Statement, { written }: Subject): boolean {
  const [, outer] = written.pathOf(a);
  return (
    outer === written.pathOf(b)[1] &&
    (outer?.kind !== 'If' || outer.branches.some((it) => contains(it, a) && contains(it, b)))
  );
}

/** What an assignment was to subtract, if it has `=-` for `-=`. */
export function swappedSigns(
  node: N.Assign,
  subject: Subject,
): { amount: N.Expression; isSure: boolean } | undefined {
  const { target, value } = node;
  if (
    value.kind !== 'Unary' ||
    !/^ +=- $/.test(subject.source.slice(target.end, value.operand.start)) ||
    mentions(value, target.name)
  )
    return undefined;
  const amount = value.operand;
  const writes = subject.writesOf(target);
  const before = writes.findLast((it) => it.target.start < target.start);
  if (!before) return undefined;
  const reads = subject.readsOf(target);
  const loop = subject.written.loopOf(node);
  const start = numberGiven(before);

  // What was typed in, or starts above 1, is a stock and no flag; though -1 may still mark an error.
  const isStock = isInput(before) ? amount.kind !== 'Number' : loop && (start ?? 0) > 1;
  const doubt = isStock ? { amount, isSure: false } : undefined;

  if (!loop || contains(loop, before.target)) {
    if (start === 0 || isLoop(before.statement)) return undefined;
    if (!areInOneBlock(before.statement, node, subject)) return doubt;
    const isWasted =
      !(loop && hasBreak(loop.body)) &&
      !reads.some((it) => it.start >= before.statement.end && it.start < node.start);
    return isWasted ? { amount, isSure: true } : undefined;
  }
  if (writes.some((it) => it.statement !== node && contains(loop, it.target))) return undefined;
  if (!loop.body.includes(node)) return doubt;
  // In every round: a counter that would end its loop at once, or a total that would keep only the last.
  const test = loop.kind === 'Range' ? undefined : loop.test;
  const isCounter =
    test?.kind === 'Binary' && isOrdering(test.operator) && isVariable(test.left, target.name);
  return isCounter || !reads.some((it) => contains(loop, it)) ? { amount, isSure: true } : doubt;
}
