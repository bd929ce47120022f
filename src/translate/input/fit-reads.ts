// ok = read(bool)   →  ok = read(any) == "true"

import { has, type Construct } from '../../analysis/constructs.js';
import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isComparison } from '../../model/queries.js';
import { eachExpression, operandsOf } from '../../model/walk.js';
import { refuse } from '../context.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { lowerExpressions } from '../rewriting/lower.js';

/** The places of the untyped reads whose values are compared. */
function comparedReads(program: N.Program): Set<number> {
  const places = new Set<number>();
  eachExpression(typed(program).body, (node) => {
    if (node.kind === 'Binary' && isComparison(node.operator))
      for (const { type } of operandsOf(node)) type?.reads.forEach((place) => places.add(place));
  });
  return places;
}

const NON_NUMERIC: Construct[] = ['text read', 'char read', 'bool read'];

const isNonNumeric = (node: N.Expression): node is N.Read =>
  node.kind === 'Read' && node.as !== 'number' && node.as !== 'int' && node.as !== 'any';

const run: Pass['run'] = (source, context) => {
  const { input } = context.profile;
  eachExpression(source.body, (node) => {
    if (node.kind === 'Read' && node.sample !== undefined)
      context.warn('sample-answer', node, say('sampleDropped', context.named));
    if (input === 'numbers' && isNonNumeric(node))
      refuse('text-input', node, say('textInput', context.named), say('readNumber'));
  });
  if (input !== 'untyped' || !has(source, ...NON_NUMERIC)) return source;

  const compared = comparedReads(
    lowerExpressions(source, (node) =>
      isNonNumeric(node) && node.as !== 'bool' ? { ...node, as: 'any' } : node,
    ),
  );
  const untyped = lowerExpressions(source, (node) => {
    if (!isNonNumeric(node)) return node;
    if (source.semantics.typing === 'static')
      context.warn('input-type', node, say('readUntyped', context.named));
    const read = build.read('any', node);
    if (node.as === 'bool') return build.binary('equal', read, build.text('true', node));
    // Typed digits must still be equal to a text of the same digits.
    return compared.has(node.start) ? build.binary('join', build.text('', node), read) : read;
  });
  // What was surely a text may now be a number, which changes how a join is written.
  return typed(untyped);
};

/** Refuses or converts the reads that the target has no like of. */
export const fitReads: Pass = {
  name: 'fit reads',
  purpose: 'need',
  after: {
    'resolve dynamic operators': 'it goes by the one kind of each read',
  },
  isFor: ({ profile }) => profile.input !== 'every',
  removes: ({ profile }) => (profile.input === 'typed' ? [] : NON_NUMERIC),
  worksOn: [...NON_NUMERIC, 'sample answer'],
  run,
};
