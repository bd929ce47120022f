import type { Assumptions } from '../../exports/export.js';
import type { Program as Elaborated } from '../../model/elaborated.js';
import type * as N from '../../model/nodes.js';
import { withBody } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import { typed } from '../facts/typed.js';
import { withCountedLoops } from './counted-loops.js';
import { withScopedDeclarations } from './declarations/declare-scoped.js';
import { withComments } from './fit-comments.js';
import { withOrdinaryNumbers } from './ordinary-numbers.js';
import { loopsOwningCounters } from './own-counters.js';
import { withSignsOfAnswers } from './signed-by-answers.js';

/** From a lowered program to what an export's printer takes: the explicit nodes, each with its type. */
export function exportSurfaceOf(
  lowered: Elaborated,
  source: N.Program,
  context: Context,
  { ordinaryNumbers }: Assumptions,
): N.Program {
  const signed = context.isPlain ? withSignsOfAnswers(typed(lowered)) : typed(lowered);
  const program = ordinaryNumbers ? withOrdinaryNumbers(signed) : signed;
  const body = program.body.map((fn): N.Statement => {
    if (fn.kind !== 'Function') return fn;
    const counted = { ...fn, body: withCountedLoops(fn, context, loopsOwningCounters(fn.body)) };
    return context.profile.declarations === 'scoped'
      ? { ...fn, body: withScopedDeclarations(counted) }
      : counted;
  });
  return withBody(lowered, withComments(body, source, context));
}
