// done = true   →  print(1)
// print(1)

import { walkLiveness } from '../../analysis/liveness.js';
import * as build from '../../model/build.js';
import { asComments } from '../../model/comments.js';
import type * as N from '../../model/elaborated.js';
import { isElement, isInvented } from '../../model/names.js';
import { codeOf, countReads, isStop, isVariable, mustRun } from '../../model/queries.js';
import { copyOf, mapFunctions, rewriteStatements } from '../../model/rewrite.js';
import { bodiesOf, eachStatement, expressionsOf } from '../../model/walk.js';
import type { Context } from '../context.js';
import type { Pass } from '../pass.js';

function deadIn(body: readonly N.Statement[]): Set<N.Statement> {
  const dead = new Set<N.Statement>();
  const reads = countReads(body);
  // There may be thousands of elements, too many to follow; one is dead only if nothing reads it.
  const tracked = (name: string) => isInvented(name) && !isElement(name);

  walkLiveness(body, tracked, (node, live) => {
    if (node.kind !== 'Assign' || !isInvented(node.target.name)) return true;
    const { name } = node.target;
    const isLive =
      !isVariable(node.value, name) && (tracked(name) ? live.has(name) : reads.has(name));
    if (isLive || mustRun(node.value) || node.value.kind === 'NewArray') dead.delete(node);
    else dead.add(node);
    return !dead.has(node);
  });
  return dead;
}

/** A comment that a pass wrote goes with the last of the tests that it heads. */
function withoutHeadings(body: N.Statement[], places: Set<number>): N.Statement[] {
  eachStatement(body, (node) => node.kind === 'If' && places.delete(node.start));
  return rewriteStatements(body, (node) =>
    node.kind === 'Comment' && node.about && places.has(node.start) ? [] : node,
  );
}

function sweep(body: N.Statement[], context: Context): N.Statement[] {
  const dead = deadIn(body);
  const wasEmpty = new Set<number>();
  eachStatement(
    body,
    (node) =>
      node.kind === 'If' &&
      bodiesOf(node).every((inner) => codeOf(inner).length === 0) &&
      wasEmpty.add(node.start),
  );
  const emptied = new Set<number>();
  const swept = rewriteStatements(body, (node) => {
    if (node.kind === 'Evaluate' && node.value.kind !== 'Call' && !isStop(node))
      return mustRun(node.value)
        ? build.assign(context.fresh('value', node), node.value, node)
        : [];
    if (node.kind !== 'If') return dead.has(node) ? [] : node;
    const isIdle =
      bodiesOf(node).every((inner) => codeOf(inner).length === 0) &&
      !expressionsOf(node).some(mustRun);
    if (isIdle && !wasEmpty.has(node.start)) return emptied.add(node.start) && asComments([node]);
    const last = node.branches.at(-1)!;
    return !last.test && last.body.length === 0
      ? { ...node, branches: node.branches.slice(0, -1) }
      : node;
  });
  const rest = emptied.size > 0 ? withoutHeadings(swept, emptied) : swept;
  return dead.size > 0 ? sweep(rest, context) : rest;
}

/** Removes what passes assigned and nothing reads. The source's own variables stay. */
export const dropDeadStores: Pass = {
  name: 'drop dead stores',
  purpose: 'need',
  after: {
    'isolate reads': 'a read must be kept for its own sake',
  },
  removes: [],
  worksOn: ['invented variable', 'Evaluate', 'empty else'],
  run: (program, context) => mapFunctions(program, ({ body }) => sweep(copyOf(body), context)),
};
