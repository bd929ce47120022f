import { analyze } from '../../analysis/analyze.js';
import { say } from '../../diagnostics/catalogue.js';
import { error, ProblemError } from '../../diagnostics/raise.js';
import { isExport } from '../../exports/export.js';
import * as build from '../../model/build.js';
import type { Program as Elaborated } from '../../model/elaborated.js';
import type * as N from '../../model/nodes.js';
import { assignmentsOf, countStatements } from '../../model/queries.js';
import { rewriteStatements, withBody } from '../../model/rewrite.js';
import { NOWHERE } from '../../model/span.js';
import type { Context } from '../context.js';

/** A trial could not get far into a longer program, which would take long to analyse again. */
const MAX_STATEMENTS = 2000;

/** An export's surface is elaborated already, but for its counted loops and declarations. */
const elaboratedExport = (surface: N.Program): Elaborated =>
  withBody(
    surface,
    rewriteStatements(surface.body, (node) => {
      if (node.kind === 'For')
        return [node.init, build.loop(node.test, [...node.body, node.step], node)];
      if (node.kind !== 'Declare') return node;
      return assignmentsOf(node).map(({ target, value }) => build.assign(target, value, node));
    }) as Elaborated['body'],
  );

/** What the translation means: its surface, by the target's own rules of scope and type. */
export function finishedModel(
  lowered: Elaborated,
  surface: N.Program,
  { target }: Context,
): Elaborated {
  if (countStatements(lowered.body) > MAX_STATEMENTS) return lowered;
  if (isExport(target)) return elaboratedExport(surface);
  const { elaborated, problems } = analyze({ semantics: target.semantics, body: surface.body });
  if (elaborated) return elaborated;
  const message = say('translationBroken', { reason: problems[0]!.message });
  throw new ProblemError(error('internal', NOWHERE, message, say('reportBug')));
}
