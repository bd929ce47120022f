import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { codeOf, isTrivia } from '../../model/queries.js';
import { negated, setFlag } from '../rewriting/branching.js';
import { choiceOf, runUntilCall, type CallTree, type Site, type Way } from './call-tree.js';
import type { Recursion } from './recursion.js';

/** A loop with a round for each call, and then what the last call does. */
export interface WayDown {
  loop: N.Statement[];
  bottom: N.Statement[];
}

const alwaysCalls = (tree: CallTree): boolean =>
  tree.kind === 'Site' || (tree.kind === 'Fork' && tree.ways.every((way) => alwaysCalls(way.tree)));

/** Where the first tests alone tell a call from the end: the test that holds for a call. */
function testForCall(ways: readonly Way[]): N.Expression | undefined {
  if (!ways.every(({ tree }) => tree.kind === 'Leaf' || alwaysCalls(tree))) return undefined;
  const calls = ways.map(({ tree }) => tree.kind !== 'Leaf');
  const change = calls.indexOf(!calls[0]);
  if (change < 0 || calls.includes(calls[0]!, change)) return undefined;
  const tests = ways.slice(0, change).map(({ branch }) => branch.test!);
  return calls[0]
    ? tests.reduce((left, right) => build.binary('or', left, right))
    : tests.map(negated).reduce((left, right) => build.binary('and', left, right));
}

export function wayDown(
  { fn, replay, context }: Recursion,
  tree: CallTree,
  atCall: (site: Site) => N.Statement[],
): WayDown {
  const isPlain =
    tree.kind === 'Fork' &&
    codeOf(tree.code).length === 0 &&
    (tree.ways.length === 2 ||
      tree.ways.every(({ branch: { test } }) => !test || replay.isRepeatable(test)));
  const test = isPlain && testForCall(tree.ways);
  if (!test) {
    const again = context.fresh('again', fn.nameSpan);
    const round = runUntilCall(tree, atCall, [setFlag(again, false)]);
    return { loop: [setFlag(again, true), build.loop(again, round, fn)], bottom: [] };
  }
  const among = (isEnd: boolean) =>
    choiceOf(
      tree.ways.filter((way) => (way.tree.kind === 'Leaf') === isEnd),
      (way) => runUntilCall(way, atCall, []),
    );
  return {
    loop: [...tree.code.filter(isTrivia), build.loop(test, among(false), fn)],
    bottom: among(true),
  };
}
