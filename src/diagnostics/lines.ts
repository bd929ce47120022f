export interface Position {
  line: number;
  column: number;
}

/** Lines and columns, both from 1; columns count UTF-16 units, as editors do. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly source: string) {
    for (const { index, 0: lineBreak } of source.matchAll(/\r\n?|\n/g))
      this.starts.push(index + lineBreak.length);
  }

  positionOf(offset: number): Position {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low]! + 1 };
  }

  lineOf(offset: number): number {
    return this.positionOf(offset).line;
  }

  /** The end of the source for a line past the last. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? this.source.length;
  }

  textOf(line: number): string {
    return this.source.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r?\n$|\r$/, '');
  }
}
