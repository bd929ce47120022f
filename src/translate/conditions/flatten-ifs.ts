// if a:       →  active = 0
//   if b: …      if a: active = 1
//                active2 = 0
//                if b: active2 = active
//                if active2 == 1: …

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isTrivia } from '../../model/queries.js';
import { mapFunctions } from '../../model/rewrite.js';
import { someStatement } from '../../model/walk.js';
import type { Pass } from '../pass.js';

const run: Pass['run'] = (program, context) => {
  const banned = context.profile.original!.notInsideIf!;
  const holdsBanned = (body: readonly N.Statement[]) =>
    someStatement(body, ({ kind }) => kind === banned);
  const isOn = (flag: N.Variable) => build.binary('equal', flag, 1);

  /** Where an `if` cannot guard another, its test is two plain values, which is harmless to evaluate. */
  function activate(flag: N.Variable, test: N.Expression, outer?: N.Variable): N.Statement[] {
    if (outer && banned !== 'If')
      return [
        build.assign(flag, 0),
        build.when(isOn(outer), [build.when(test, [build.assign(flag, 1)])]),
      ];
    return [build.assign(flag, 0), build.when(test, [build.assign(flag, outer ?? 1)])];
  }

  function lifted(node: N.If | N.While, outer?: N.Variable): N.Statement[] {
    if (node.kind === 'While' && !outer) return [{ ...node, body: block(node.body) }];
    const { test, body } = node.kind === 'If' ? node.branches[0]! : node;
    const flag = context.fresh('active', test!);
    const inner =
      node.kind === 'If'
        ? block(body, flag)
        : [build.loop(isOn(flag), [...block(body), ...activate(flag, test!)], node)];
    return [...activate(flag, test!, outer), ...inner];
  }

  function block(body: readonly N.Statement[], flag?: N.Variable): N.Statement[] {
    const result: N.Statement[] = [];
    let run: N.Statement[] = [];
    const endRun = () => {
      for (const node of flag && !run.every(isTrivia) ? [build.when(isOn(flag), run)] : run)
        result.push(node);
      run = [];
    };
    for (const node of body) {
      const moves =
        (node.kind === 'If' || node.kind === 'While') &&
        holdsBanned(flag ? [node] : node.kind === 'If' ? node.branches[0]!.body : node.body);
      if (!moves) run.push(node);
      else {
        endRun();
        for (const statement of lifted(node, flag)) result.push(statement);
      }
    }
    endRun();
    return result;
  }
  return mapFunctions(program, ({ body }) => block(body));
};

/**
 * For interpreters that may run a block inside an `if` whose test failed. Such a block moves out of
 * the `if`, and a flag says whether it is active. Every `if` must have one branch.
 */
export const flattenIfs: Pass = {
  name: 'flatten ifs',
  purpose: 'need',
  after: {
    'split tests': 'that nests them',
  },
  isFor: ({ profile }) => profile.original?.notInsideIf !== undefined,
  removes: [],
  worksOn: ['If'],
  run,
};
