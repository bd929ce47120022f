// function down(n):       →  function down(n):
//   if n == 0: return 0        while n != 0: n = n - 1
//   return down(n - 1)         return 0

import { callsIn } from '../../analysis/call-graph.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { codeOf, givesValue, isTrivia, parameterNames } from '../../model/queries.js';
import { mapFunctions } from '../../model/rewrite.js';
import { eachStatement } from '../../model/walk.js';
import type { Context } from '../context.js';
import type { Pass } from '../pass.js';
import { assignTogether } from '../rewriting/assign-together.js';
import { negated, setFlag } from '../rewriting/branching.js';
import { deliver, withoutReturns } from '../rewriting/exits.js';
import { freshResult } from '../rewriting/hoist.js';
import { withTailReturns } from './tail-calls.js';

function asLoop(fn: N.FunctionDefinition, context: Context): N.Statement[] {
  const isSelf = (node: N.Expression | undefined): node is N.Call =>
    node?.kind === 'Call' && node.name === fn.name;
  const calls = callsIn(fn.body).filter((name) => name === fn.name).length;
  if (calls === 0) return fn.body;
  const valued = givesValue(fn);
  const body = valued ? fn.body : withTailReturns(fn.body, isSelf);
  let tailCalls = 0;
  eachStatement(body, (node) => node.kind === 'Return' && isSelf(node.value) && tailCalls++);
  if (tailCalls !== calls) return fn.body;

  const [again, result] = [context.fresh('again', fn.nameSpan), freshResult(fn, context)];
  const repeat = setFlag(again, true);
  const round = withoutReturns(body, context.fresh('done', fn.nameSpan), (exit) =>
    isSelf(exit.value)
      ? [...assignTogether(parameterNames(fn), exit.value.args, exit), repeat]
      : deliver(exit, result, exit),
  );
  const ending = valued ? [build.giveBack(result, fn)] : [];

  // `if finished: answer, else: go round again` is a plain loop, with the answer after it.
  const [only, second] = codeOf(round);
  const branches =
    !second &&
    only?.kind === 'If' &&
    tailCalls === 1 &&
    (only.branches.length === 1 || (only.branches.length === 2 && !only.branches[1]!.test))
      ? only.branches
      : [];
  const looping = branches.findIndex((branch) => codeOf(branch.body).at(-1) === repeat);
  if (looping < 0)
    return [repeat, build.loop(again, [setFlag(again, false), ...round], fn), ...ending];
  const test = looping === 0 ? branches[0]!.test! : negated(branches[0]!.test!);
  const loop = build.loop(
    test,
    branches[looping]!.body.filter((node) => node !== repeat),
    fn,
  );
  const after = branches[1 - looping]?.body ?? [];
  const answer = codeOf(after).at(-1);
  const returnsAtOnce = answer?.kind === 'Assign' && answer.target === result;
  return [
    ...round.filter(isTrivia),
    loop,
    ...after.map((node) =>
      returnsAtOnce && node === answer ? build.giveBack(answer.value, node) : node,
    ),
    ...(returnsAtOnce ? [] : ending),
  ];
}

/** A function to inline that calls itself only as the last thing it does becomes a loop, with no bound. */
export const loopTailCalls: Pass = {
  name: 'loop tail calls',
  purpose: 'readability',
  after: {
    'loop single calls': 'those loops need no flag',
  },
  removes: [],
  worksOn: ['function to inline'],
  run: (program, context) =>
    mapFunctions(program, (fn) => (fn.inlined ? asLoop(fn, context) : fn.body)),
};
