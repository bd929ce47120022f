import { say } from '../../diagnostics/catalogue.js';
import { blankLine } from '../../model/build.js';
import { commentsOf, onItsOwnLine } from '../../model/comments.js';
import type * as N from '../../model/nodes.js';
import { functionsOf } from '../../model/queries.js';
import { mapBodies, mapList } from '../../model/rewrite.js';
import type { Context } from '../context.js';

/** As line comments, with the target's own marker. */
const respelt = ({ start, end, text, sameLine, closed, about }: N.Comment): N.Comment[] =>
  (closed
    ? text
        .trim()
        .split('\n')
        .map((line) => line.trim())
    : [about ? about.map((it) => (typeof it === 'string' ? it : it.name)).join('') : text]
  ).map((line, at) => ({
    kind: 'Comment',
    start,
    end,
    text: line,
    sameLine: sameLine && at === 0,
  }));

/** The comments that open a program, and the blank line after them if there is one. */
function titleOf({ body }: N.Program): N.Statement[] {
  const end = body.findIndex(({ kind }) => kind !== 'Comment');
  return end < 0 ? body : body.slice(0, end > 0 && body[end]!.kind === 'BlankLine' ? end + 1 : end);
}

/** Fits the comments and blank lines to the target. A comment whose code is gone goes last. */
export function withComments(
  body: N.Statement[],
  source: N.Program,
  context: Context,
): N.Statement[] {
  const { comments: hasComments, original } = context.profile;
  const all = commentsOf(source.body);
  const kept = new Set(commentsOf(body).map(({ start, about }) => (about ? -1 : start)));
  if (!hasComments && all.length > 0)
    context.warn(
      'comments-dropped',
      all[0]!,
      say('commentsDropped', { ...context.named, count: all.length }),
    );

  const title = titleOf(source);
  const isInTitle = (node: N.Comment) =>
    !node.about && node.start < (title.findLast(({ kind }) => kind === 'Comment')?.end ?? 0);

  const isPlain = (node: N.Statement) =>
    node.kind !== 'Comment' && !(node.kind === 'BlankLine' && original?.noBlankLines);
  const inside = (node: N.Statement) => mapBodies(node, fit);
  const fit = (block: N.Statement[]): N.Statement[] =>
    block.every(isPlain)
      ? mapList(block, inside)
      : block.flatMap((node) =>
          isPlain(node)
            ? inside(node)
            : node.kind === 'Comment' && hasComments && !isInTitle(node)
              ? respelt(node)
              : [],
        );
  const rest = fit([...body, ...all.filter(({ start }) => !kept.has(start)).map(onItsOwnLine)]);
  if (!hasComments) return rest;
  // A helper is not what the title is about.
  const isAboveHelper =
    title.length > 0 &&
    rest[0]?.kind === 'Function' &&
    rest[0].nameSpan !== functionsOf(source)[0]?.nameSpan &&
    !rest[0].main;
  const heading = title.flatMap((node): N.Statement[] =>
    node.kind === 'Comment' ? respelt(node) : [node],
  );
  return [...heading, ...(isAboveHelper ? [blankLine()] : []), ...rest];
}
