import type { Doc } from 'prettier';
import { builders, printer } from 'prettier/doc';
import { reserveNode } from '../../model/heap.js';
import type * as N from '../../model/nodes.js';
import type { Code } from '../../model/nodes.js';
import { isPromptFor, type PlainInput } from './prompts.js';

/** Characters that would end a comment's line, or hide what is on it. */
const UNSAFE_IN_COMMENTS = /[^\P{C}\t\u200d]|[\u2028\u2029]/gu;

/** What the exports' printers share: indented lines, blank lines and comments. */
export abstract class LineWriter {
  protected lines: string[] = [];
  private margin = '';

  constructor(
    private readonly style: { width: number; indent: number; commentMarker: string },
    private readonly input: PlainInput | undefined,
  ) {}

  /** `beside` is the comment at the end of a simple statement's line. */
  protected abstract statement(node: Code, beside?: N.Comment): void;

  /** The columns that are left on a line. */
  protected get room(): number {
    return this.style.width - this.margin.length;
  }

  protected get depth(): number {
    return this.margin.length / this.style.indent;
  }

  /** The text of some top-level statements. */
  section(body: readonly N.Statement[]): string {
    this.lines = [];
    this.statements(body);
    return this.lines.join('\n');
  }

  protected layOut(doc: Doc): string[] {
    const options = { printWidth: this.room, tabWidth: this.style.indent, useTabs: false };
    return printer.printDocToString(doc, options).formatted.split('\n');
  }

  /** Asks the printer, as some characters take two columns, and some none. */
  protected fits = (line: string): boolean =>
    this.layOut(builders.group([line, builders.softline])).length === 1;

  protected add(lines: readonly string[]): void {
    for (const line of lines) this.lines.push(this.margin + line);
  }

  protected write(doc: Doc): void {
    this.add(this.layOut(doc));
  }

  protected append(text: string): void {
    this.lines[this.lines.length - 1] += text;
  }

  protected comment({ text }: Pick<N.Comment, 'text'>): string {
    const safe = text.replace(UNSAFE_IN_COMMENTS, ' ').trimEnd();
    return (
      this.style.commentMarker +
      (safe === '' || safe.startsWith(' ') ? safe : ` ${safe.trimStart()}`)
    );
  }

  protected indented(write: () => void): void {
    const { margin } = this;
    this.margin += ' '.repeat(this.style.indent);
    write();
    this.margin = margin;
  }

  protected statements(body: readonly N.Statement[]): void {
    const first = this.lines.length;
    let wantsBlank = false;
    for (let at = 0; at < body.length; at++) {
      reserveNode();
      const [node, next] = [body[at]!, body[at + 1]];
      if (node.kind === 'BlankLine') {
        wantsBlank = this.lines.length > first;
        continue;
      }
      if (this.input && isPromptFor(node, next)) {
        this.input.prompt = node.parts;
        continue;
      }
      if (wantsBlank) this.lines.push('');
      wantsBlank = false;
      const start = this.lines.length;
      const isSimple = node.kind !== 'If' && !('body' in node);
      if (node.kind === 'Comment') this.add([this.comment(node)]);
      else if (isSimple && next?.kind === 'Comment' && next.sameLine)
        this.statement(node, body[++at] as N.Comment);
      else this.statement(node);
      if (this.input) this.input.prompt = undefined;
      // Added to lines that are already laid out, so that a mark moves no line break.
      if (node.mark !== undefined && this.lines.length > start) {
        this.lines[start] += node.mark;
        this.append(node.mark);
      }
    }
  }
}
