import type { Span } from '../../model/span.js';

/** What a run printed, and where its reads fell. */
export interface Transcript {
  output: string;
  /** Each print, with the length of the output after it. */
  prints: { at: Span; route?: string; end: number }[];
  /** The length of the output at each read, ascending. */
  reads: number[];
}

/** A line of one print, or what there is of it. */
export interface Piece {
  text: string;
  print: Span;
  /** The same for the same line of the same print, when it was reached through the same calls. */
  origin: string;
  /** A read comes right after it. */
  isLast: boolean;
  isBeforeAllReads: boolean;
}

/** What was printed before some read, in pieces, and the rest, which no read follows. */
export function piecesOf({ output, prints, reads }: Transcript): { pieces: Piece[]; rest: string } {
  const ends = new Set(reads);
  const pieces: Piece[] = [];
  let start = 0;
  for (const { at, route = '', end } of prints) {
    if (end > (reads.at(-1) ?? 0)) break;
    for (const [line, text] of (
      output.slice(start, end).match(/[^\n]*\n|[^\n]+/g) ?? []
    ).entries()) {
      start += text.length;
      pieces.push({
        text,
        print: at,
        origin: `${route}${at.start} ${line}`,
        isLast: ends.has(start),
        isBeforeAllReads: start <= reads[0]!,
      });
    }
  }
  return { pieces, rest: output.slice(start) };
}
