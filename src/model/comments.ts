import type { Comment, Commented, Statement } from './nodes.js';
import { eachPart, eachStatement, expressionsOf } from './walk.js';

/** The comments that ride on the list items of one statement. */
export function itemCommentsOf(node: Statement): Comment[] {
  const found: Comment[] = [];
  const take = ({ comments }: Commented) =>
    comments && found.push(...comments.before, ...comments.after);
  if (node.kind === 'Function') node.parameters.forEach(take);
  if (node.kind === 'Input') node.targets.filter(({ kind }) => kind === 'Variable').forEach(take);
  for (const expression of expressionsOf(node)) eachPart(expression, take);
  return found;
}

export function commentsOf(body: readonly Statement[]): Comment[] {
  const found: Comment[] = [];
  eachStatement(body, (node) => {
    if (node.kind === 'Comment') found.push(node);
    if (node.kind === 'If')
      for (const { before = [] } of node.branches) found.push(...commentsOf(before));
    found.push(...itemCommentsOf(node));
  });
  return found;
}

/** What is left of code that is removed. */
export const asComments = (body: readonly Statement[]): Comment[] =>
  commentsOf(body).map((comment) => ({ ...comment, sameLine: false }));
