// while c: t = t & i; sum = sum + i   →  while c: sum = sum + i
// print(sum)                             print(sum)
// print(t)                               while c2: t2 = t2 & i2
//                                        print(t2)

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { assignedIn, isLiteral, mentions } from '../../model/queries.js';
import { rewriteBlocks } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import { rebuildAtUses } from './rebuild-at-uses.js';
import { replayOf } from './replay.js';

/** For a text whose building reads no input: that code runs once more, where the text is used. */
export function buildAgain(
  body: N.Statement[],
  name: string,
  context: Context,
): N.Statement[] | undefined {
  const starts = (node: N.Statement): node is N.Assign =>
    node.kind === 'Assign' && node.target.name === name && !mentions(node.value, name);
  const changes = (node: N.Statement) => assignedIn([node]).has(name);

  /** From one fresh start of the text up to the next. */
  function stretch(before: N.Statement[], [start, ...rest]: N.Statement[]): N.Statement[] {
    const end = rest.findLastIndex(changes) + 1;
    if (!starts(start!) || end === 0) return [start!, ...rest];
    // What stands between a literal start and the first piece, a read above all, is not run again.
    const literal = isLiteral(start.value) ? start.value : undefined;
    const lead = literal ? [start, ...rest.slice(0, rest.findIndex(changes))] : [];
    const code = [start, ...rest.slice(0, end)].slice(lead.length);
    const later = rest.slice(end);
    const replay = replayOf(name, { before: [...before, ...lead], code, later }, context);
    const rebuilt =
      replay &&
      rebuildAtUses(later, name, context, (copy) => [
        ...replay.restore,
        ...(literal ? [build.assign(copy, literal)] : []),
        ...replay.run(copy),
      ]);
    return replay && rebuilt && rebuilt !== later
      ? [...lead, ...replay.save, ...code, ...rebuilt]
      : [start, ...rest];
  }

  const result = rewriteBlocks(body, (block) => {
    const cuts = block.flatMap((node, at) => (at === 0 || starts(node) ? [at] : []));
    return cuts.flatMap((from, at) =>
      stretch(block.slice(0, from), block.slice(from, cuts[at + 1])),
    );
  });
  return result === body ? undefined : result;
}
