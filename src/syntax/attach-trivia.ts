import { blankLine } from '../model/build.js';
import type { Comment, Commented, Declare, Statement, Trivia } from '../model/nodes.js';
import type { Span } from '../model/span.js';
import { isVisible, placeInGaps } from './gaps.js';
import type { Syntax } from './syntax.js';
import { endOf, type Token } from './token.js';

/** Puts comments and blank lines into a freshly parsed tree, by their places. */
class TriviaAttacher {
  private next = 0;
  private nextToken = 0;

  constructor(
    private readonly comments: readonly Comment[],
    private readonly tokens: readonly Token[],
    private readonly source: string,
    private readonly syntax: Syntax,
  ) {
    for (const comment of comments) {
      comment.sameLine = this.breaksBefore(comment.start) === 0;
      comment.atMargin = /[\r\n]/.test(source[comment.start - 1] ?? '');
    }
  }

  block(statements: readonly Statement[], end: number): Statement[] {
    const body: Statement[] = [];
    for (const statement of statements) {
      this.takeComments(statement.start, body);
      this.append(statement, body);
      this.enter(statement);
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

  /** The tokens of a simple statement, or of the first line of a block. */
  private headOf({ start, end }: Span, isBlock: boolean): Token[] {
    const { tokens } = this;
    while (tokens[this.nextToken]!.offset < start) this.nextToken++;
    const head: Token[] = [];
    for (let at = this.nextToken; tokens[at]!.offset < end; at++) {
      const token = tokens[at]!;
      if (isVisible(token)) head.push(token);
      // A line break that the lexer supplied may stand at the very start.
      if (isBlock && head.length > 0 && (token.type === 'newline' || token.type === '{')) break;
    }
    return head;
  }

  private takeInnerComments(node: Span & Commented, isBlock: boolean): void {
    if (!this.hasCommentBefore(node.end)) return;
    const head = this.headOf(node, isBlock);
    const end = endOf(head.at(-1)!);
    const first = this.next;
    while (this.hasCommentBefore(end)) this.next++;
    if (this.next === first) return;
    const following = this.comments[this.next];
    const isFollowed =
      following !== undefined && /^[ \t]*$/.test(this.source.slice(end, following.start));
    const placed = placeInGaps(
      this.comments.slice(first, this.next),
      head,
      isFollowed,
      this.syntax,
    );
    if (placed.length > 0) node.comments = placed;
    this.next = first + placed.length;
  }

  private noteStacking({ declarators }: Declare): void {
    for (const declarator of declarators) {
      const { elements } = declarator;
      if (!elements) continue;
      declarator.stacked = elements
        .slice(1)
        .every(({ start }, at) => /[\r\n]/.test(this.source.slice(elements[at]!.end, start)));
    }
  }

  private enter(node: Statement): void {
    if (node.kind === 'Declare') this.noteStacking(node);
    if (node.kind === 'If') {
      node.branches.forEach((branch, at) => {
        if (at > 0 && this.hasCommentBefore(branch.start))
          branch.before = this.block([], branch.start) as Trivia[];
        this.takeInnerComments(branch, true);
        branch.body = this.block(branch.body, branch.end);
      });
      return;
    }
    this.takeInnerComments(node, 'body' in node);
    if ('body' in node) node.body = this.block(node.body, node.end);
  }
}

export function attachTrivia(
  body: readonly Statement[],
  comments: readonly Comment[],
  tokens: readonly Token[],
  source: string,
  syntax: Syntax,
): Statement[] {
  return new TriviaAttacher(comments, tokens, source, syntax).block(body, Infinity);
}
