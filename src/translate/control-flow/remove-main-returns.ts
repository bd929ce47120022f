// if c: return   →  if c:
// print(1)          else: print(1)

import { mapFunctions } from '../../model/rewrite.js';
import type { Pass } from '../pass.js';
import { deliver, withoutReturns } from '../rewriting/exits.js';

/** Where the main block is no function, there is nothing to return from. */
export const removeMainReturns: Pass = {
  name: 'remove main returns',
  purpose: 'need',
  isFor: ({ profile }) => profile.declarations !== 'typed',
  removes: ['return from main'],
  run: (program, context) =>
    mapFunctions(program, (fn) =>
      fn.main
        ? withoutReturns(fn.body, context.fresh('done', fn.nameSpan), (exit) =>
            deliver(exit, undefined, exit),
          )
        : fn.body,
    ),
};
