import { say } from '../../diagnostics/catalogue.js';
import { commentsOf } from '../../model/comments.js';
import type * as N from '../../model/nodes.js';
import { mapBodies } from '../../model/rewrite.js';
import type { Context } from '../context.js';

/** As line comments, with the target's own marker. */
const respelt = ({ start, end, text, sameLine, closed }: N.Comment): N.Comment[] =>
  (closed
    ? text
        .trim()
        .split('\n')
        .map((line) => line.trim())
    : [text]
  ).map((line, at) => ({
    kind: 'Comment',
    start,
    end,
    text: line,
    sameLine: sameLine && at === 0,
  }));

/** Where a comment may not have an indented line to itself, it joins the line above. */
function trailing(block: N.Statement[]): N.Statement[] {
  const result: N.Statement[] = [];
  for (const node of block) {
    if (node.kind === 'Comment') while (result.at(-1)?.kind === 'BlankLine') result.pop();
    const last = result.at(-1);
    if (node.kind !== 'Comment') result.push(node);
    else if (last?.kind === 'Comment')
      result[result.length - 1] = { ...last, text: `${last.text} ${node.text.trim()}` };
    else result.push({ ...node, sameLine: true });
  }
  return result;
}

/** Fits the comments and blank lines to the target. A comment whose code is gone goes last. */
export function withComments(
  body: N.Statement[],
  source: N.Program,
  context: Context,
): N.Statement[] {
  const { comments: hasComments, original } = context.profile;
  const all = commentsOf(source.body);
  const kept = new Set(commentsOf(body).map(({ start }) => start));
  if (!hasComments && all.length > 0)
    context.warn(
      'comments-dropped',
      all[0]!,
      say('commentsDropped', { ...context.named, count: all.length }),
    );

  const fit = (block: N.Statement[], inner = true): N.Statement[] => {
    const fitted = block.flatMap((node): N.Statement[] => {
      if (node.kind === 'Comment') return hasComments ? respelt(node) : [];
      return node.kind === 'BlankLine' && original?.noBlankLines ? [] : [mapBodies(node, fit)];
    });
    return inner && original?.noIndentedComments ? trailing(fitted) : fitted;
  };
  return fit(
    [
      ...body,
      ...all
        .filter(({ start }) => !kept.has(start))
        .map((comment) => ({ ...comment, sameLine: false })),
    ],
    false,
  );
}
