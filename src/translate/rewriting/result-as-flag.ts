import { commentsOnSameLine } from '../../model/comments.js';
import type * as N from '../../model/elaborated.js';
import { isVariable, lastCodeIndex } from '../../model/queries.js';
import { someExpression } from '../../model/walk.js';
import { deliver, withoutReturns } from './exits.js';
import { testing, withoutIdleBranches } from './reuse-flag.js';
import { constantIn, mirrors } from './witness.js';

interface Split {
  last: N.Return;
  /** Those on the line of `last`. */
  comments: N.Comment[];
  others: N.Statement[];
}

/** Takes out the return that ends a body, or ends the last branch of the `if` that does. */
function splitAtLastReturn(body: readonly N.Statement[]): Split | undefined {
  const at = lastCodeIndex(body);
  const node = body[at];
  if (node?.kind === 'Return') {
    const comments = commentsOnSameLine(body, at + 1);
    return { last: node, comments, others: body.toSpliced(at, 1 + comments.length) };
  }
  if (node?.kind !== 'If') return undefined;
  const branch = node.branches.at(-1)!;
  const split = splitAtLastReturn(branch.body);
  if (!split) return undefined;
  const branches = node.branches.with(-1, { ...branch, body: split.others });
  return { ...split, others: body.toSpliced(at, 1, ...withoutIdleBranches({ ...node, branches })) };
}

/**
 * A body with no returns and no flag, if its result can be the flag: it starts as the constant that
 * the last return gives, and each return that cuts something short gives another value.
 */
export function withResultAsFlag(
  body: readonly N.Statement[],
  result: N.Variable,
  flag: N.Variable,
): N.Statement[] | undefined {
  const split = splitAtLastReturn(body);
  const rest = split?.last.value && constantIn(split.last.value);
  if (!split || rest === undefined) return undefined;
  const give = (exit: N.Return) => deliver(exit, result, exit);
  const lowered = [
    ...give(split.last),
    ...split.comments,
    ...withoutReturns(split.others, flag, give),
  ];
  if (!someExpression(lowered, (node) => isVariable(node, flag.name))) return lowered;
  const witness = { name: result.name, rest };
  return mirrors(witness, flag.name, lowered) ? testing(witness, flag.name, lowered) : undefined;
}
