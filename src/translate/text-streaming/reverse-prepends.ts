// while n > 0:       →  while n > 0: n = half(n); count = count + 1
//   t = n % 2 & t       while count > 0:
//   n = half(n)           n2 = nStart
//                         repeat count times: value = n2 % 2; n2 = half(n2)
//                         t = t & value
//                         count = count - 1

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { assignedIn, countReads, isVariable, mentions, mustRun } from '../../model/queries.js';
import { rewriteBlocks, rewriteStatements, substitute } from '../../model/rewrite.js';
import { eachStatement, someStatement } from '../../model/walk.js';
import type { Context } from '../context.js';
import { piecesIn } from '../facts/text-uses.js';
import { countUp } from '../rewriting/branching.js';
import { joined, merged } from '../rewriting/pieces.js';
import { append, clear } from './rebuild-at-uses.js';
import { replayOf } from './replay.js';
import { withoutIdleBranches } from './without-idle-branches.js';

/** The assignments to a text, if all are in the loop's own rounds and it is read only to prepend to it. */
function prependsIn(loop: N.While, name: string): N.Assign[] | undefined {
  const found: N.Assign[] = [];
  eachStatement(
    loop.body,
    (node) => node.kind === 'Assign' && node.target.name === name && found.push(node),
  );
  const onlyPrepends =
    found.length === countReads([loop]).get(name) &&
    found.every((node) => isVariable(piecesIn(node).at(-1) ?? node.value, name)) &&
    !someStatement(loop.body, (node) => node.kind === 'While' && assignedIn([node]).has(name));
  return onlyPrepends ? found : undefined;
}

/** The variable that is prepended, if each round works it out afresh, and only once. */
function digitOf({ body }: N.While, prepend: N.Assign): string | undefined {
  const [piece, , third] = piecesIn(prepend);
  if (third || piece?.kind !== 'Variable') return undefined;
  const at = body.findIndex((node) => assignedIn([node]).has(piece.name));
  const isFresh =
    body[at]?.kind === 'Assign' &&
    !countReads(body.slice(0, at + 1)).has(piece.name) &&
    !assignedIn(body.slice(at + 1)).has(piece.name);
  return isFresh ? piece.name : undefined;
}

/** Statements that end with `text` holding what the rounds prepended, and nothing else. */
function reversed(
  loop: N.While,
  prepends: readonly N.Assign[],
  before: readonly N.Statement[],
  context: Context,
): N.Statement[] | undefined {
  const text = prepends[0]!.target;
  const isOnce = prepends.length === 1 && loop.body.includes(prepends[0]!);
  const added = (node: N.Assign) => merged(piecesIn(node).slice(0, -1));
  const digit = isOnce ? digitOf(loop, prepends[0]!) : undefined;
  // In a replayed round, the text stands for what that round alone adds.
  const round = isOnce
    ? loop.body.map((node) =>
        node === prepends[0] ? build.assign(text, joined(added(node), node)) : node,
      )
    : [clear(text), ...loop.body];
  const replay = replayOf(digit ?? text.name, { before, code: round, later: [] }, context);
  if (!replay) return undefined;

  const [rounds, count] = [context.fresh('count', loop), context.fresh('step', loop)];
  const piece = digit ? build.variable(context.unique(digit), loop) : context.fresh('value', loop);
  const textless = rewriteStatements(loop.body, (node) => {
    if (node.kind === 'If') return withoutIdleBranches(node);
    return node.kind === 'Assign' && node.target.name === text.name
      ? added(node).filter(mustRun).map(build.evaluate)
      : node;
  });
  return [
    ...replay.save,
    build.assign(rounds, 0),
    { ...loop, counted: false, body: [...textless, build.increment(rounds)] },
    clear(text),
    build.loop(build.binary('greater', rounds, 0), [
      ...replay.restore,
      ...countUp(count, 0, rounds, replay.run(piece)),
      append(text, piece),
      build.increment(rounds, -1),
    ]),
  ];
}

/** For a text that grows at its front: the rounds are counted, then replayed from the last to the first. */
export function reversePrepends(
  body: N.Statement[],
  name: string,
  context: Context,
): N.Statement[] | undefined {
  const result = rewriteBlocks(body, (block) => {
    const done: N.Statement[] = [];
    for (const node of block) {
      const prepends = node.kind === 'While' && prependsIn(node, name);
      const code = prepends && reversed(node, prepends, done, context);
      if (!code) {
        done.push(node);
        continue;
      }
      // What the text held before the loop comes last, so it needs a name of its own.
      const text = prepends[0]!.target;
      const tail = build.variable(context.unique(name), text);
      const start = done.findLastIndex(
        (it) => it.kind === 'Assign' && it.target.name === name && !mentions(it.value, name),
      );
      const earlier =
        start < 0
          ? [build.assign(tail, text)]
          : substitute(done.splice(start), (it) => (it === name ? tail : undefined));
      done.push(...earlier, ...code, append(text, tail));
    }
    return done;
  });
  return result === body ? undefined : result;
}
