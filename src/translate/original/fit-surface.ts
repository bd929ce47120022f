import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { mapBodies, rewriteBlocks, rewriteStatements } from '../../model/rewrite.js';
import { hasBody } from '../../model/walk.js';
import type { Context } from '../context.js';

const withZero = (node: N.Statement): N.Statement =>
  node.kind === 'Declare'
    ? {
        ...node,
        declarators: node.declarators.map((it) => ({
          ...it,
          value: it.value ?? build.number(0, node),
        })),
      }
    : node;

/** A comment at the end of a statement moves above it. */
function withCommentsAtMargin(block: N.Statement[]): N.Statement[] {
  const result: N.Statement[] = [];
  for (const node of block) {
    if (node.kind !== 'Comment') {
      result.push(node);
      continue;
    }
    const last = result.at(-1);
    const isOneLine = last && last.kind !== 'If' && last.kind !== 'Comment' && !hasBody(last);
    const at = result.length - (node.sameLine && isOneLine ? 1 : 0);
    result.splice(at, 0, { ...node, sameLine: false, atMargin: true });
  }
  return result;
}

/**
 * A line with both words counts as a whole `if`, which is harmless unless it stands directly in one
 * that is being skipped. There it gets an `if` of its own, which always holds.
 */
function balanced(block: N.Statement[], inIf: boolean, context: Context): N.Statement[] {
  const { words, both } = context.profile.original!.texts!.counted!;
  return block.flatMap((node): N.Statement[] => {
    if (node.kind !== 'Print')
      return [mapBodies(node, (body) => balanced(body, inIf || node.kind === 'If', context))];
    if (!node.parts.some((part) => part.kind === 'Text' && words.test(part.value))) return [node];
    const text = context.inWords(say('balancesText', { words: both }));
    const line: N.Statement[] = [
      node,
      { kind: 'Comment', start: node.start, end: node.end, text, sameLine: true },
    ];
    return inIf ? [build.when(build.number(1, node), line)] : line;
  });
}

/** Applies the limits that concern declarations and comments, which no pass sees in their final form. */
export function fitSurface(surface: N.Program, context: Context): N.Program {
  const { original } = context.profile;
  if (!original) return surface;
  const { valuedDeclarations, marginComments, commentCuts, texts } = original;
  let { body } = surface;
  if (valuedDeclarations) body = rewriteStatements(body, withZero);
  if (commentCuts)
    body = rewriteStatements(body, (node) =>
      node.kind === 'Comment' ? { ...node, text: node.text.replace(commentCuts, '-') } : node,
    );
  if (marginComments) body = rewriteBlocks(body, withCommentsAtMargin);
  if (texts?.counted) body = balanced(body, false, context);
  // None of the interpreters skips a `#!` line.
  return { ...surface, shebang: undefined, body };
}
