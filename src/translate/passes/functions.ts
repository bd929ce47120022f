import { CallGraph } from '../../analysis/call-graph.js';
import { inferTypes } from '../../analysis/infer/infer-types.js';
import type * as N from '../../model/nodes.js';
import { functionsOf, mainOf } from '../../model/queries.js';
import type { Context, Pass } from '../context.js';
import { unfitFunctions } from '../tools/unfit-functions.js';
import { isAllocation, typed, uses } from '../tools/typed.js';
import { inline } from './inline.js';
import { prune } from './prune.js';
import { recursion } from './recursion.js';
import { tailRecursion } from './tail-recursion.js';

function remove(
  source: N.Program,
  context: Context,
  isChosen: (name: string) => boolean,
): N.Program {
  const loops = tailRecursion(source, context, isChosen);
  // Types tell the hoisting of calls which operands are arrays that a call could change.
  return inline(
    recursion(uses(loops, isAllocation) ? typed(loops) : loops, context, isChosen),
    context,
    isChosen,
  );
}

/** For a target with no functions. Loops must have no `break`. */
export const removeFunctions: Pass = (program, context) => {
  const main = mainOf(program).name;
  return functionsOf(program).length === 1
    ? program
    : prune(
        remove(program, context, (name) => name !== main),
        context,
      );
};

/**
 * For a target whose functions have declared types: a copy of each for every set of kinds it is
 * called with. One that still cannot be declared is inlined, with all of its recursion.
 */
export const specializeFunctions: Pass = (source, context) => {
  if (functionsOf(source).length === 1) return source;
  let program = inferTypes(source, { specialize: true }).program;
  for (;;) {
    program = prune(program, context);
    const unfit = unfitFunctions(program, context);
    if (unfit.length === 0) return program;
    const graph = new CallGraph(program);
    program = remove(program, context, (name) =>
      unfit.some((other) => graph.inOneCycle(name, other)),
    );
  }
};
