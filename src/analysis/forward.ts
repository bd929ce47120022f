import type { Statement as Elaborated } from '../model/elaborated.js';
import type * as N from '../model/nodes.js';
import { isStop } from '../model/queries.js';

/** What one analysis knows at a place, and how each step changes that. No state is changed in place. */
export interface Flow<State, S = N.Statement> {
  /** What holds where two ways meet: `a` itself, if `b` brings nothing new. */
  merge(a: State, b: State): State;
  /** Nothing if the test cannot have this outcome. */
  afterTest?(state: State, test: N.Expression, outcome: boolean): State | undefined;
  /** For a statement with no block. Nothing if the program stops there. */
  afterStatement(state: State, node: S): State | undefined;
  /** What holds at each test of a loop. Without it, the walk goes round until nothing changes. */
  atEachTest?(state: State, loop: N.While | N.For): State;
  afterBranch?(state: State, node: N.If<S>, at: number): State;
  afterLoop?(state: State, loop: N.While, block: readonly N.Statement[], at: number): State;
  /** Sees each statement that can be reached, with what holds before it. The last visit is the right one. */
  see?(node: S, state: State): void;
  /** Likewise, with what holds at each test of the loop. */
  seeLoop?(loop: Extract<S, N.Loop>, state: State): void;
}

/** Walks a function's body in the order that it runs. Gives what holds at its end, if that is reached. */
export function walkForward<State>(
  body: readonly Elaborated[],
  entry: State,
  flow: Flow<State, Elaborated>,
): State | undefined;
export function walkForward<State>(
  body: readonly N.Statement[],
  entry: State,
  flow: Flow<State>,
): State | undefined;
export function walkForward<State>(
  body: readonly N.Statement[],
  entry: State,
  flow: Flow<State>,
): State | undefined {
  type Reached = State | undefined;
  // Kept between visits of a loop, so that nested loops do not take exponential time.
  const heads = new Map<N.Statement, State>();
  let breaking: Reached;

  const merge = (a: Reached, b: Reached): Reached =>
    a === undefined ? b : b === undefined ? a : flow.merge(a, b);
  const tested = (state: Reached, test: N.Expression, outcome: boolean): Reached =>
    state === undefined || !flow.afterTest ? state : flow.afterTest(state, test, outcome);

  function choice(node: N.If, before: State): Reached {
    let [left, after]: Reached[] = [before, undefined];
    const end = (state: Reached, at: number) =>
      state === undefined || !flow.afterBranch ? state : flow.afterBranch(state, node, at);
    node.branches.forEach(({ test, body: inner }, at) => {
      after = merge(after, end(block(inner, test ? tested(left, test, true) : left), at));
      left = test && tested(left, test, false);
    });
    return merge(after, end(left, node.branches.length));
  }

  function loop(node: N.While | N.For, before: State): Reached {
    const outer = breaking;
    const round = node.kind === 'For' ? [...node.body, node.step] : node.body;
    let head = flow.atEachTest?.(before, node) ?? merge(heads.get(node), before)!;
    for (let old: Reached; old !== head;) {
      [old, breaking] = [head, undefined];
      const end = block(round, tested(head, node.test, true));
      if (!flow.atEachTest) heads.set(node, (head = merge(head, end)!));
    }
    flow.seeLoop?.(node, head);
    const after = merge(tested(head, node.test, false), breaking);
    breaking = outer;
    return after;
  }

  function block(statements: readonly N.Statement[], before: Reached): Reached {
    let state = before;
    for (let at = 0; at < statements.length && state !== undefined; at++) {
      const node = statements[at]!;
      flow.see?.(node, state);
      if (node.kind === 'If') state = choice(node, state);
      else if (node.kind === 'For') {
        state = block([node.init], state);
        if (state !== undefined) state = loop(node, state);
      } else if (node.kind === 'While') {
        state = loop(node, state);
        if (state !== undefined && flow.afterLoop)
          state = flow.afterLoop(state, node, statements, at);
      } else if (node.kind !== 'Comment' && node.kind !== 'BlankLine') {
        state = flow.afterStatement(state, node);
        if (node.kind === 'Break') breaking = merge(breaking, state);
        if (node.kind === 'Break' || node.kind === 'Return' || isStop(node)) state = undefined;
      }
    }
    return state;
  }

  return block(body, entry);
}
