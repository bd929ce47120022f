// With no expected output to go by, a prompt has to be told from a result by how it looks. In doubt it is a result.

import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/elaborated.js';
import { mainOf } from '../../model/queries.js';
import { eachBlock, eachStatement, someExpression } from '../../model/walk.js';
import { piecesOf, type Piece, type Transcript } from './transcript.js';

/** A sign alone may be a result, unless it leaves its line open. */
const QUESTION =
  /[\p{L}\d)][^\p{L}\d)\n]*[:?>]\s*$|[:?>] *$|\b(?:digite|informe|insira|escolha|entre com|forneca|type|enter|choose)\b/u;

/** These ask even in a branch, where `escolha` may well be a noun. */
const COMMAND = /\b(?:digite|informe|insira|entre com|forneca)\b/;

interface Print {
  /** It has only literal texts; it has one with a letter. */
  isFixed: boolean;
  isWorded: boolean;
  isInEveryRun: boolean;
  /** It is in a branch that reads nothing, so it answers a test and asks for nothing. */
  isOutcome: boolean;
  /** It is written as part of a read, as VAL allows. */
  isOfRead: boolean;
}

const reads = (body: readonly N.Statement[]): boolean =>
  someExpression(body, ({ kind }) => kind === 'Read');

/** By their places. */
function printsOf(program: N.Program): Map<number, Print> {
  const outermost = new Set(mainOf(program).body);
  const outcomes = new Set<N.Statement>();
  eachStatement(program.body, (node) => {
    for (const { body } of node.kind === 'If' ? node.branches : [])
      if (!reads(body)) for (const it of body) outcomes.add(it);
  });
  const prints = new Map<number, Print>();
  eachBlock(program.body, (block) =>
    block.forEach((node, at) => {
      if (node.kind !== 'Print') return;
      const next = block[at + 1];
      prints.set(node.start, {
        isFixed: node.parts.every(({ kind }) => kind === 'Text'),
        isWorded: someExpression([node], (it) => it.kind === 'Text' && /\p{L}/u.test(it.value)),
        isInEveryRun: outermost.has(node),
        isOutcome: outcomes.has(node),
        isOfRead:
          next !== undefined && next.start < node.end && node.start < next.end && reads([next]),
      });
    }),
  );
  return prints;
}

/** The output of a run of this program, without the lines that ask for input, greet or show a menu. */
export function withoutPrompts(transcript: Transcript, program: N.Program): string {
  const { pieces, rest } = piecesOf(transcript);
  const prints = printsOf(program);
  const opening = new Set(
    pieces
      .filter((it) => it.isBeforeAllReads && prints.get(it.print.start)?.isFixed)
      .map(({ text }) => text),
  );
  function isPrompt({ text, print, isLast }: Piece): boolean {
    const { isFixed, isWorded, isInEveryRun, isOutcome, isOfRead } = prints.get(print.start) ?? {};
    if (isOfRead || (isFixed && (isInEveryRun || opening.has(text)))) return true;
    return (
      isLast &&
      (!isOutcome || COMMAND.test(plain(text))) &&
      (QUESTION.test(plain(text)) || (isWorded === true && text.endsWith('= ')))
    );
  }
  return pieces.flatMap((it) => (isPrompt(it) ? [] : it.text)).join('') + rest;
}
