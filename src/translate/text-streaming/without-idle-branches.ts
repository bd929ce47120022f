import * as build from '../../model/build.js';
import { asComments } from '../../model/comments.js';
import type * as N from '../../model/elaborated.js';
import { isTrivia, mustRun } from '../../model/queries.js';
import { negated } from '../rewriting/branching.js';

const isIdle = ({ test, body }: N.Branch): boolean =>
  body.every(isTrivia) && !(test && mustRun(test));

/** What is left of an `if` once statements have been taken out of it. */
export function withoutIdleBranches(node: N.If): N.Statement[] {
  const count = node.branches.findLastIndex((branch) => !isIdle(branch)) + 1;
  const comments = node.branches.slice(count).flatMap(({ body }) => asComments(body));
  const [first, second] = node.branches;
  if (count === 0) return comments;
  if (count === 2 && !second!.test && first!.body.every(isTrivia))
    return [...asComments(first!.body), build.when(negated(first!.test!), second!.body)];
  return [{ ...node, branches: node.branches.slice(0, count) }, ...comments];
}
