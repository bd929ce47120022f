import { say } from '../../diagnostics/catalogue.js';
import { describeKind } from '../../diagnostics/describe-kind.js';
import type * as N from '../../model/nodes.js';
import type { Context, Pass } from '../context.js';
import { readKinds, type ReadUse } from '../tools/read-kinds.js';
import { lowerExpressions, typed, uses } from '../tools/typed.js';

const isUntypedRead = (node: N.Expression): node is N.Read =>
  node.kind === 'Read' && node.as === 'any';

export function warnOfType(read: N.Read, { kind }: ReadUse, context: Context): void {
  context.warn('input-type', read, say('readTyped', { kind: describeKind(kind) }));
}

export function withSettledReads(
  source: N.Program,
  context: Context,
  needs: (use: ReadUse) => boolean,
): N.Program {
  if (!uses(source, isUntypedRead)) return source;
  const program = typed(source);
  const useOf = readKinds(program);
  return lowerExpressions(program, (node) => {
    const use = isUntypedRead(node) && useOf(node);
    if (!use || !(needs(use) || use.certain)) return node;
    if (context.profile.input !== 'untyped' || !use.certain) warnOfType(node, use, context);
    return { ...node, as: use.kind };
  });
}

/** Gives untyped reads a type: all of them, or only those that the target could not tell apart later. */
export const settleReads: Pass = (program, context) =>
  withSettledReads(
    program,
    context,
    ({ matters }) => matters || context.profile.input !== 'untyped',
  );
