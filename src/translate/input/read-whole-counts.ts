// n = read(number)     →  n = read(int)
// while i <= n: …         while i <= n: …

import { countingOf, fixedStepOf, offsetOf } from '../../analysis/counting.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/elaborated.js';
import { INT_MAX } from '../../model/limits.js';
import { codeOf, isOperation, numberOf } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { eachExpression, eachStatement } from '../../model/walk.js';
import { runsToItsBound } from '../facts/growth.js';
import { uncountedReads } from '../facts/read-hints.js';
import { readKinds } from '../facts/read-kinds.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { lowerExpressions } from '../rewriting/lower.js';

/** A loop that moves by more is as likely to go through money or metres. */
const MAX_STEP = 2;

/** The variables that say how many rounds a loop makes. */
function countsOf(loop: N.While): N.Expression[] {
  const counting = countingOf(loop);
  if (!counting || !Number.isInteger(counting.by) || Math.abs(counting.by) > MAX_STEP) return [];
  const { counter, by } = counting;
  const bound = offsetOf(counting.bound).base;
  // A loop that only counts is how these languages take the whole part of a fraction.
  if (codeOf(loop.body).every((node) => fixedStepOf(node) !== undefined)) return [];
  if (T.isWhole(counter.type)) return bound.kind === 'Variable' ? [bound] : [];
  // Any other typed-in start may be a temperature or a price.
  const end = numberOf(bound);
  return by === -1 && (end === 0 || end === 1) && counter.type!.fraction === T.AS_TYPED
    ? [counter]
    : [];
}

/** The reads that bound a counted loop or choose an element, by place, each with whether a huge answer would take too long or fail. */
function countingReads(source: N.Program): Map<number, { isSmall: boolean }> {
  // Only an untyped read is followed to where its value goes.
  const program = typed(
    lowerExpressions(source, (node) =>
      node.kind === 'Read' && node.as === 'number' ? { ...node, as: 'any' } : node,
    ),
  );
  const { body } = program;
  const counts = new Map<number, { isSmall: boolean }>();
  const note = ({ type }: N.Expression, isSmall = true) =>
    type?.reads.forEach((place) => counts.get(place)?.isSmall || counts.set(place, { isSmall }));
  eachStatement(body, (node) => {
    if (node.kind === 'While')
      for (const count of countsOf(node)) note(count, runsToItsBound(node));
    if (node.kind === 'Store') note(offsetOf(node.index).base);
  });
  eachExpression(body, (node) => node.kind === 'Index' && note(offsetOf(node.index).base));
  // A program that looks for a fraction expects one.
  eachExpression(body, (node) => {
    if (node.kind === 'Binary' && isOperation(node, 'remainder') && numberOf(node.right) === 1)
      node.left.type?.reads.forEach((place) => counts.delete(place));
  });
  for (const place of uncountedReads(program)) counts.delete(place);
  return counts;
}

/** In ordinary use, a count that is typed in is whole. */
export const readWholeCounts: Pass = {
  name: 'read whole counts',
  purpose: 'readability',
  after: {
    'read counts': 'a number of elements is a count with a smaller range',
  },
  isFor: ({ isPlain, profile, source }) =>
    isPlain &&
    source.semantics.typing !== 'static' &&
    (profile.input === 'typed' || profile.input === 'every'),
  removes: [],
  worksOn: ['any read', 'number read'],
  run(source, context) {
    const program = typed(source);
    const counts = countingReads(program);
    if (counts.size === 0) return source;
    const useOf = readKinds(program);
    return lowerExpressions(program, (node) => {
      if (node.kind !== 'Read' || node.as === 'int' || !counts.has(node.start)) return node;
      if (node.as === 'any' && useOf(node).isTwoSided) return node;
      context.assumedAnswers.set(node.start, 'int');
      if (context.needsTypes && !counts.get(node.start)!.isSmall)
        context.warn('input-type', node, say('boundTyped', { limit: INT_MAX }));
      return { ...node, as: 'int' };
    });
  },
};
