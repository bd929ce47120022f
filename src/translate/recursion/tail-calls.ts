import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isTrivia, lastCodeIndex, nextCodeIndex } from '../../model/queries.js';
import { mapBodies } from '../../model/rewrite.js';

/** In a function that gives no value, a call that is the last thing it does becomes a return of that call. */
export function withTailReturns(
  body: N.Statement[],
  isRecursive: (call: N.Call) => boolean,
  atEnd = true,
): N.Statement[] {
  const last = lastCodeIndex(body);
  const result = body.map((node, at) => {
    const next = body[nextCodeIndex(body, at)];
    const isLast = (atEnd && at === last) || (next?.kind === 'Return' && !next.value);
    if (isLast && node.kind === 'Evaluate' && node.value.kind === 'Call' && isRecursive(node.value))
      return build.giveBack(node.value, node);
    return mapBodies(node, (inner) =>
      withTailReturns(inner, isRecursive, isLast && node.kind === 'If'),
    );
  });
  const end = result.findIndex(({ kind }) => kind === 'Return');
  return end < 0 ? result : result.filter((node, at) => at <= end || isTrivia(node));
}
