import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import type { Span } from '../../model/span.js';
import * as T from '../../model/type.js';

/** The operands of a tree of joins, left to right. */
export function piecesOf(node: N.Expression, pieces: N.Expression[] = []): N.Expression[] {
  if (node.kind === 'Binary' && node.operator === 'join')
    return piecesOf(node.right, piecesOf(node.left, pieces));
  pieces.push(node);
  return pieces;
}

export const printedPieces = ({ parts }: N.Print): N.Expression[] =>
  parts.flatMap((part) => piecesOf(part));

/** Neighbouring literal texts become one, and empty ones go. */
export function merged(pieces: readonly N.Expression[]): N.Expression[] {
  const result: N.Expression[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    if (piece.kind === 'Text' && last?.kind === 'Text')
      result[result.length - 1] = build.text(last.value + piece.value, last);
    else if (piece.kind !== 'Text' || piece.value !== '') result.push(piece);
  }
  return result;
}

export const joined = (pieces: readonly N.Expression[], at: Span): N.Expression =>
  pieces.length === 0
    ? build.text('', at)
    : pieces.reduce((left, right) => build.binary('join', left, right, at));

export const isText = (node: N.Expression): boolean =>
  node.kind === 'Text' ||
  (node.kind === 'Binary' && node.operator === 'join') ||
  T.isOnly(node.type, T.TEXT);

/** A text, even if its one piece is a number. */
export const joinedAsText = (pieces: readonly N.Expression[], at: Span): N.Expression =>
  joined(pieces.length === 1 && !isText(pieces[0]!) ? [build.text('', at), ...pieces] : pieces, at);

/** How the printed pieces may end. A piece with no type is a number. */
export const endingsOf = (pieces: readonly N.Expression[]): number =>
  pieces.reduce(
    (endings, piece) =>
      T.joinedEndings(
        endings,
        piece.kind === 'Text' ? T.endingOf(piece.value) : T.printedEndings(piece.type),
      ),
    T.EMPTY,
  );

export const LEFT_OPEN = T.BLANK | T.LINE_BREAK;

/** All that a print puts out, its own line break included; `unsure` if that depends on a value. */
export function outputOf(node: N.Print): { pieces: N.Expression[]; unsure: boolean } {
  const pieces = printedPieces(node);
  const endings = endingsOf(pieces);
  const breaks = node.ending === 'line' || (node.ending === 'auto' && (endings & ~LEFT_OPEN) !== 0);
  return {
    pieces: merged(breaks ? [...pieces, build.text('\n', node)] : pieces),
    unsure: breaks && node.ending === 'auto' && (endings & LEFT_OPEN) !== 0,
  };
}

/** Splits at the line breaks in literals. The last line is the one left open, and may be empty. */
export function linesOf(pieces: readonly N.Expression[]): N.Expression[][] {
  const lines: N.Expression[][] = [[]];
  for (const piece of pieces) {
    const parts =
      piece.kind === 'Text'
        ? piece.value.split('\n').map((value) => build.text(value, piece))
        : [piece];
    parts.forEach((part, at) => (at === 0 ? lines.at(-1)!.push(part) : lines.push([part])));
  }
  return lines.map(merged);
}

/** The literals that a text can be, if they are a fixed set with no number in them. */
export function literalsOf({ type }: N.Expression): readonly string[] | undefined {
  return T.isOnly(type, T.TEXT) && type.shapes?.every((shape) => !shape.includes(T.HOLE))
    ? type.shapes
    : undefined;
}
