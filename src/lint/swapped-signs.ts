// `sign =- 1` may well be meant as it runs. So `=-` is a slip only where that meaning wastes a value.

import { hasBreak } from '../analysis/reachability.js';
import type * as N from '../model/nodes.js';
import { mentions } from '../model/queries.js';
import { contains } from '../model/span.js';
import type { Subject } from './subject.js';
import { isLoop, numberGiven } from './writes.js';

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
  const { reads } = subject.analysis.names.bindingOf.get(target)!;
  const loop = subject.written.pathOf(node).find(isLoop);
  const start = numberGiven(before);

  if (!loop || contains(loop, before.target)) {
    const isWasted =
      start !== 0 &&
      !isLoop(before.statement) &&
      areInOneBlock(before.statement, node, subject) &&
      !(loop && hasBreak(loop.body)) &&
      !reads.some((it) => it.start >= before.statement.end && it.start < node.start);
    return isWasted ? { amount, isSure: true } : undefined;
  }
  if (writes.some((it) => it.statement !== node && contains(loop, it.target))) return undefined;
  if (loop.body.includes(node)) {
    const isUsedInRound = reads.some((it) => loop.body.some((inner) => contains(inner, it)));
    if (!isUsedInRound) return { amount, isSure: true };
  }
  // What starts above 1 is a stock and no flag, though -1 may still mark an error.
  return start !== undefined && start > 1 ? { amount, isSure: false } : undefined;
}
