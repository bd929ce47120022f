import { changes } from '../../analysis/changes.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { mustRun } from '../../model/queries.js';
import type { Context } from '../context.js';
import { negated } from './branching.js';

/** A second `if` on the opposite test; through a flag if the first branch may change its outcome. */
export function withoutElse(node: N.If, context: Context, wantsFlag = false): N.Statement[] {
  const [first, otherwise] = node.branches as [N.Branch, N.Branch?];
  if (!otherwise) return [node];
  const test = first.test!;
  const flag =
    wantsFlag || changes(first.body, test) || mustRun(test)
      ? context.fresh('test', test)
      : undefined;
  const branch = (it: N.Branch, condition: N.Expression) =>
    it.body.length > 0 || it === first ? [build.chain([{ ...it, test: condition }], node)] : [];
  return [
    ...(flag ? [build.assign(flag, test)] : []),
    ...branch(first, flag ?? test),
    ...branch(otherwise, negated(flag ?? test)),
  ];
}
