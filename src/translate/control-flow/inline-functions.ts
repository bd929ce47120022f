// function twice(n): return n * 2   →  result = a * 2
// print(twice(a))                      print(result)

import type { Pass } from '../pass.js';
import { inline } from '../rewriting/inline.js';

/** Replaces each call of a marked function, none of which recurses any more, with its body. */
export const inlineFunctions: Pass = {
  name: 'inline functions',
  purpose: 'need',
  after: {
    'stack recursion': 'only what no longer recurses can be inlined',
    'keep order': 'a call leaves its expression in its turn',
  },
  removes: ({ profile }) => (profile.functions ? [] : ['function besides main', 'Call', 'Return']),
  worksOn: ['function to inline'],
  run: inline,
};
