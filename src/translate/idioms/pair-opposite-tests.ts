// if n % 2 == 0: a()   →  if n % 2 == 0: a()
// if n % 2 != 0: b()      else: b()

import { changes } from '../../analysis/changes.js';
import * as build from '../../model/build.js';
import { asComments } from '../../model/comments.js';
import type * as N from '../../model/elaborated.js';
import { isComparison, keyOf, MIRRORED, nextCodeIndex } from '../../model/queries.js';
import { mapFunctions, rewriteBlocks } from '../../model/rewrite.js';
import { isWhole } from '../../model/type.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { opposite } from '../rewriting/branching.js';

/** `a < b` and `b > a` are one test. */
const formsOf = (test: N.Expression): string[] =>
  test.kind === 'Binary' && isComparison(test.operator)
    ? [
        keyOf(test),
        keyOf({ ...test, operator: MIRRORED[test.operator], left: test.right, right: test.left }),
      ]
    : [keyOf(test)];

/** The other of the two values that the left side of an equality can have. */
function otherValue(test: N.Expression): N.Expression | undefined {
  if (test.kind !== 'Binary' || test.operator !== 'equal' || test.right.kind !== 'Number')
    return undefined;
  const { type } = test.left;
  const { value } = test.right;
  if (!isWhole(type) || type!.max - type!.min !== 1 || (value !== type!.min && value !== type!.max))
    return undefined;
  return build.binary('equal', test.left, type!.min + type!.max - value);
}

function areOpposite(first: N.Expression, second: N.Expression): boolean {
  const denies = (a: N.Expression, b: N.Expression) =>
    [opposite(a), otherValue(a)].some((it) => it && formsOf(b).includes(keyOf(it)));
  return denies(first, second) || denies(second, first);
}

const isPlainIf = (node: N.Statement | undefined): node is N.If =>
  node?.kind === 'If' && node.branches.length === 1;

function pair(block: N.Statement[]): N.Statement[] {
  const result: N.Statement[] = [];
  for (let at = 0; at < block.length; at++) {
    const node = block[at]!;
    const next = isPlainIf(node) ? nextCodeIndex(block, at) : -1;
    const second = block[next];
    result.push(node);
    if (!isPlainIf(node) || !isPlainIf(second)) continue;
    const [{ test, body }, other] = [node.branches[0]!, second.branches[0]!];
    if (!areOpposite(test!, other.test!) || changes(body, test!)) continue;
    const otherwise = build.branch(
      undefined,
      [...asComments(block.slice(at + 1, next)), ...other.body],
      other,
    );
    result[result.length - 1] = build.chain([node.branches[0]!, otherwise], node);
    at = next;
  }
  return result;
}

/** Two opposite tests in a row are how a language with no `else` says one. */
export const pairOppositeTests: Pass = {
  name: 'pair opposite tests',
  purpose: 'readability',
  after: {
    prune: 'dead code may stand between the two tests',
  },
  isFor: ({ profile }) => profile.branches !== 'if',
  removes: [],
  worksOn: ['If'],
  run: (program) => mapFunctions(typed(program), ({ body }) => rewriteBlocks(body, pair)),
};
