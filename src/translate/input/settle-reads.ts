// n = read(any)   →  n = read(number)
// print(n * 2)       print(n * 2)

import type * as N from '../../model/elaborated.js';
import type { Context } from '../context.js';
import { assumeKind, readKinds, type ReadUse } from '../facts/read-kinds.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { lowerExpressions } from '../rewriting/lower.js';

const isUntypedRead = (node: N.Expression): node is N.Read =>
  node.kind === 'Read' && node.as === 'any';

function withSettledReads(
  source: N.Program,
  context: Context,
  needs: (use: ReadUse) => boolean,
): N.Program {
  const program = typed(source);
  const useOf = readKinds(program);
  return lowerExpressions(program, (node) => {
    const use = isUntypedRead(node) && useOf(node);
    if (!use || !(needs(use) || use.isSafe)) return node;
    const kind = use.guessed && context.profile.input === 'numbers' ? 'number' : use.kind;
    if (context.profile.input !== 'untyped' || !use.isSafe)
      assumeKind(node, { ...use, kind, isTwoSided: use.isTwoSided || kind !== use.kind }, context);
    return { ...node, as: kind };
  });
}

/** Gives untyped reads a type: all of them, or only those that the target could not tell apart later. */
export const settleReads: Pass = {
  name: 'settle reads',
  purpose: 'need',
  after: {
    'read counts': 'a count is more than a number',
  },
  isFor: ({ profile, targetMixesKinds }) => !targetMixesKinds && profile.input !== 'none',
  removes: ({ profile }) => (profile.input === 'untyped' ? [] : ['any read']),
  worksOn: ['any read'],
  run: (program, context) =>
    withSettledReads(
      program,
      context,
      ({ matters }) => matters || context.profile.input !== 'untyped',
    ),
};

/** For when each value must have one kind, even in a target that has untyped reads. */
export const settleAllReads: Pass = {
  name: 'settle all reads',
  purpose: 'need',
  after: {
    'split arrays': 'an element is a variable by then',
  },
  removes: [],
  worksOn: ['any read'],
  run: (program, context) => withSettledReads(program, context, () => true),
};
