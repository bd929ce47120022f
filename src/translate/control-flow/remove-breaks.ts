// while c:        →  done = false
//   a()              while not done and c:
//   if d: break        a()
//   b()                if d: done = true
//                      else: b()

import { hasBreak, isLiterallyTrue } from '../../analysis/reachability.js';
import * as build from '../../model/build.js';
import { asComments } from '../../model/comments.js';
import type * as N from '../../model/nodes.js';
import { codeOf } from '../../model/queries.js';
import type { Context } from '../context.js';
import type { Pass } from '../pass.js';
import { negated } from '../rewriting/branching.js';
import { withoutBreaks } from '../rewriting/exits.js';
import { lowerStatements } from '../rewriting/lower.js';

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

function lower(node: N.Statement, context: Context): N.Statement | N.Statement[] {
  if (node.kind !== 'While' || !hasBreak(node.body)) return node;
  const loop = withFirstBreakInTest(node);
  return hasBreak(loop.body) ? withoutBreaks(loop, context.fresh('done', loop.test)) : loop;
}

/** For a target with no `break`. */
export const removeBreaks: Pass = {
  name: 'remove breaks',
  isFor: ({ profile }) => !profile.break,
  removes: ['Break'],
  run: (program, context) => lowerStatements(program, (node) => lower(node, context)),
};
