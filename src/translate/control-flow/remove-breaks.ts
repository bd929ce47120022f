// while c:        →  done = false
//   a()              while not done and c:
//   if d: break        a()
//   b()                if d: done = true
//                      else: b()

import { hasBreak, isLiterallyTrue } from '../../analysis/reachability.js';
import * as build from '../../model/build.js';
import { asComments } from '../../model/comments.js';
import type * as N from '../../model/elaborated.js';
import { assignedIn, codeOf } from '../../model/queries.js';
import { mapFunctions, replaceEach, rewriteStatements } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { negated } from '../rewriting/branching.js';
import { withoutBreaks } from '../rewriting/exits.js';
import { withoutRepeatedFlags } from '../rewriting/reuse-flag.js';

/** A round that starts with `if c: break` only adds to the loop's test. */
function withFirstBreakInTest(loop: N.While): N.While {
  const [first] = codeOf(loop.body);
  if (first?.kind !== 'If' || first.branches.length > 1) return loop;
  const { test, body } = first.branches[0]!;
  if (codeOf(body)[0]?.kind !== 'Break') return loop;
  const goesOn = negated(test!);
  return {
    ...loop,
    test: isLiterallyTrue(loop.test) ? goesOn : build.binary('and', loop.test, goesOn),
    body: loop.body.flatMap((node) => (node === first ? asComments([first]) : [node])),
  };
}

function lower(
  statement: N.Statement,
  context: Context,
  lastToAssign: ReadonlyMap<string, N.Statement>,
): N.Statement[] {
  const flags: string[] = [];
  const lowered = rewriteStatements([statement], (node) => {
    if (node.kind !== 'While' || !hasBreak(node.body)) return node;
    const loop = withFirstBreakInTest(node);
    if (!hasBreak(loop.body)) return loop;
    const flag = context.fresh('done', loop.test);
    // Outermost first: what stops an outer loop shows how an inner one starts.
    flags.unshift(flag.name);
    return withoutBreaks(loop, flag);
  });
  return withoutRepeatedFlags(lowered, flags, lastToAssign);
}

const run: Pass['run'] = (program, context) =>
  mapFunctions(typed(program), ({ body }) => {
    const lastToAssign = new Map<string, N.Statement>();
    return replaceEach(body, (node) => {
      const lowered = lower(node, context, lastToAssign);
      for (const name of assignedIn([node])) lastToAssign.set(name, node);
      return lowered;
    });
  });

/** For a target with no `break`. The flag is a variable of the source's, where one tells the same. */
export const removeBreaks: Pass = {
  name: 'remove breaks',
  purpose: 'need',
  isFor: ({ profile }) => !profile.break,
  removes: ['Break'],
  run,
};
