import { mapFunctions } from '../../model/rewrite.js';
import type { Pass } from '../context.js';
import { deliver, withoutReturns } from '../tools/exits.js';

/** Where the main block is no function, there is nothing to return from. */
export const mainReturns: Pass = (program, context) =>
  mapFunctions(program, (fn) =>
    fn.main
      ? withoutReturns(fn.body, context.fresh('done', fn.nameSpan), (exit) =>
          deliver(exit, undefined, exit),
        )
      : fn.body,
  );
