import type * as N from '../model/elaborated.js';
import { isStop } from '../model/queries.js';
import { LayeredSet } from './layered-set.js';

/** What one analysis knows of the names at a place, from what runs after it. */
export interface BackwardFlow {
  /** A name counts if it does on some way ahead, or only if it does on every way. */
  ways: 'some' | 'every';
  /** Each changes what holds after the node into what holds before it. The last visit is the right one. */
  beforeTest(test: N.Expression, names: LayeredSet): void;
  beforeStatement(node: N.Statement, names: LayeredSet): void;
}

/** Walks an elaborated body from its end. Gives what holds at its start. */
export function walkBackward(body: readonly N.Statement[], flow: BackwardFlow): LayeredSet {
  // Kept between visits of a loop, so that nested loops do not take exponential time.
  const learnt = new Map<N.While, string[]>();
  const differences = (own: LayeredSet, other: LayeredSet) =>
    flow.ways === 'some' ? other.without(own) : own.without(other);
  const apply = (own: LayeredSet, names: readonly string[]) =>
    names.forEach((name) => (flow.ways === 'some' ? own.add(name) : own.delete(name)));

  function loop(node: N.While, after: LayeredSet): LayeredSet {
    const head = new LayeredSet(after);
    const known = learnt.get(node) ?? learnt.set(node, []).get(node)!;
    apply(head, known);
    flow.beforeTest(node.test, head);
    for (;;) {
      const round = block(node.body, new LayeredSet(head), after);
      flow.beforeTest(node.test, round);
      const news = differences(head, round);
      if (news.length === 0) return head.settledIn(after);
      apply(head, news);
      for (const name of news) known.push(name);
    }
  }

  function choice({ branches }: N.If, after: LayeredSet, afterLoop?: LayeredSet): LayeredSet {
    let names = new LayeredSet(after);
    for (const { test, body: inner } of branches.toReversed()) {
      const taken = block(inner, new LayeredSet(after), afterLoop);
      if (!test) names = taken;
      else {
        apply(names, differences(names, taken));
        flow.beforeTest(test, names);
      }
    }
    return names.settledIn(after);
  }

  function block(
    statements: readonly N.Statement[],
    names: LayeredSet,
    afterLoop?: LayeredSet,
  ): LayeredSet {
    for (let at = statements.length - 1; at >= 0; at--) {
      const node = statements[at]!;
      if (node.kind === 'While') names = loop(node, names);
      else if (node.kind === 'If') names = choice(node, names, afterLoop);
      else if (node.kind === 'Break') names = new LayeredSet(afterLoop);
      else {
        if (node.kind === 'Return' || isStop(node)) names = new LayeredSet();
        flow.beforeStatement(node, names);
      }
    }
    return names;
  }

  return block(body, new LayeredSet());
}
