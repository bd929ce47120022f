import type { Expression, Statement, While } from '../model/nodes.js';
import { isStop } from '../model/queries.js';
import { eachPart, expressionsOf } from '../model/walk.js';

type Live = Set<string>;

/**
 * Walks an elaborated body backwards, and shows `visit` each simple statement with the variables
 * whose values may be read after it; the last visit of a statement is the right one. Only `tracked`
 * variables are followed. When `visit` returns false, the statement is taken to be removed.
 */
export function walkLiveness(
  body: readonly Statement[],
  tracked: (name: string) => boolean,
  visit: (node: Statement, liveAfter: ReadonlySet<string>) => boolean | void,
): ReadonlySet<string> {
  // Kept between visits of a loop, so that nested loops do not take exponential time.
  const heads = new Map<While, Live>();

  const use = (node: Expression, live: Live) =>
    eachPart(node, (part) => part.kind === 'Variable' && tracked(part.name) && live.add(part.name));

  const addAll = (live: Live, more: Live): Live => {
    for (const name of more) live.add(name);
    return live;
  };

  function loop(node: While, after: Live): Live {
    const head = addAll(heads.get(node) ?? new Set(), after);
    heads.set(node, head);
    use(node.test, head);
    for (let size = -1; size !== head.size;) {
      size = head.size;
      addAll(head, block(node.body, new Set(head), after));
    }
    return new Set(head);
  }

  function block(statements: readonly Statement[], live: Live, afterLoop: Live): Live {
    for (let at = statements.length - 1; at >= 0; at--) {
      const node = statements[at]!;
      if (node.kind === 'While') live = loop(node, live);
      else if (node.kind === 'Break') live = new Set(afterLoop);
      else if (node.kind === 'If') {
        const before: Live = new Set(node.branches.at(-1)!.test ? live : []);
        for (const { test, body: inner } of node.branches) {
          addAll(before, block(inner, new Set(live), afterLoop));
          if (test) use(test, before);
        }
        live = before;
      } else {
        if (node.kind === 'Return' || isStop(node)) live = new Set();
        if (visit(node, live) === false) continue;
        if (node.kind === 'Assign') live.delete(node.target.name);
        for (const expression of expressionsOf(node)) use(expression, live);
      }
    }
    return live;
  }

  return block(body, new Set(), new Set());
}
