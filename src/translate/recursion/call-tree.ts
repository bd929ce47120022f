import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { codeOf, countStatements } from '../../model/queries.js';
import { someExpression } from '../../model/walk.js';
import { chained } from '../rewriting/branching.js';

/** Every way through a function, cut at its own calls. `code` comes first and holds none of them. */
export type CallTree = Leaf | Site | Fork;

export interface Leaf {
  kind: 'Leaf';
  code: N.Statement[];
}

export interface Site {
  kind: 'Site';
  code: N.Statement[];
  statement: N.Assign | N.Evaluate;
  args: N.Expression[];
  rest: CallTree;
}

export interface Fork {
  kind: 'Fork';
  code: N.Statement[];
  statement: N.If;
  /** The last has no test. */
  ways: Way[];
}

export interface Way {
  branch: N.Branch;
  tree: CallTree;
}

/** What follows an `if` is copied into each of its branches, so it must be short. */
const MAX_COPIED_STATEMENTS = 12;
const MAX_SITES = 8;

/** Of a body with no return, whose calls are whole statements. There is none if one is in a loop. */
export function callTreeOf(
  body: N.Statement[],
  isSelf: (node: N.Expression) => node is N.Call,
): CallTree | undefined {
  let sites = 0;
  function treeOf(block: N.Statement[]): CallTree | undefined {
    const at = block.findIndex((node) => someExpression([node], isSelf));
    if (at < 0) return { kind: 'Leaf', code: block };
    const [code, statement, after] = [block.slice(0, at), block[at]!, block.slice(at + 1)];
    if ((statement.kind === 'Assign' || statement.kind === 'Evaluate') && isSelf(statement.value)) {
      const rest = ++sites <= MAX_SITES ? treeOf(after) : undefined;
      return rest && { kind: 'Site', code, statement, args: statement.value.args, rest };
    }
    if (statement.kind !== 'If' || countStatements(codeOf(after)) > MAX_COPIED_STATEMENTS)
      return undefined;
    const { branches } = chained(statement);
    const ways: Way[] = [];
    for (const branch of branches.at(-1)!.test
      ? [...branches, build.branch(undefined, [], statement)]
      : branches) {
      const tree = treeOf([...branch.body, ...(ways.length === 0 ? after : codeOf(after))]);
      if (!tree) return undefined;
      ways.push({ branch, tree });
    }
    return { kind: 'Fork', code, statement, ways };
  }
  return treeOf(body);
}

export function partsOf(tree: CallTree): CallTree[] {
  if (tree.kind === 'Leaf') return [tree];
  const next = tree.kind === 'Site' ? [tree.rest] : tree.ways.map((way) => way.tree);
  return [tree, ...next.flatMap(partsOf)];
}

export const sitesOf = (tree: CallTree): Site[] =>
  partsOf(tree).filter((part) => part.kind === 'Site');

export const testsOf = (tree: CallTree): N.Expression[] =>
  partsOf(tree).flatMap((part) =>
    part.kind === 'Fork' ? part.ways.flatMap(({ branch }) => branch.test ?? []) : [],
  );

/** Some ways of a fork as an `if`, for when one of them is sure to be taken. */
export function choiceOf(
  ways: readonly Way[],
  bodyOf: (tree: CallTree) => N.Statement[],
): N.Statement[] {
  const branches = ways.map(({ branch, tree }, at) =>
    build.branch(at < ways.length - 1 ? branch.test : undefined, bodyOf(tree), branch),
  );
  return branches.length === 1 ? branches[0]!.body : [build.chain(branches, branches[0]!)];
}

/** The code up to the first call or the end, then what is given for each. */
export function runUntilCall(
  tree: CallTree,
  atCall: (site: Site) => N.Statement[],
  atEnd: N.Statement[],
): N.Statement[] {
  if (tree.kind === 'Leaf') return [...tree.code, ...atEnd];
  if (tree.kind === 'Site') return [...tree.code, ...atCall(tree)];
  return [...tree.code, ...choiceOf(tree.ways, (way) => runUntilCall(way, atCall, atEnd))];
}
