import type * as N from '../../model/elaborated.js';
import { isEquality } from '../../model/queries.js';
import { isText, piecesOf, printedPieces } from '../rewriting/pieces.js';

export const isTextVariable = (node: N.Expression): node is N.Variable =>
  node.kind === 'Variable' && isText(node);

/** A name may hold a number at other times, which is then none of these. */
export const isAmong = (node: N.Expression, names: ReadonlySet<string>): node is N.Variable =>
  isTextVariable(node) && names.has(node.name);

export const assignsText = (node: N.Statement): node is N.Assign =>
  node.kind === 'Assign' && isText(node.value);

/** What a statement prints, or joins into a variable. */
export const piecesIn = (node: N.Statement): N.Expression[] =>
  node.kind === 'Print' ? printedPieces(node) : assignsText(node) ? piecesOf(node.value) : [];

/** The `t` of `t == ""` or `t != ""`. */
export function testedForEmpty(node: N.Expression): N.Variable | undefined {
  if (node.kind !== 'Binary' || !isEquality(node.operator)) return undefined;
  const sides = [node.left, node.right];
  return sides.some((side) => side.kind === 'Text' && side.value === '')
    ? sides.find(isTextVariable)
    : undefined;
}

/** With a last branch that has no test, even if there is nothing in it. */
export const allBranches = ({ branches, start, end }: N.If): N.Branch[] =>
  branches.at(-1)!.test ? [...branches, { start, end, body: [] }] : branches;

/** The texts that the tests of an `if` show to be empty in one of its branches. */
export const emptyIn = ({ branches }: N.If, position: number): string[] =>
  branches.slice(0, position + 1).flatMap(({ test }, at) => {
    const text = test?.kind === 'Binary' && testedForEmpty(test);
    return text && (test.operator === 'equal') === (at === position) ? [text.name] : [];
  });
