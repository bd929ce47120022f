import type { Comment, InnerComment, Statement } from './nodes.js';
import type { Span } from './span.js';
import { eachStatement } from './walk.js';

export function commentsOf(body: readonly Statement[]): Comment[] {
  const found: Comment[] = [];
  eachStatement(body, (node) => {
    if (node.kind === 'Comment') found.push(node);
    for (const comment of node.comments ?? []) found.push(comment);
    if (node.kind !== 'If') return;
    for (const { before = [], comments = [] } of node.branches)
      for (const comment of [...commentsOf(before), ...comments]) found.push(comment);
  });
  return found;
}

export const onItsOwnLine = (comment: Comment): Comment => ({ ...comment, sameLine: false });

/** What is left of code that is removed. */
export const asComments = (body: readonly Statement[]): Comment[] =>
  commentsOf(body).map(onItsOwnLine);

/** The comments, from this place in a block on, that are on the line of what comes before. */
export function commentsOnSameLine(body: readonly Statement[], from: number): Comment[] {
  const run: Comment[] = [];
  for (let node = body[from]; node?.kind === 'Comment' && node.sameLine; node = body[++from])
    run.push(node);
  return run;
}

/** Of the declarators or parameters that start at these places, the one that a comment is about; or -1. */
export function itemBeside({ start, sameLine, gap }: InnerComment, items: readonly Span[]): number {
  const place = sameLine ? start : gap.next;
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle]!.start <= place) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
