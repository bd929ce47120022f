import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { bottomUp, mapExpressions, rewriteStatements } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import { isTextVariable, piecesIn } from '../facts/text-uses.js';
import { outputOf } from '../rewriting/pieces.js';

/** Gives each piece that is this text a variable of its own, which `rebuild` fills just before. */
export function rebuildAtUses(
  body: readonly N.Statement[],
  name: string,
  context: Context,
  rebuild: (copy: N.Variable) => N.Statement[],
): N.Statement[] {
  return rewriteStatements(body, (node) => {
    const uses = piecesIn(node).filter((piece) => isTextVariable(piece) && piece.name === name);
    if (uses.length === 0) return node;
    const copies = new Map(uses.map((use) => [use, build.variable(context.unique(name), use)]));
    // Less may be known of how a copy ends.
    const output = node.kind === 'Print' && outputOf(node);
    const user = output && !output.unsure ? build.print(output.pieces, 'open', node) : node;
    return [
      ...[...copies.values()].flatMap(rebuild),
      mapExpressions(
        user,
        bottomUp((part) => copies.get(part) ?? part),
      ),
    ];
  });
}

export const append = (text: N.Variable, piece: N.Expression): N.Assign =>
  build.assign(text, build.binary('join', text, piece));

export const clear = (text: N.Variable): N.Assign => build.assign(text, build.text('', text));
