// not (a < 1 and b)   →  a >= 1 or b == false

import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { withoutNot } from './without-not.js';

/** For a target with no `not`. */
export const pushNegations: Pass = {
  name: 'push negations',
  purpose: 'need',
  isFor: ({ profile }) => !profile.operators.has('not'),
  removes: ['not'],
  run: (program) => withoutNot(typed(program)),
};
