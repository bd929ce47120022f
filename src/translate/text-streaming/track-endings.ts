import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { rewriteExpressions, rewriteStatements } from '../../model/rewrite.js';
import { EMPTY, VISIBLE } from '../../model/type.js';
import { eachExpression, eachStatement } from '../../model/walk.js';
import {
  assignsText,
  isAmong,
  isTextVariable,
  piecesIn,
  testedForEmpty,
} from '../facts/text-uses.js';
import { firstOf } from '../rewriting/branching.js';
import { endingsOf, LEFT_OPEN, outputOf, printedPieces } from '../rewriting/pieces.js';
import { aspectOf } from '../roles.js';

// A text that is never stored can still be asked whether it is empty, or whether a print of it ends
// the line. A number beside it answers: 0 if empty, or else 1, or 2 if a last blank has to be told.

const stateOf = (text: N.Variable): N.Variable =>
  build.variable(aspectOf(text.name, 'state'), text);

const mayEnd = (piece: N.Expression, endings: number): boolean =>
  (endingsOf([piece]) & endings) !== 0;

const endsEitherWay = (piece: N.Expression): boolean =>
  mayEnd(piece, VISIBLE) && mayEnd(piece, LEFT_OPEN);

/** The pieces that may be the last to hold something, from the right. */
function lastPieces(pieces: readonly N.Expression[]): N.Expression[] {
  const from = pieces.findLastIndex((piece) => !mayEnd(piece, EMPTY));
  return pieces
    .slice(Math.max(from, 0))
    .filter((piece) => mayEnd(piece, ~EMPTY))
    .reverse();
}

/** When an `auto` print ends its line. */
function endsLine([last, ...others]: readonly N.Expression[]): N.Expression | boolean {
  if (!last) return true;
  const otherwise = mayEnd(last, EMPTY) && endsLine(others);
  if (!isTextVariable(last)) return mayEnd(last, VISIBLE);
  const is = (operator: N.Comparison, state: number) =>
    build.binary(operator, stateOf(last), state);
  if (!mayEnd(last, LEFT_OPEN)) {
    if (otherwise === true || !mayEnd(last, EMPTY)) return true;
    return otherwise ? build.binary('or', is('unequal', 0), otherwise) : is('unequal', 0);
  }
  const whenEmpty =
    otherwise &&
    (otherwise === true ? is('equal', 0) : build.binary('and', is('equal', 0), otherwise));
  if (!mayEnd(last, VISIBLE)) return whenEmpty;
  if (otherwise === true) return is('unequal', 2);
  return whenEmpty ? build.binary('or', is('equal', 1), whenEmpty) : is('equal', 1);
}

/** Keeps the state of each of these texts that is asked about, and of those that it is made from. */
export function trackEndings(body: N.Statement[], names: ReadonlySet<string>): N.Statement[] {
  const isUnsure = (node: N.Statement): node is N.Print =>
    node.kind === 'Print' &&
    outputOf(node).unsure &&
    printedPieces(node).some((piece) => isAmong(piece, names));
  const asked: N.Expression[] = [];
  eachStatement(body, (node) => isUnsure(node) && asked.push(...lastPieces(piecesIn(node))));
  const tellsBlanks = asked.some(endsEitherWay);
  eachExpression(body, (node) => {
    const text = testedForEmpty(node);
    if (text && names.has(text.name)) asked.push(text);
  });
  if (asked.length === 0) return body;

  const tracked = new Set(asked.filter(isTextVariable).map(({ name }) => name));
  const sourcesOf = (node: N.Statement) =>
    assignsText(node) && tracked.has(node.target.name) ? lastPieces(piecesIn(node)) : undefined;
  for (let size = 0; size !== tracked.size;) {
    size = tracked.size;
    eachStatement(body, (node) =>
      sourcesOf(node)?.forEach((piece) => isTextVariable(piece) && tracked.add(piece.name)),
    );
  }

  const stateAfter = (piece: N.Expression): N.Expression | number =>
    isTextVariable(piece) && tellsBlanks && endsEitherWay(piece)
      ? stateOf(piece)
      : tellsBlanks && mayEnd(piece, LEFT_OPEN)
        ? 2
        : 1;

  function updating(node: N.Assign, sources: readonly N.Expression[]): N.Statement[] {
    const set = (value: N.Expression | number) => [build.assign(stateOf(node.target), value, node)];
    const first = sources.at(-1);
    const cases = sources.map((piece) => ({
      test: isTextVariable(piece) ? build.binary('unequal', stateOf(piece), 0) : piece,
      body: set(
        piece === first && isTextVariable(piece) && mayEnd(piece, EMPTY)
          ? stateOf(piece)
          : stateAfter(piece),
      ),
    }));
    return first ? firstOf(cases) : set(0);
  }

  return rewriteStatements(body, (node) => {
    if (isUnsure(node)) {
      const test = endsLine(lastPieces(piecesIn(node)));
      if (typeof test === 'boolean') return { ...node, ending: test ? 'line' : 'open' };
      return [{ ...node, ending: 'open' }, build.when(test, [build.print([], 'line', node)])];
    }
    const sources = sourcesOf(node);
    return sources && node.kind === 'Assign' ? [node, ...updating(node, sources)] : node;
  });
}

/** `t == ""` becomes a test of its state. */
export const askingStates = (body: N.Statement[], names: ReadonlySet<string>): N.Statement[] =>
  rewriteExpressions(body, (node) => {
    const text = testedForEmpty(node);
    return text && names.has(text.name) && node.kind === 'Binary'
      ? build.binary(node.operator, stateOf(text), 0, node)
      : node;
  });
