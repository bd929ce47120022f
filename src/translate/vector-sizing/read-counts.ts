// n = read(any)              →  n = read(int)
// while i < n: v[i] = …         while i < n: v[i] = …

import { has } from '../../analysis/constructs.js';
import { countingOf, offsetOf } from '../../analysis/counting.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/elaborated.js';
import { addTo } from '../../model/groups.js';
import { LIMITS } from '../../model/limits.js';
import { isOperation, isVariable } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { eachStatement, operandsOf, someExpression, someStatement } from '../../model/walk.js';
import { runsToItsBound } from '../facts/growth.js';
import { mingledReads } from '../facts/mingled-reads.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { lowerExpressions } from '../rewriting/lower.js';

/** The variables of a bound such as `n - 1` or `rows * columns`. In `hours * 2`, a fraction may make a whole. */
function countsIn(bound: N.Expression): readonly N.Expression[] {
  const { base } = offsetOf(bound);
  const parts = isOperation(base, 'multiply', 'add', 'plus', 'subtract')
    ? operandsOf(base).map((operand) => offsetOf(operand).base)
    : [base];
  return parts.every(({ kind }) => kind === 'Variable') ? parts : [];
}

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
    for (const { type } of goesThrough ? countsIn(counting.bound) : [])
      for (const place of type!.reads) addTo(loops, place, loop);
  });
  for (const place of mingledReads(program)) loops.delete(place);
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
      if (!context.isPlain || !loops.get(node.start)!.some(runsToItsBound))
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
