import type * as N from '../../model/nodes.js';
import { withBody } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import { withCountedLoops } from './counted-loops.js';
import { withDeclarations } from './declarations/declare.js';
import { withComments } from './fit-comments.js';
import { Speller } from './spell.js';

/** From a lowered program to the nodes that the target's printer takes. */
export function surfaceOf(lowered: N.Program, source: N.Program, context: Context): N.Program {
  const speller = new Speller(context);
  const body = lowered.body.flatMap((node): N.Statement[] => {
    if (node.kind !== 'Function') return [node];
    const statements = speller.block(
      withDeclarations({ ...node, body: withCountedLoops(node, context) }, context),
    );
    return context.profile.functions
      ? [{ ...node, body: statements, result: node.main ? undefined : node.result }]
      : statements;
  });
  return withBody(lowered, withComments(body, source, context));
}
