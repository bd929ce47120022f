import { itemBeside } from '../model/comments.js';
import type * as N from '../model/nodes.js';
import { isTrivia } from '../model/queries.js';
import type { Span } from '../model/span.js';

// What a comment is about is read off the tree and never off the lines, so formatting cannot change it.

export interface Scope extends Span {
  comment: N.Comment;
}

type Block = Span & N.Commented & { body: readonly N.Statement[] };

const headerOf = ({ start, end, body }: Block): Span => ({ start, end: body[0]?.start ?? end });

/** A simple statement, or the header of a block. */
const headOf = (node: N.Statement): Span =>
  node.kind === 'If' ? headerOf(node.branches[0]!) : 'body' in node ? headerOf(node) : node;

/** Each declarator or parameter, up to the next. */
function itemsOf(node: N.Statement): Span[] {
  const items =
    node.kind === 'Declare'
      ? node.declarators.map(({ target }) => target)
      : node.kind === 'Function'
        ? node.parameters
        : [];
  return items.map(({ start }, at) => ({ start, end: items[at + 1]?.start ?? headOf(node).end }));
}

/** Where declarators have comments of their own, the one after the statement is the last one's. */
const endedBy = (node: N.Statement): Span =>
  node.kind === 'Declare' && node.comments && node.declarators.length > 1
    ? itemsOf(node).at(-1)!
    : node;

/** The code that each comment of a program is about, for those that are about any. */
export function commentScopes(program: N.Program): Scope[] {
  const scopes: Scope[] = [];
  const note = (comment: N.Comment, span?: Span) =>
    span && scopes.push({ comment, start: span.start, end: span.end });

  /** `before` is the code on the line that opens the block, and `after` the next header, if any. */
  function block(body: readonly N.Statement[], before?: Span, after?: Span): void {
    let onLine = before;
    let waiting: N.Comment[] = [];
    for (const node of body) {
      if (node.kind === 'Comment') {
        const trailed = node.sameLine ? onLine : undefined;
        if (trailed) note(node, trailed);
        else waiting.push(node);
        onLine = node.closed ? trailed : undefined;
      }
      if (isTrivia(node)) continue;
      for (const comment of waiting) note(comment, headOf(node));
      waiting = [];
      enter(node);
      onLine = endedBy(node);
    }
    for (const comment of waiting) note(comment, after);
  }

  function enter(node: N.Statement): void {
    const items = node.comments ? itemsOf(node) : [];
    for (const comment of node.comments ?? [])
      note(comment, items[itemBeside(comment, items)] ?? headOf(node));
    if ('body' in node) block(node.body, headOf(node));
    if (node.kind !== 'If') return;
    node.branches.forEach((branch, at) => {
      const [header, next] = [headerOf(branch), node.branches[at + 1]];
      block(branch.before ?? [], node.branches[at - 1], header);
      for (const comment of branch.comments ?? []) note(comment, header);
      block(branch.body, header, next && headerOf(next));
    });
  }

  block(program.body);
  return scopes;
}
