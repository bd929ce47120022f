// With no expected output to go by, a prompt has to be told from a result by how it looks. In doubt it is a result.

import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/elaborated.js';
import { mainOf } from '../../model/queries.js';
import { eachStatement } from '../../model/walk.js';
import { piecesOf, type Piece, type Transcript } from './transcript.js';

const QUESTION =
  /[:?>]\s*$|\b(?:digite|informe|insira|escolha|entre com|forneca|type|enter|choose)\b/;

/** The places of the prints of fixed words, and whether every run gets to each. */
function fixedPrintsOf(program: N.Program): Map<number, boolean> {
  const outermost = new Set(mainOf(program).body);
  const fixed = new Map<number, boolean>();
  eachStatement(program.body, (node) => {
    if (node.kind === 'Print' && node.parts.every(({ kind }) => kind === 'Text'))
      fixed.set(node.start, outermost.has(node));
  });
  return fixed;
}

/** The output of a run of this program, without the lines that ask for input, greet or show a menu. */
export function withoutPrompts(transcript: Transcript, program: N.Program): string {
  const { pieces, rest } = piecesOf(transcript);
  const fixed = fixedPrintsOf(program);
  const opening = new Set(
    pieces.filter((it) => it.isBeforeAllReads && fixed.has(it.print.start)).map(({ text }) => text),
  );
  const isPrompt = ({ text, print, isLast }: Piece) =>
    fixed.get(print.start) ||
    (fixed.has(print.start) && opening.has(text)) ||
    (isLast && QUESTION.test(plain(text)));
  return pieces.flatMap((it) => (isPrompt(it) ? [] : it.text)).join('') + rest;
}
