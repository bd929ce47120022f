import type { Statement } from '../model/elaborated.js';
import type { Expression } from '../model/nodes.js';
import { eachPart, expressionsOf } from '../model/walk.js';
import { walkBackward } from './backward.js';
import { LayeredSet } from './layered-set.js';

export type Live = Pick<LayeredSet, 'has' | 'names'>;

/**
 * Walks an elaborated body backwards, and shows `visit` each simple statement with the variables
 * whose values may be read after it; the last visit of a statement is the right one. Only `tracked`
 * variables are followed. When `visit` returns false, the statement is taken to be removed.
 */
export function walkLiveness(
  body: readonly Statement[],
  tracked: (name: string) => boolean,
  visit: (node: Statement, liveAfter: Live) => boolean | void,
): Live {
  const use = (node: Expression, live: LayeredSet) =>
    eachPart(node, (part) => part.kind === 'Variable' && tracked(part.name) && live.add(part.name));

  return walkBackward(body, {
    ways: 'some',
    beforeTest: use,
    beforeStatement(node, live) {
      if (visit(node, live) === false) return;
      if (node.kind === 'Assign') live.delete(node.target.name);
      for (const expression of expressionsOf(node)) use(expression, live);
    },
  });
}
