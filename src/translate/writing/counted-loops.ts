import { changes } from '../../analysis/changes.js';
import { countingOf, stepFrom } from '../../analysis/counting.js';
import { hasBreak } from '../../analysis/reachability.js';
import { targetsOf } from '../../analysis/resolve-names.js';
import * as build from '../../model/build.js';
import { asComments, commentsOnSameLine } from '../../model/comments.js';
import { INT_MAX } from '../../model/limits.js';
import type * as N from '../../model/nodes.js';
import {
  isShortCircuit,
  isVariable,
  lastCodeIndex,
  mentions,
  mustRun,
} from '../../model/queries.js';
import { rewriteBlocks } from '../../model/rewrite.js';
import { spanOf } from '../../model/span.js';
import { someExpression, someStatement } from '../../model/walk.js';
import type { Context } from '../context.js';

/** How far above a loop the counter's start may stand. */
const MAX_DISTANCE = 30;

const holds = (node: N.Statement, name: string): boolean =>
  someExpression([node], (part) => isVariable(part, name)) ||
  someStatement([node], (inner) => targetsOf(inner).some((target) => target.name === name));

/** The last statement of a loop, if it steps what the loop counts. */
function stepOf(loop: N.While): N.Assign | undefined {
  const step = loop.body[lastCodeIndex(loop.body)];
  if (step?.kind !== 'Assign') return undefined;
  if (loop.counted) return mentions(loop.test, step.target.name) ? step : undefined;
  return !isShortCircuit(loop.test) && countingOf(loop)?.advance === step ? step : undefined;
}

/** Where, in the statements before a loop, its counter gets a start that may as well be in its header. */
function startIn(before: readonly N.Statement[], name: string): number | undefined {
  const first = Math.max(before.length - MAX_DISTANCE, 0);
  let at = before.length - 1;
  while (at >= first && !holds(before[at]!, name)) at--;
  const start = at >= first ? before[at]! : undefined;
  if (start?.kind !== 'Assign' || start.target.name !== name || start.value.kind === 'Read')
    return undefined;
  const between = before.slice(at + 1);
  if (between.length === 0) return at;
  const canMove = !mustRun(start.value) && !changes(between, start.value);
  return canMove && commentsOnSameLine(before, at + 1).length === 0 && !hasBreak(between)
    ? at
    : undefined;
}

function asRange(
  loop: N.While,
  start: N.Assign,
  body: N.Statement[],
  types: N.FunctionDefinition['variables'],
): N.Range | undefined {
  const counting = countingOf(loop);
  const isPlain = counting && counting.by > 0 && (loop.test as N.Binary).left === counting.counter;
  if (!isPlain || types?.get(start.target.name)?.name !== 'int') return undefined;
  const { counter, bound, inclusive, by } = counting;
  if (counter.name !== start.target.name || mustRun(bound) || changes(loop.body, bound))
    return undefined;
  // The bound is one that the counter stays below.
  const to = inclusive ? build.plus(bound, 1) : bound;
  if (to.kind === 'Number' && to.value > INT_MAX) return undefined;
  const step = by === 1 ? undefined : build.number(by, loop);
  return { kind: 'Range', ...spanOf(loop), counter, from: start.value, to, step, body };
}

function asFor(loop: N.While, init: N.Assign, step: N.Assign, body: N.Statement[]): N.For {
  const amount = stepFrom(step.target.name, step.value)?.amount;
  const isByOne = amount?.kind === 'Number' && amount.value === 1;
  return {
    kind: 'For',
    ...spanOf(loop),
    init,
    test: loop.test,
    step: { ...step, spelling: isByOne ? 'step' : undefined },
    body,
  };
}

/**
 * A loop that starts a counter, tests it and ends by stepping it is written as a counted one. `owning`
 * has the steps of the loops whose counter is not read afterwards.
 */
export function withCountedLoops(
  fn: N.FunctionDefinition,
  { profile, isFallBack }: Context,
  owning?: ReadonlySet<N.Assign>,
): N.Statement[] {
  if (!profile.countedLoop || isFallBack) return fn.body;
  return rewriteBlocks(fn.body, (block) => {
    if (!block.some(({ kind }) => kind === 'While')) return block;
    const result: N.Statement[] = [];
    for (const node of block) {
      const step = node.kind === 'While' ? stepOf(node) : undefined;
      const at = step && startIn(result, step.target.name);
      if (node.kind !== 'While' || !step || at === undefined) {
        result.push(node);
        continue;
      }
      const start = result[at] as N.Assign;
      const last = lastCodeIndex(node.body);
      const body = [...node.body.slice(0, last), ...asComments(node.body.slice(last + 1))];
      const counted =
        profile.countedLoop === 'range'
          ? asRange(node, start, body, fn.variables)
          : asFor(node, start, step, body);
      if (counted?.kind === 'For' && owning?.has(step))
        counted.ownsCounter = !mentions(start.value, step.target.name);
      if (counted) result.splice(at, 1);
      result.push(counted ?? node);
    }
    return result;
  });
}
