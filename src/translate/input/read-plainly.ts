// name = read(any)   →  name = read(text)
// age = read(any)       age = read(number), up to 10^15

import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/elaborated.js';
import { ORDINARY } from '../../model/limits.js';
import { assumeKind, readKinds } from '../facts/read-kinds.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { lowerExpressions } from '../rewriting/lower.js';

const run: Pass['run'] = (source, context) => {
  const program = typed(source);
  const useOf = readKinds(program);

  function kindOf(read: N.Read): N.ReadKind {
    if (read.as !== 'any') return read.as;
    const use = useOf(read);
    if (use.isTwoSided || (use.guessed && use.paired && !use.matters)) return 'any';
    // What is only printed comes out as it was typed, whichever it is.
    const kind = use.guessed && !use.matters ? 'text' : use.kind;
    assumeKind(read, { ...use, kind }, context);
    return kind;
  }

  return typed(
    lowerExpressions(program, (node) => {
      if (node.kind !== 'Read') return node;
      if (node.sample !== undefined) context.warn('sample-answer', node, say('samplePlain'));
      const as = kindOf(node);
      const within =
        as === 'number' ? { min: -ORDINARY.largest, max: ORDINARY.largest } : undefined;
      return { ...node, as, within, sample: undefined };
    }),
  );
};

/** In a plain export, each read takes one ordinary answer of the kind that its use shows. */
export const readPlainly: Pass = {
  name: 'read plainly',
  purpose: 'need',
  after: {
    'prove numeric reads': 'what must be a number needs no guess',
    'read whole counts': 'a count is more than a number',
  },
  isFor: ({ isPlain, profile }) => isPlain && profile.input === 'every',
  removes: [],
  worksOn: ['Read'],
  run,
};
