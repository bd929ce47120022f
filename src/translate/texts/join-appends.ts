// text = ""           →  text = "(" & n
// text = text & "("
// text = text & n

import { has } from '../../analysis/constructs.js';
import * as build from '../../model/build.js';
import { isTemporary } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import { isVariable, mentions } from '../../model/queries.js';
import { mapFunctions, rewriteBlocks } from '../../model/rewrite.js';
import { assignsText, piecesIn } from '../facts/text-uses.js';
import type { Pass } from '../pass.js';
import { joinedAsText, merged } from '../rewriting/pieces.js';

/** Only so long a line as is still easy to read. */
const MAX_PIECES = 8;

function joinedWith(first: N.Statement | undefined, second: N.Statement): N.Assign | undefined {
  if (first?.kind !== 'Assign' || !isTemporary(first.target.name)) return undefined;
  const { name } = first.target;
  if (!assignsText(first) || !assignsText(second) || second.target.name !== name) return undefined;
  const [start, ...added] = piecesIn(second);
  if (!isVariable(start!, name) || added.some((piece) => mentions(piece, name))) return undefined;
  const pieces = merged([...piecesIn(first), ...added]);
  return pieces.length > MAX_PIECES
    ? undefined
    : build.assign(first.target, joinedAsText(pieces, first), first);
}

function block(statements: N.Statement[]): N.Statement[] {
  const result: N.Statement[] = [];
  for (const node of statements) {
    const joined = joinedWith(result.at(-1), node);
    if (joined) result.pop();
    result.push(joined ?? node);
  }
  return result;
}

/** What a pass adds to a text of its own in several steps, it adds in one. */
export const joinAppends: Pass = {
  name: 'join appends',
  purpose: 'readability',
  isFor: ({ profile }) => profile.textVariables && !profile.original,
  removes: [],
  worksOn: ['temporary'],
  run: (program) =>
    has(program, 'text outside a print')
      ? mapFunctions(program, ({ body }) => rewriteBlocks(body, block))
      : program,
};
