import { Lines } from '../../diagnostics/lines.js';
import type { Span } from '../../model/span.js';

const TAB_STOP = 4;

/** The lines of a source, by any offset in them. */
export class SourceLayout extends Lines {
  readonly lineBreak: string;

  constructor(private readonly text: string) {
    super(text);
    this.lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  lineAround(offset: number): Span {
    const line = this.lineOf(offset);
    const start = this.startOf(line);
    let end = this.startOf(line + 1);
    while (end > start && '\r\n'.includes(this.text[end - 1]!)) end--;
    return { start, end };
  }

  blanksBefore(offset: number): string {
    const blanks = /[^\S\r\n]*/y;
    blanks.lastIndex = this.startOf(this.lineOf(offset));
    return blanks.exec(this.text)![0];
  }

  indentationAt(offset: number): number {
    return [...this.blanksBefore(offset)].reduce(
      (width, blank) => (blank === '\t' ? width + TAB_STOP - (width % TAB_STOP) : width + 1),
      0,
    );
  }

  startsLine(offset: number): boolean {
    return this.startOf(this.lineOf(offset)) + this.blanksBefore(offset).length === offset;
  }

  areOnOneLine(a: number, b: number): boolean {
    return this.lineOf(a) === this.lineOf(b);
  }
}
