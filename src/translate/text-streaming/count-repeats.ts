// t = t & "*"   →  tSize = tSize + 1
// print(t)         t2 = ""
//                  repeat tSize times: t2 = t2 & "*"
//                  print(t2)

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { countReads } from '../../model/queries.js';
import { rewriteExpressions, rewriteStatements } from '../../model/rewrite.js';
import { eachStatement } from '../../model/walk.js';
import type { Context } from '../context.js';
import { assignsText, isTextVariable, piecesIn, testedForEmpty } from '../facts/text-uses.js';
import { countUp } from '../rewriting/branching.js';
import { aspectOf } from '../roles.js';
import { append, clear, rebuildAtUses } from './rebuild-at-uses.js';

/** For a text that is one literal over and over, as in a drawing. */
export function countRepeats(
  body: N.Statement[],
  name: string,
  context: Context,
): N.Statement[] | undefined {
  const builds = (node: N.Statement): node is N.Assign =>
    assignsText(node) && node.target.name === name;
  const added: N.Expression[] = [];
  eachStatement(
    body,
    (node) =>
      builds(node) &&
      added.push(...piecesIn(node).filter((it) => !(isTextVariable(it) && it.name === name))),
  );
  if (!added.every((piece) => piece.kind === 'Text')) return undefined;
  const [unit] = added
    .filter(({ value }) => value !== '')
    .sort((a, b) => a.value.length - b.value.length);
  if (!unit || added.some(({ value }) => value.replaceAll(unit.value, '') !== '')) return undefined;

  const size = build.variable(aspectOf(name, 'size'), unit);
  const counted = rewriteStatements(body, (node) => {
    if (!builds(node)) return node;
    const pieces = piecesIn(node);
    const more = pieces.reduce(
      (sum, piece) => sum + (piece.kind === 'Text' ? piece.value.length / unit.value.length : 0),
      0,
    );
    const terms: N.Expression[] = pieces.filter(({ kind }) => kind !== 'Text').map(() => size);
    if (more > 0 || terms.length === 0) terms.push(build.number(more, node));
    return build.assign(
      size,
      terms.reduce((sum, term) => build.binary('add', sum, term)),
      node,
    );
  });
  const tested = rewriteExpressions(counted, (node) =>
    node.kind === 'Binary' && testedForEmpty(node)?.name === name
      ? build.binary(node.operator, size, 0, node)
      : node,
  );
  const count = context.fresh('count', unit);
  const rebuilt = rebuildAtUses(tested, name, context, (copy) => [
    clear(copy),
    ...countUp(count, 0, size, [append(copy, unit)]),
  ]);
  return countReads(rebuilt).has(name) ? undefined : rebuilt;
}
