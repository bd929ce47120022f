import type * as N from '../model/nodes.js';
import { isShortCircuit } from '../model/queries.js';
import { eachOperand, expressionsOf } from '../model/walk.js';
import { Changes, type Surroundings } from './changes.js';
import { walkForward } from './forward.js';

/** Bounds the cost of each step. The oldest facts go first. */
const MAX_FACTS = 48;

type Known<Fact> = readonly Fact[];

/** One kind of fact about expressions. The walk does the branching and the forgetting. */
export interface FactFinder<Fact> {
  /** Whether these changes may make it false. */
  isSpoiled(fact: Fact, changes: Changes): boolean;
  /** What an outcome shows. `not`, `and` and `or` have been taken apart. */
  fromTest?(test: N.Expression, outcome: boolean, known: Known<Fact>): Known<Fact>;
  /** What holds after a statement with no block. Its `changes` have not been applied to that. */
  fromStatement?(node: N.Statement, known: Known<Fact>, changes: () => Changes): Known<Fact>;
  /** What holds at each test of a loop although the loop spoils it, as each round ends by renewing it. */
  renewedBy?(loop: N.While, known: Known<Fact>): Known<Fact>;
  fromLoop?(loop: N.While, block: readonly N.Statement[], at: number): Known<Fact>;
  /** Sees a statement with no block, or a part of an expression, with what holds while it runs. */
  seeStatement?(node: N.Statement, known: Known<Fact>): void;
  seeExpression?(node: N.Expression, known: Known<Fact>): void;
}

/** The simpler tests whose outcomes follow from that of this one. */
export function impliedBy(test: N.Expression, outcome: boolean): [N.Expression, boolean][] {
  if (test.kind === 'Unary' && test.operator === 'not') return impliedBy(test.operand, !outcome);
  if (!isShortCircuit(test)) return [[test, outcome]];
  return outcome === (test.operator === 'and')
    ? [...impliedBy(test.left, outcome), ...impliedBy(test.right, outcome)]
    : [];
}

/** Carries facts through a function's body, in one visit to each statement. */
export function walkFacts<Fact>(
  body: readonly N.Statement[],
  finder: FactFinder<Fact>,
  around?: Surroundings,
): void {
  const adding = (known: Known<Fact>, more: Known<Fact> = []) =>
    more.length === 0 ? known : [...known, ...more].slice(-MAX_FACTS);

  const without = (known: Known<Fact>, changes: () => Changes | undefined) => {
    const made = known.length > 0 ? changes() : undefined;
    return made ? known.filter((fact) => !finder.isSpoiled(fact, made)) : known;
  };

  // A call may run at any point of its statement, so what it spoils is gone for all of it.
  const despiteCalls = (known: Known<Fact>, nodes: readonly N.Expression[]) =>
    without(known, () => Changes.byCallsIn(nodes, around));

  const assuming = (known: Known<Fact>, test: N.Expression, outcome: boolean, root = test) =>
    despiteCalls(
      impliedBy(test, outcome).reduce(
        (facts, [part, holds]) => adding(facts, finder.fromTest?.(part, holds, facts)),
        known,
      ),
      [root],
    );

  function search(node: N.Expression, known: Known<Fact>, root = node): void {
    if (!finder.seeExpression) return;
    finder.seeExpression(node, known);
    if (!isShortCircuit(node)) return eachOperand(node, (part) => search(part, known, root));
    search(node.left, known, root);
    search(node.right, assuming(known, node.left, node.operator === 'and', root), root);
  }

  walkForward<Known<Fact>>(body, [], {
    merge: (a, b) => (a === b ? a : a.filter((fact) => b.includes(fact))),
    afterTest(before, test, outcome) {
      const known = despiteCalls(before, [test]);
      if (outcome) search(test, known);
      return assuming(known, test, outcome);
    },
    afterStatement(before, node) {
      const expressions = expressionsOf(node);
      const known = despiteCalls(before, expressions);
      for (const expression of expressions) search(expression, known);
      finder.seeStatement?.(node, known);
      let made: Changes | undefined;
      const changes = () => (made ??= new Changes([node], around));
      const learnt = despiteCalls(finder.fromStatement?.(node, known, changes) ?? [], expressions);
      return adding(without(known, changes), learnt);
    },
    atEachTest: (known, loop) =>
      adding(
        without(known, () => new Changes([loop], around)),
        loop.kind === 'While' ? finder.renewedBy?.(loop, known) : [],
      ),
    afterLoop: (known, loop, block, at) => adding(known, finder.fromLoop?.(loop, block, at)),
  });
}
