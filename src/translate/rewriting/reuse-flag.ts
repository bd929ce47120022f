import * as build from '../../model/build.js';
import { asComments } from '../../model/comments.js';
import type * as N from '../../model/elaborated.js';
import { isTemporary } from '../../model/names.js';
import {
  assignedIn,
  codeOf,
  isShortCircuit,
  isVariable,
  keyOf,
  mustRun,
  variablesIn,
} from '../../model/queries.js';
import { rewriteExpressions, rewriteStatements } from '../../model/rewrite.js';
import { bodiesOf, eachStatement, someExpression, someStatement } from '../../model/walk.js';
import { negated } from './branching.js';
import { constantIn, mirrors, type Witness } from './witness.js';

const sets = (node: N.Statement, flag: string): node is N.Assign =>
  node.kind === 'Assign' && node.target.name === flag;

function isAtRest({ name, rest }: Witness, at: N.Expression): N.Expression {
  const variable = build.variable(name, at);
  if (typeof rest === 'number') return build.binary('equal', variable, rest);
  return rest ? variable : negated(variable);
}

const conjunctsOf = (test: N.Expression): N.Expression[] =>
  isShortCircuit(test) && test.operator === 'and'
    ? [...conjunctsOf(test.left), ...conjunctsOf(test.right)]
    : [test];

/** The loop's own test may ask the same already. The first one stays: after a jump, the rest could fail. */
function withoutRepeat(test: N.Expression): N.Expression {
  if (!isShortCircuit(test) || test.operator !== 'and' || mustRun(test.left)) return test;
  const own = conjunctsOf(test.right);
  const others = own.filter((it) => keyOf(it) !== keyOf(test.left));
  return others.length === own.length
    ? test
    : others.reduce((all, it) => build.binary('and', all, it, test), test.left);
}

/** An `if` without the branches at its end that do nothing, and with no empty one before an `else`. */
export function withoutIdleBranches(node: N.If): N.Statement[] {
  const isIdle = ({ body }: N.Branch) => codeOf(body).length === 0;
  const end = node.branches.findLastIndex((it) => !isIdle(it) || (it.test && mustRun(it.test))) + 1;
  const comments = asComments(node.branches.slice(end).flatMap(({ body }) => body));
  const branches = node.branches.slice(0, end);
  const [before, last] = [branches.at(-2), branches.at(-1)];
  if (before && isIdle(before) && !last!.test) {
    const body = [...asComments(before.body), ...last!.body];
    branches.splice(-2, 2, { ...before, test: negated(before.test!), body });
  }
  return [...(end > 0 ? [{ ...node, branches }] : []), ...comments];
}

/** The code, with the witness tested in place of the flag. */
export function testing(witness: Witness, flag: string, body: N.Statement[]): N.Statement[] {
  const raised = new Set<N.Expression>();
  const tested = rewriteExpressions(body, (node) => {
    if (node.kind === 'Unary' && node.operator === 'not' && raised.has(node.operand))
      return isAtRest(witness, node);
    if (!isVariable(node, flag)) return node;
    const test = negated(isAtRest(witness, node));
    raised.add(test);
    return test;
  });
  const emptied = new Set<number>();
  eachStatement(tested, (node) => {
    const setsOnly = (inner: N.Statement[]) =>
      codeOf(inner).length === 1 && sets(codeOf(inner)[0]!, flag);
    if (node.kind === 'If' && bodiesOf(node).some(setsOnly)) emptied.add(node.start);
  });
  return rewriteStatements(tested, (node) => {
    if (node.kind === 'While') return { ...node, test: withoutRepeat(node.test) };
    if (node.kind === 'If' && emptied.has(node.start)) return withoutIdleBranches(node);
    return sets(node, flag) ? [] : node;
  });
}

/** The source's variables that are assigned, or tested, in a branch that raises the flag. */
function suspectsIn(body: readonly N.Statement[], flag: string): string[] {
  const names = new Set<string>();
  const raises = (it: N.Statement) => sets(it, flag) && constantIn(it.value) === true;
  eachStatement(body, (node) => {
    for (const { test, body: inner } of node.kind === 'If' ? node.branches : [])
      if (someStatement(inner, raises))
        for (const name of [...assignedIn(inner), ...(test ? variablesIn(test) : [])])
          names.add(name);
  });
  return [...names].filter((name) => !isTemporary(name));
}

function witnessIn(
  body: readonly N.Statement[],
  flag: string,
  lastToAssign: ReadonlyMap<string, N.Statement>,
): Witness | undefined {
  for (const name of suspectsIn(body, flag)) {
    const earlier = lastToAssign.get(name);
    const scope = earlier ? [earlier, ...body] : body;
    const rests = new Set<Witness['rest'] | undefined>();
    eachStatement(scope, (node) => sets(node, name) && rests.add(constantIn(node.value)));
    for (const rest of rests)
      if (rest !== undefined && mirrors({ name, rest }, flag, scope)) return { name, rest };
  }
  return undefined;
}

/**
 * Drops each of these flags that only repeats what a variable of the source says: `found = true`
 * before a jump, or an index that was -1 until then. `lastToAssign` looks before `body`.
 */
export function withoutRepeatedFlags(
  body: N.Statement[],
  flags: readonly string[],
  lastToAssign: ReadonlyMap<string, N.Statement> = new Map(),
): N.Statement[] {
  return flags.reduce((code, flag) => {
    const isTested = someExpression(code, (node) => isVariable(node, flag));
    const witness = isTested && witnessIn(code, flag, lastToAssign);
    return witness ? testing(witness, flag, code) : code;
  }, body);
}
