import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { codeOf, isComparison, isEquality, isTrivia, OPPOSITE } from '../../model/queries.js';
import { mayBeNaN } from '../../model/type.js';
import type { Context } from '../context.js';

/** A longer chain of alternatives is written flat, with a flag, so that it does not nest without end. */
export const MAX_NESTED_BRANCHES = 12;

/** The opposite test with no `not` at its top, if there is one. NaN fails both `<` and `>=`. */
export function opposite(test: N.Expression): N.Expression | undefined {
  if (test.kind === 'Boolean') return build.boolean(!test.value, test);
  if (test.kind === 'Unary' && test.operator === 'not') return test.operand;
  if (test.kind === 'Unary' && test.operator === 'nonzero')
    return build.binary('equal', test.operand, 0);
  if (test.kind !== 'Binary' || !isComparison(test.operator)) return undefined;
  const flips =
    isEquality(test.operator) || !(mayBeNaN(test.left.type) || mayBeNaN(test.right.type));
  return flips ? { ...test, operator: OPPOSITE[test.operator], type: undefined } : undefined;
}

export const negated = (test: N.Expression): N.Expression =>
  opposite(test) ?? build.unary('not', test);

export const setFlag = (flag: N.Variable, value: boolean): N.Assign =>
  build.assign(flag, build.boolean(value, flag));

/** One `if` after another, each skipped once a branch has been chosen. */
export function flatChain(
  node: N.If,
  context: Context,
  lower = (branch: N.Branch): N.Statement[] => [build.chain([branch], node)],
): N.Statement[] {
  const chosen = context.fresh('chosen', node);
  const links = node.branches.flatMap((branch, at) => {
    const body =
      at < node.branches.length - 1 ? [...branch.body, setFlag(chosen, true)] : branch.body;
    const link = branch.test ? lower({ ...branch, body }) : body;
    return at === 0 ? link : [build.when(negated(chosen), link)];
  });
  return [setFlag(chosen, false), ...links];
}

/** Turns an `else` that holds only an `if` into more branches. */
export function chained(node: N.If): N.If {
  const last = node.branches.at(-1)!;
  const [only, second] = codeOf(last.body);
  if (last.test || second || only?.kind !== 'If') return node;
  const [first, ...rest] = only.branches;
  const comments = last.body
    .filter(isTrivia)
    .flatMap((it) => (it.kind === 'Comment' ? [{ ...it, sameLine: false }] : []));
  return {
    ...node,
    branches: [
      ...node.branches.slice(0, -1),
      { ...first!, body: [...comments, ...first!.body] },
      ...rest,
    ],
  };
}

/** The first case whose test holds; the last one needs no test. */
export function firstOf(cases: { test: N.Expression; body: N.Statement[] }[]): N.Statement[] {
  if (cases.length <= 1) return cases[0]?.body ?? [];
  return [
    build.chain(
      cases.map(({ test, body }, at) =>
        build.branch(at < cases.length - 1 ? test : undefined, body, test),
      ),
      cases[0]!.test,
    ),
  ];
}

/** Finds, by halving, the case whose key the selector has. Keys ascend, and the selector is one of them. */
export function dispatch(
  selector: N.Expression,
  keys: readonly number[],
  bodyOf: (key: number) => N.Statement[],
): N.Statement[] {
  if (keys.length <= 1) return keys.flatMap((key) => bodyOf(key));
  const half = keys.length >> 1;
  const test =
    half === 1
      ? build.binary('equal', selector, keys[0]!)
      : build.binary('less', selector, keys[half]!);
  return [
    build.when(
      test,
      dispatch(selector, keys.slice(0, half), bodyOf),
      dispatch(selector, keys.slice(half), bodyOf),
    ),
  ];
}

export const sequence = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(to - from + 1, 0) }, (_, at) => from + at);

/** `counter = from; while counter < limit: body; counter + 1`. */
export function countUp(
  counter: N.Variable,
  from: number,
  limit: N.Expression | number,
  body: N.Statement[],
): N.Statement[] {
  return [
    build.assign(counter, from),
    {
      ...build.loop(build.binary('less', counter, limit), [...body, build.increment(counter)]),
      counted: true,
    },
  ];
}
