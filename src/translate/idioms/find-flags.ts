// found = 0          →  found = false
// if a: found = 1       if a: found = true
// if found == 0: …      if not found: …

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isEquality, isOperation } from '../../model/queries.js';
import { mapFunctions, rewriteExpressions, rewriteStatements } from '../../model/rewrite.js';
import { eachExpression, eachStatement } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';

const bitOf = (node: N.Expression): boolean | undefined =>
  node.kind === 'Number' && (node.value === 0 || node.value === 1) ? node.value === 1 : undefined;

/** The variable of a test such as `x`, `x == 1` or `x != 0`, and whether the test holds when it is 1. */
function testedIn(node: N.Expression): { flag: N.Variable; holds: boolean } | undefined {
  if (node.kind === 'Unary')
    return node.operator === 'nonzero' && node.operand.kind === 'Variable'
      ? { flag: node.operand, holds: true }
      : undefined;
  if (node.kind !== 'Binary' || !isEquality(node.operator) || node.left.kind !== 'Variable')
    return undefined;
  const bit = bitOf(node.right);
  return bit === undefined
    ? undefined
    : { flag: node.left, holds: bit === (node.operator === 'equal') };
}

/** The variables that are only given 1, 0 or a condition, and only tested. */
function flagsIn(body: readonly N.Statement[]): Set<string> {
  const [candidates, numbers] = [new Set<string>(), new Set<string>()];
  eachStatement(body, (node) => {
    if (node.kind !== 'Assign') return;
    const isTruth = bitOf(node.value) !== undefined || isOperation(node.value, 'toNumber');
    (isTruth ? candidates : numbers).add(node.target.name);
  });
  for (const name of numbers) candidates.delete(name);
  if (candidates.size === 0) return candidates;
  const tested = new Set<N.Expression>();
  eachExpression(body, (node) => {
    const flag = testedIn(node)?.flag;
    if (flag) tested.add(flag);
    if (node.kind === 'Variable' && !tested.has(node)) candidates.delete(node.name);
  });
  const names = new Set([...tested].map((it) => (it as N.Variable).name));
  return new Set([...candidates].filter((name) => names.has(name)));
}

/** Where the source has only numbers, a variable that stands for a truth value gets that type. */
export const findFlags: Pass = {
  name: 'find flags',
  purpose: 'readability',
  after: {
    prune: 'a dead assignment would hide a flag',
  },
  isFor: ({ source, target }) =>
    source.semantics.truth === 'number' && target.semantics.truth === 'boolean',
  removes: [],
  worksOn: ['nonzero', 'equal', 'unequal'],
  run: (program) =>
    mapFunctions(typed(program), ({ body }) => {
      const flags = flagsIn(body);
      if (flags.size === 0) return body;
      const tests = rewriteExpressions(body, (node) => {
        const { flag, holds } = testedIn(node) ?? {};
        if (!flag || !flags.has(flag.name)) return node;
        return holds ? flag : build.unary('not', flag);
      });
      return rewriteStatements(tests, (node) => {
        if (node.kind !== 'Assign' || !flags.has(node.target.name)) return node;
        const { value } = node;
        return {
          ...node,
          value: value.kind === 'Unary' ? value.operand : build.boolean(bitOf(value)!, value),
        };
      });
    }),
};
