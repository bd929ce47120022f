import { blankLine } from '../model/build.js';
import type { Comment, Commented, Expression, Statement, Trivia } from '../model/nodes.js';
import type { Span } from '../model/span.js';
import { eachPart, expressionsOf } from '../model/walk.js';
import type { Syntax } from './syntax.js';

type Item = Span & Commented;

/** The lists of a statement that the printer may break one item a line, with the span of each. */
function listsOf(node: Statement): { items: readonly Item[]; start: number; end: number }[] {
  const lists: { items: readonly Item[]; start: number; end: number }[] = [];
  const add = (items: readonly Item[] | undefined, { start, end }: Span) =>
    items?.length && lists.push({ items, start, end });
  if (node.kind === 'Function')
    add(node.parameters, { start: node.start, end: node.parametersEnd ?? node.start });
  if (node.kind === 'Print') add(node.parts, node);
  if (node.kind === 'Input') add(node.targets, node);
  if (node.kind === 'Declare') {
    node.declarators.forEach(({ elements, target }, at) =>
      add(elements, { start: target.end, end: node.declarators[at + 1]?.target.start ?? node.end }),
    );
  }
  const addArguments = (part: Expression) =>
    part.kind === 'Call' && add(part.args, part.inner ?? part);
  for (const expression of expressionsOf(node)) eachPart(expression, addArguments);
  return lists;
}

/** Puts comments and blank lines into a freshly parsed tree, by their places. */
class TriviaAttacher {
  private next = 0;

  constructor(
    private readonly comments: readonly Comment[],
    private readonly source: string,
    private readonly syntax: Syntax,
  ) {
    for (const comment of comments) comment.sameLine = this.breaksBefore(comment.start) === 0;
  }

  /** A comment inside a statement that no list can hold comes out after the statement. */
  block(statements: readonly Statement[], end: number, body: Statement[] = []): Statement[] {
    for (const statement of statements) {
      this.takeComments(statement.start, body);
      this.append(statement, body);
      this.enter(statement, body);
    }
    this.takeComments(end, body);
    return body;
  }

  /** How many line breaks stand directly before this place; the start of the file counts as one. */
  private breaksBefore(offset: number): number {
    let breaks = 0;
    for (let at = offset - 1; at >= 0; at--) {
      const code = this.source.charCodeAt(at);
      if (code === 10 || (code === 13 && this.source.charCodeAt(at + 1) !== 10)) breaks++;
      else if (code > 32 && code !== 0xa0 && code !== 0x202f && code !== 0xfeff) return breaks;
    }
    return breaks + 1;
  }

  private append(node: Statement, body: Statement[]): void {
    if (body.length > 0 && this.breaksBefore(node.start) > 1)
      body.push(blankLine({ start: node.start, end: node.start }));
    body.push(node);
  }

  private hasCommentBefore(offset: number): boolean {
    return (this.comments[this.next]?.start ?? Infinity) < offset;
  }

  private takeComments(before: number, body: Statement[]): void {
    while (this.hasCommentBefore(before)) this.append(this.comments[this.next++]!, body);
  }

  /** Gives list items the comments among them; any other comment up to `end` goes to `rest`. */
  private attachToItems(node: Statement, end: number, rest: Statement[]): Statement[] {
    if (this.syntax.lineBased || !this.hasCommentBefore(end)) return rest;
    const lists = listsOf(node);
    while (this.hasCommentBefore(end)) {
      const comment = this.comments[this.next++]!;
      const list = lists.findLast(({ start, end }) => start < comment.start && comment.start < end);
      if (!list) {
        rest.push(comment);
        continue;
      }
      const previous = list.items.findLast(({ start }) => start < comment.start);
      const following = list.items.find(({ start }) => start > comment.start);
      const owner = previous && (comment.sameLine || !following) ? previous : following!;
      (owner.comments ??= { before: [], after: [] })[owner === previous ? 'after' : 'before'].push(
        comment,
      );
    }
    return rest;
  }

  private enter(node: Statement, siblings: Statement[]): void {
    if (node.kind === 'If') {
      node.branches.forEach((branch, at) => {
        if (at > 0 && this.hasCommentBefore(branch.start))
          branch.before = this.block([], branch.start) as Trivia[];
        branch.body = this.block(branch.body, branch.end);
      });
    } else if ('body' in node) {
      const headerEnd = node.kind === 'Function' ? (node.parametersEnd ?? 0) : 0;
      node.body = this.block(node.body, node.end, this.attachToItems(node, headerEnd, []));
    } else this.attachToItems(node, node.end, siblings);
  }
}

export function attachTrivia(
  body: readonly Statement[],
  comments: readonly Comment[],
  source: string,
  syntax: Syntax,
): Statement[] {
  return new TriviaAttacher(comments, source, syntax).block(body, Infinity);
}
