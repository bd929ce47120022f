import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { hasEffects } from '../../model/queries.js';
import { expressionsOf, someExpression, someStatement } from '../../model/walk.js';
import { outputOf } from '../rewriting/pieces.js';

/** What comes before any more is printed: a `read` on some way, or the `end` on all. */
type Next = 'read' | 'end' | 'print';

export type Deadline = Exclude<Next, 'print'>;

const either = (a: Next, b: Next): Next =>
  a === b ? a : a === 'read' || b === 'read' ? 'read' : 'print';

const reads = (node: N.Statement): boolean => expressionsOf(node).some(hasEffects);

/**
 * Finds the prints after which nothing may be held back. A loop that only prints is left to build
 * its line, and an empty print after it is marked instead; so is one at the end of the program.
 */
export function findPrompts(main: N.FunctionDefinition) {
  const deadlines = new Map<N.Statement, Deadline>();

  function marked(node: N.Print, next: Next): N.Print {
    const copy = { ...node };
    if (next !== 'print') deadlines.set(copy, next);
    return copy;
  }

  const flush = (at: N.Statement, next: Next) => marked(build.print([], 'open', at), next);

  /** What comes first from the start of a block, where `next` follows it. */
  const firstIn = (body: readonly N.Statement[], next: Next): Next =>
    body.reduceRight((later, node) => firstAt(node, later), next);

  function firstAt(node: N.Statement, next: Next): Next {
    if (reads(node)) return 'read';
    if (node.kind === 'Print') return outputOf(node).pieces.length > 0 ? 'print' : next;
    if (node.kind === 'While')
      return onlyPrints(node) ? 'print' : either(next, firstIn(node.body, next));
    if (node.kind !== 'If') return next;
    const ways = node.branches.map(({ body }) => firstIn(body, next));
    return (node.branches.at(-1)!.test ? [...ways, next] : ways).reduce(either);
  }

  const onlyPrints = (loop: N.While): boolean =>
    someStatement(loop.body, ({ kind }) => kind === 'Print') && !someExpression([loop], hasEffects);

  function statement(node: N.Statement, next: Next): N.Statement[] {
    if (node.kind === 'Print') return [marked(node, next)];
    if (node.kind === 'If')
      return [
        { ...node, branches: node.branches.map((it) => ({ ...it, body: block(it.body, next) })) },
      ];
    if (node.kind !== 'While') return [node];
    const loop = { ...node, body: block(node.body, firstAt(node, next)) };
    return next === 'read' && onlyPrints(node) ? [loop, flush(node, next)] : [loop];
  }

  function block(body: readonly N.Statement[], after: Next): N.Statement[] {
    const reversed: N.Statement[][] = [];
    let next = after;
    for (const node of body.toReversed()) {
      reversed.push(statement(node, next));
      next = firstAt(node, next);
    }
    return reversed.reverse().flat();
  }

  return { body: [...block(main.body, 'end'), flush(main, 'end')], deadlines };
}
