// if a: …        →  if a: …
// else if b: …      else:
//                     if b: …

import { changes } from '../../analysis/changes.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isVariable, keyOf } from '../../model/queries.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { flatChain, MAX_NESTED_BRANCHES } from '../rewriting/branching.js';
import { lowerStatements } from '../rewriting/lower.js';
import { withoutElse } from '../rewriting/without-else.js';

/** Whether the tests compare one unchanged variable with different numbers, so that at most one holds. */
function areExclusive({ branches }: N.If): boolean {
  const [subject] = branches.flatMap(({ test }) =>
    test?.kind === 'Binary' && test.left.kind === 'Variable' ? [test.left] : [],
  );
  const isCase = ({ test, body }: N.Branch) =>
    test?.kind === 'Binary' &&
    test.operator === 'equal' &&
    isVariable(test.left, subject!.name) &&
    test.right.kind === 'Number' &&
    !changes(body, test);
  return (
    subject !== undefined &&
    branches.every(isCase) &&
    new Set(branches.map(({ test }) => keyOf(test!))).size === branches.length
  );
}

/** Else-if and else, for a target that lacks one or both. */
export const nestBranches: Pass = {
  name: 'nest branches',
  purpose: 'need',
  after: {
    'floor operands': 'every stage up to there writes branches',
  },
  isFor: ({ profile }) => profile.branches !== 'chain',
  removes: ({ profile }) => (profile.branches === 'if' ? ['else-if', 'else'] : ['else-if']),
  run(program, context) {
    const hasElse = context.profile.branches === 'else';
    const pair = (node: N.If) => (hasElse ? [node] : withoutElse(node, context));
    return lowerStatements(typed(program), (node) => {
      if (node.kind !== 'If' || node.branches.length === 1) return node;
      if (node.branches.length === 2 && !node.branches[1]!.test) return pair(node);
      if (!hasElse && areExclusive(node))
        return node.branches.map((branch) => build.chain([branch], node));
      if (node.branches.length > MAX_NESTED_BRANCHES) return flatChain(node, context);
      return node.branches.reduceRight<N.Statement[]>((rest, branch) => {
        if (!branch.test) return branch.body;
        return pair(
          build.chain(
            [branch, ...(rest.length > 0 ? [build.branch(undefined, rest, branch)] : [])],
            node,
          ),
        );
      }, []);
    });
  },
};
