import type * as N from '../../model/nodes.js';
import { mapFunctions, withBody } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import { typed } from '../facts/typed.js';
import { withCountedLoops } from './counted-loops.js';
import { withScopedDeclarations } from './declarations/declare-scoped.js';
import { withComments } from './fit-comments.js';
import { loopsOwningCounters } from './own-counters.js';

/** From a lowered program to what an export's printer takes: the explicit nodes, each with its type. */
export function exportSurfaceOf(
  lowered: N.Program,
  source: N.Program,
  context: Context,
): N.Program {
  const program = mapFunctions(typed(lowered), (fn) => {
    const body = withCountedLoops(fn, context, loopsOwningCounters(fn.body));
    return context.profile.declarations === 'scoped'
      ? withScopedDeclarations({ ...fn, body })
      : body;
  });
  return withBody(program, withComments(program.body, source, context));
}
