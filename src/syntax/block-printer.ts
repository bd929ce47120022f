import type { Doc } from 'prettier';
import { builders } from 'prettier/doc';
import { commentsOnSameLine } from '../model/comments.js';
import { reserveNode } from '../model/heap.js';
import type { Code, Comment, Commented, Program, Statement } from '../model/nodes.js';
import { isTrivia } from '../model/queries.js';
import { someStatement } from '../model/walk.js';
import type { Token } from './token.js';
import { weaveComments } from './weave-comments.js';

// No statement is inside a group, so its line break has no parent to break, and is cheaper without.
const { hardlineWithoutBreakParent: hardline, indent, join, lineSuffix, literalline } = builders;

const verbatim = (text: string): Doc => join(literalline, text.split(/\r\n?|\n/));

/** A line's suffix takes no room, so the marks move no line break. */
const marked = ({ mark }: Statement, doc: Doc): Doc =>
  mark === undefined ? doc : [lineSuffix(mark), doc, lineSuffix(mark)];

/** Splits a line comment into its run of marker characters and its text. */
export function readLineComment(
  marker: RegExp,
): (text: string) => Pick<Comment, 'text' | 'marker'> {
  return (text) => {
    const [run] = marker.exec(text)!;
    return { marker: run, text: text.slice(run.length).trimEnd() };
  };
}

export const lineComment = ({ marker, text }: Comment, defaultMarker: string): string =>
  (marker ?? defaultMarker) + (text === '' || /^\s/.test(text) ? '' : ' ') + text;

/** A statement or a branch that has a body. */
export type Block = Commented & { body: readonly Statement[] };

export const isKeepDirective = ({ text }: Comment): boolean =>
  /^\s*prettier-ignore(?!\S)/.test(text);

/** The comments inside a statement's own lines or at the end of one, less those on its last. */
function ownComments(node: Statement): Comment[] {
  const heading = ({ comments = [], body }: Block) => [...comments, ...commentsOnSameLine(body, 0)];
  if (node.kind === 'If')
    return node.branches.flatMap((it) => [
      ...commentsOnSameLine(it.before ?? [], 0),
      ...heading(it),
    ]);
  return 'body' in node ? heading(node) : (node.comments ?? []);
}

/**
 * What the five printers share: blocks, comments and blank lines. A program has only its language's `Own`
 * nodes, as its reader made it or a translation was checked against the profile.
 */
export abstract class BlockPrinter<Own extends Statement> {
  protected abstract readonly commentMarker: string;

  /** Whether a comment in the first column stays there. */
  protected readonly keepsMargin: boolean = false;
  private mayKeep?: boolean;

  constructor(
    private readonly tokenize: (text: string) => Token[],
    private readonly source?: string,
  ) {}

  protected abstract statement(node: Code<Own>): Doc;

  /** Ends in Prettier's own hardline, which it knows to drop from a fenced block. */
  program({ shebang, body }: Program): Doc {
    const lines = this.lines(body);
    if (shebang !== undefined) return [shebang, lines, builders.hardline];
    return lines.length > 0 ? [lines.slice(1), builders.hardline] : '';
  }

  protected block(body: readonly Statement[]): Doc {
    return indent(this.lines(body, true));
  }

  /** A block between its first and last lines. */
  protected enclosed(opening: Doc, node: Block, closing: string): Doc {
    return [this.withComments(opening, node), this.block(node.body), hardline, closing];
  }

  private withComments(doc: Doc, { comments }: Commented): Doc {
    return comments ? weaveComments(doc, comments, this.tokenize, (it) => this.comment(it)) : doc;
  }

  private comment(node: Comment): Doc {
    const opened = lineComment(node, this.commentMarker);
    return node.closed ? verbatim(opened + (/\s$/.test(opened) ? '' : ' ') + node.marker) : opened;
  }

  /** Each line starts with its line break. `afterCode`: a comment may join the line before. */
  protected lines(body: readonly Statement[], afterCode = false): Doc[] {
    const parts: Doc[] = [];
    let lineHasRoom = afterCode;
    let lineHasCode = afterCode;
    let blankWanted = false;
    let keepsNext = false;
    let keptUntil = -1;
    body.forEach((node, at) => {
      reserveNode();
      if (isTrivia(node) && node.start < keptUntil) return;
      if (node.kind === 'BlankLine') {
        blankWanted = parts.length > 0;
        return;
      }
      if (node.kind === 'Comment' && node.sameLine && lineHasRoom) {
        const comment = [' ', this.comment(node)];
        parts.push(node.closed ? comment : lineSuffix(comment));
      } else {
        if (blankWanted) parts.push(hardline);
        blankWanted = node.kind === 'Function';
        lineHasCode = node.kind !== 'Comment';
        if (node.kind === 'Comment') {
          const atMargin = node.atMargin && this.keepsMargin;
          parts.push(
            atMargin ? builders.dedentToRoot(hardline) : hardline,
            marked(node, this.comment(node)),
          );
        } else {
          const kept = keepsNext || this.asksToBeKept(body, at) ? this.asWritten(node) : undefined;
          if (kept !== undefined) keptUntil = node.end;
          parts.push(hardline, marked(node, kept ?? this.formatted(node)));
        }
      }
      lineHasRoom = node.kind !== 'Comment' || node.closed === true;
      keepsNext = node.kind === 'Comment' && !lineHasCode && (keepsNext || isKeepDirective(node));
    });
    return parts;
  }

  private formatted(node: Statement): Doc {
    const doc = this.statement(node as Code<Own>);
    return 'body' in node ? doc : this.withComments(doc, node);
  }

  private asksToBeKept(body: readonly Statement[], at: number): boolean {
    return (
      (this.mayKeep ??= this.source?.includes('prettier-ignore') ?? false) &&
      [...ownComments(body[at]!), ...commentsOnSameLine(body, at + 1)].some(isKeepDirective)
    );
  }

  private asWritten(node: Statement): Doc | undefined {
    if (this.source === undefined) return undefined;
    // Once any `if` has its `endif`, all must.
    if (someStatement([node], (inner) => inner.kind === 'If' && inner.implicitEnd === true))
      return undefined;
    const semicolon =
      /^[ \t]*;(?=[ \t]*(?:[\r\n]|\/\/|$))/.exec(this.source.slice(node.end, node.end + 80))?.[0] ??
      '';
    return verbatim(this.source.slice(node.start, node.end) + semicolon);
  }
}
