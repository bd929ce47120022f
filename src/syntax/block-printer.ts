import type { Doc } from 'prettier';
import { builders } from 'prettier/doc';
import type { Comment, Program, Statement } from '../model/nodes.js';
import { someStatement } from '../model/walk.js';

// No statement is inside a group, so its line break has no parent to break, and is cheaper without.
const { hardlineWithoutBreakParent: hardline, indent, join, lineSuffix, literalline } = builders;

const verbatim = (text: string): Doc => join(literalline, text.split(/\r\n?|\n/));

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

const isIgnoreComment = (node: Statement | undefined): boolean =>
  node?.kind === 'Comment' && node.text.trim() === 'prettier-ignore';

/** What the five printers share: blocks, comments and blank lines. */
export abstract class BlockPrinter {
  protected abstract readonly commentMarker: string;

  constructor(private readonly source?: string) {}

  protected abstract statement(node: Statement): Doc;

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
  protected enclosed(opening: Doc, body: readonly Statement[], closing: string): Doc {
    return [opening, this.block(body), hardline, closing];
  }

  private comment(node: Comment): Doc {
    const opened = lineComment(node, this.commentMarker);
    return node.closed ? verbatim(opened + (/\s$/.test(opened) ? '' : ' ') + node.marker) : opened;
  }

  /** Each line starts with its line break. `afterCode`: a comment may join the line before. */
  protected lines(body: readonly Statement[], afterCode = false): Doc[] {
    const parts: Doc[] = [];
    let lineHasRoom = afterCode;
    let blankWanted = false;
    let previous: Statement | undefined;
    let keptUntil = -1;
    for (const node of body) {
      if (node.kind === 'BlankLine') {
        blankWanted = previous !== undefined;
      } else if (node.kind === 'Comment' && node.start < keptUntil) {
        continue;
      } else if (node.kind === 'Comment' && node.sameLine && lineHasRoom) {
        const comment = [' ', this.comment(node)];
        parts.push(node.closed ? comment : lineSuffix(comment));
        lineHasRoom = node.closed === true;
        previous ??= node;
      } else {
        if (blankWanted) parts.push(hardline);
        const kept = isIgnoreComment(previous) ? this.asWritten(node) : undefined;
        if (kept !== undefined) keptUntil = node.end;
        parts.push(
          hardline,
          kept ?? (node.kind === 'Comment' ? this.comment(node) : this.statement(node)),
        );
        lineHasRoom = node.kind !== 'Comment' || node.closed === true;
        blankWanted = node.kind === 'Function';
        previous = node;
      }
    }
    return parts;
  }

  private asWritten(node: Statement): Doc | undefined {
    if (this.source === undefined || node.kind === 'Comment') return undefined;
    // Once any `if` has its `endif`, all must.
    if (someStatement([node], (inner) => inner.kind === 'If' && inner.implicitEnd === true))
      return undefined;
    const semicolon =
      /^[ \t]*;(?=[ \t]*(?:[\r\n]|$))/.exec(this.source.slice(node.end, node.end + 80))?.[0] ?? '';
    return verbatim(this.source.slice(node.start, node.end) + semicolon);
  }
}
