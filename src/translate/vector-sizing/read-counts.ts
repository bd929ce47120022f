// n = read(any)              →  n = read(int)
// while i < n: v[i] = …         while i < n: v[i] = …

import { has } from '../../analysis/constructs.js';
import { countingOf, offsetOf } from '../../analysis/counting.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/elaborated.js';
import { addTo } from '../../model/groups.js';
import { LIMITS } from '../../model/limits.js';
import { isLiteral, isOperation, isVariable } from '../../model/queries.js';
import * as T from '../../model/type.js';
import {
  eachStatement,
  somePart,
  operandsOf,
  someExpression,
  someStatement,
} from '../../model/walk.js';
import { runsToItsBound } from '../facts/growth.js';
import { uncountedReads } from '../facts/read-hints.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { lowerExpressions } from '../rewriting/lower.js';

/** Nothing if it is more than sums and products, as the rest may make a whole bound of a fraction. */
function variablesSummedIn(node: N.Expression): N.Expression[] | undefined {
  if (node.kind === 'Variable') return [node];
  if (node.kind === 'Number' || isOperation(node, 'length')) return [];
  if (!isOperation(node, 'add', 'plus', 'subtract', 'multiply')) return undefined;
  const parts = operandsOf(node).map(variablesSummedIn);
  return parts.every((it) => it !== undefined) ? parts.flat() : undefined;
}

/** In `n * 2` a fraction may make a whole bound, and a loop that can end early may have a huge one. */
const surelyCounts = (loop: N.While): boolean =>
  runsToItsBound(loop) &&
  !somePart(
    countingOf(loop)!.bound,
    (part) => isOperation(part, 'multiply') && operandsOf(part).some(isLiteral),
  );

/** The loops whose counter goes through a vector, by the place of each untyped read that gives their bound. */
function countingReads(program: N.Program): Map<number, N.While[]> {
  const loops = new Map<number, N.While[]>();
  eachStatement(program.body, (loop) => {
    const counting = loop.kind === 'While' ? countingOf(loop) : undefined;
    if (loop.kind !== 'While' || counting?.by !== 1 || !T.isWhole(counting.counter.type)) return;
    const isCounted = (index: N.Expression) =>
      isVariable(offsetOf(index).base, counting.counter.name);
    const goesThrough =
      loop.body.some((node) => node.kind === 'Store' && isOperation(node.index, 'length')) ||
      someStatement(loop.body, (node) => node.kind === 'Store' && isCounted(node.index)) ||
      someExpression(loop.body, (node) => node.kind === 'Index' && isCounted(node.index));
    for (const { type } of (goesThrough && variablesSummedIn(counting.bound)) || [])
      for (const place of type!.reads) addTo(loops, place, loop);
  });
  for (const place of uncountedReads(program)) loops.delete(place);
  return loops;
}

/** Where indexes and sizes must be `int`, so is a number of elements that is typed in. */
export const readCounts: Pass = {
  name: 'read counts',
  purpose: 'readability',
  after: {
    prune: 'a loop that cannot run counts nothing',
  },
  isFor: ({ needsTypes, source }) => needsTypes && has(source, 'Vector'),
  removes: [],
  worksOn: ['any read'],
  run(source, context) {
    const program = typed(source);
    const loops = countingReads(program);
    return lowerExpressions(program, (node) => {
      if (node.kind !== 'Read' || node.as !== 'any' || !loops.has(node.start)) return node;
      context.assumedAnswers.set(node.start, 'count');
      if (!context.isPlain || !loops.get(node.start)!.some(surelyCounts))
        context.warn('input-type', node, say('countTyped', { limit: LIMITS.arrayLength }));
      return {
        ...node,
        as: 'int',
        isCount: true,
        within: { min: -LIMITS.arrayLength, max: LIMITS.arrayLength },
      };
    });
  },
};
