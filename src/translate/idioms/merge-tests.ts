// if a:               →  if a and b: f()
//   if b: f()            return c
// if c: return true
// return false

import * as build from '../../model/build.js';
import { asComments, commentsOf, onItsOwnLine } from '../../model/comments.js';
import type * as N from '../../model/elaborated.js';
import { codeOf, keyOf, nextCodeIndex } from '../../model/queries.js';
import { mapFunctions, rewriteBlocks } from '../../model/rewrite.js';
import { bodiesOf, eachPart, expressionsOf } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { negated } from '../rewriting/branching.js';

/** `keyOf` does not tell one kind of read from another. */
const sameExpression = (a: N.Expression, b: N.Expression): boolean =>
  keyOf(a) === keyOf(b) && detailsOf(a) === detailsOf(b);

function detailsOf(root: N.Expression): string {
  const details: unknown[] = [];
  eachPart(root, (node) => {
    if (node.kind === 'Read') details.push(node.as, node.sample);
    if (node.kind === 'NewArray') details.push(node.fill && keyOf(node.fill));
    if (node.kind === 'Fail') details.push(node.problem.message);
  });
  return JSON.stringify(details);
}

const pairwise = <Item>(
  a: readonly Item[],
  b: readonly Item[],
  same: (a: Item, b: Item) => boolean,
): boolean => a.length === b.length && a.every((item, at) => same(item, b[at]!));

const labelOf = (node: N.Statement): string =>
  `${node.kind} ${node.kind === 'Assign' ? node.target.name : node.kind === 'Print' ? node.ending : node.kind === 'Store' ? [node.appends, node.fills] : ''}`;

const sameCode = (a: readonly N.Statement[], b: readonly N.Statement[]): boolean =>
  pairwise(
    codeOf(a),
    codeOf(b),
    (x, y) =>
      labelOf(x) === labelOf(y) &&
      pairwise(expressionsOf(x), expressionsOf(y), sameExpression) &&
      pairwise(bodiesOf(x), bodiesOf(y), sameCode),
  );

/** An `if` that is all there is in the last branch becomes part of its test. */
function withoutInnerIf(branches: N.Branch[]): N.Branch[] {
  const last = branches.at(-1)!;
  const [inner, other] = codeOf(last.body);
  if (!last.test || other || inner?.kind !== 'If' || inner.branches.length > 1) return branches;
  const { test, body } = inner.branches[0]!;
  const at = last.body.indexOf(inner);
  const above = commentsOf(last.body.slice(0, at));
  const merged = [
    ...above,
    ...body.map((node, place) =>
      node.kind === 'Comment' && place === 0 && above.length > 0 ? onItsOwnLine(node) : node,
    ),
    ...asComments(last.body.slice(at + 1)),
  ];
  return branches.with(-1, build.branch(build.binary('and', last.test, test!), merged, last));
}

function withoutTwins(branches: readonly N.Branch[]): N.Branch[] {
  const result: N.Branch[] = [];
  for (const branch of branches) {
    const last = result.at(-1);
    if (last && branch.test && sameCode(last.body, branch.body))
      result[result.length - 1] = build.branch(
        build.binary('or', last.test!, branch.test),
        [...last.body, ...asComments(branch.body)],
        last,
      );
    else result.push(branch);
  }
  return result;
}

function truthReturned(body: readonly N.Statement[]): boolean | undefined {
  const [only, other] = codeOf(body);
  return !other && only?.kind === 'Return' && only.value?.kind === 'Boolean'
    ? only.value.value
    : undefined;
}

/** The test itself, where a branch returns one truth value and what follows it returns the other. */
function returningTest(
  { test, body }: N.Branch,
  otherwise: readonly N.Statement[],
): N.Statement[] | undefined {
  const value = truthReturned(body);
  if (!test || value === undefined || truthReturned(otherwise) !== !value) return undefined;
  return [
    ...asComments([...body, ...otherwise]),
    build.giveBack(value ? test : negated(test), test),
  ];
}

function merge(block: N.Statement[]): N.Statement[] {
  const result: N.Statement[] = [];
  for (let at = 0; at < block.length; at++) {
    const node = block[at]!;
    if (node.kind !== 'If') {
      result.push(node);
      continue;
    }
    const branches = withoutTwins(withoutInnerIf(withoutTwins(node.branches)));
    const last = branches.at(-1)!;
    const next = nextCodeIndex(block, at);
    const returned = last.test
      ? branches.length === 1 && returningTest(last, block.slice(at + 1, next + 1))
      : returningTest(branches.at(-2)!, last.body);
    if (!returned) result.push(build.chain(branches, node));
    else if (branches.length > 2)
      result.push(build.chain([...branches.slice(0, -2), { ...last, body: returned }], node));
    else result.push(...returned);
    if (returned && last.test) at = next;
  }
  return result;
}

/** One test in place of nested `if`s, of branches that do the same, and of an `if` that returns its own outcome. */
export const mergeTests: Pass = {
  name: 'merge tests',
  purpose: 'readability',
  after: {
    'drop dead defaults': 'a default that is gone may leave an `if` alone in another',
  },
  isFor: ({ profile }) => profile.mergesTests === true,
  removes: [],
  worksOn: ['If'],
  run: (program) => mapFunctions(typed(program), ({ body }) => rewriteBlocks(body, merge)),
};
