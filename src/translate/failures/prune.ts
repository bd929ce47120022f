// if c:              →  if c:
//   print("a" * 2)        stop
//   print(1)

import { CallGraph } from '../../analysis/call-graph.js';
import { has } from '../../analysis/constructs.js';
import type { Typed } from '../../analysis/infer/infer-types.js';
import { completes } from '../../analysis/reachability.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { error, ProblemError } from '../../diagnostics/raise.js';
import * as build from '../../model/build.js';
import { asComments } from '../../model/comments.js';
import type * as N from '../../model/elaborated.js';
import { writtenName } from '../../model/names.js';
import type { Problem } from '../../model/problem.js';
import { functionsOf, isOperation, isStop, isTrivia, mainOf, uses } from '../../model/queries.js';
import {
  mapExpressions,
  mapFunctions,
  mapOperands,
  rewriteBlocks,
  withBody,
} from '../../model/rewrite.js';
import { ARRAY, BOOLEAN, isMixed, mayBe, NUMBER, TRUE } from '../../model/type.js';
import {
  eachPart,
  eachStatement,
  expressionsOf,
  operandsOf,
  someExpression,
  someStatement,
} from '../../model/walk.js';
import type { Context } from '../context.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerStatements } from '../rewriting/lower.js';

const givesNothing = ({ type }: N.Expression): boolean => type?.bits === 0;

/** An expression that never gives a value, through no fault of its operands. */
const fails = (node: N.Expression): boolean =>
  givesNothing(node) && !operandsOf(node).some(givesNothing);

function problemOf(node: N.Expression): Problem {
  if (node.kind === 'Fail') return node.problem;
  if (node.kind === 'Variable')
    return error('unassigned', node, say('unassigned', { name: quote(writtenName(node.name)) }));
  return error('type-mismatch', node, say('wrongKind'));
}

function withoutDeadEnds(block: N.Statement[]): N.Statement[] {
  const end = block.findIndex((node) => !completes(node)) + 1;
  if (end === 0 || block.slice(end).every(isTrivia)) return block;
  return [...block.slice(0, end), ...asComments(block.slice(end))];
}

/** A function that nothing calls stays only where it can be written as it is. */
function withoutSpareFunctions(program: N.Program, { profile }: Context): N.Program {
  const all = functionsOf(program);
  if (all.length === 1) return program;
  const graph = new CallGraph(program);
  const used = graph.reachableFrom([mainOf(program).name]);
  const broken = new Set(
    all
      .filter(
        (fn) =>
          !used.has(fn.name) &&
          (!profile.functions ||
            someExpression(fn.body, fails) ||
            fn.parameters.some(({ target }) => isMixed(target.type))),
      )
      .map(({ name }) => name),
  );
  for (let size = 0; size !== broken.size;) {
    size = broken.size;
    for (const fn of graph.calleesFirst)
      if (someExpression(fn.body, (node) => node.kind === 'Call' && broken.has(node.name)))
        broken.add(fn.name);
  }
  return withBody(
    program,
    program.body.flatMap((node) =>
      node.kind === 'Function' && broken.has(node.name) ? asComments([node]) : [node],
    ),
  );
}

const isSettledTest = (node: N.Expression | undefined): boolean =>
  node !== undefined && isOperation(node, 'is') && node.type!.bits !== BOOLEAN;

/** Keeps only the branch that a kind test is known to take. */
function withoutSettledTests(node: N.Statement): N.Statement | N.Statement[] {
  if (node.kind !== 'If' || !node.branches.some(({ test }) => isSettledTest(test))) return node;
  const branches: N.Branch[] = [];
  for (const branch of node.branches) {
    if (!isSettledTest(branch.test)) branches.push(branch);
    else if (branch.test!.type!.bits === TRUE) branches.push({ ...branch, test: undefined });
    if (branches.length > 0 && !branches.at(-1)!.test) break;
  }
  return branches[0]?.test ? { ...node, branches } : (branches[0]?.body ?? []);
}

const isBlank = (node: N.Expression): boolean =>
  fails(node) && (node.kind === 'Variable' || node.kind === 'Index');

/** Where a pass copies or compares what was never assigned, the value does not matter. */
function withoutBlanks(node: N.Statement): N.Statement | N.Statement[] {
  if ((node.kind === 'Assign' || node.kind === 'Store') && isBlank(node.value)) return [];
  const fill = (part: N.Expression): N.Expression => {
    if (isBlank(part)) return build.number(0, part);
    const filled = mapOperands(part, fill);
    return givesNothing(part) ? { ...filled, type: undefined } : filled;
  };
  return mapExpressions(node, fill);
}

/** A store into what is no array fails as reading there would. */
const isBadStore = (node: N.Statement): node is N.Store =>
  node.kind === 'Store' &&
  !expressionsOf(node).some(givesNothing) &&
  !(mayBe(node.array.type, ARRAY) && mayBe(node.index.type, NUMBER));

function stopAtFailure(node: N.Statement): N.Statement | N.Statement[] {
  if ((node.kind !== 'Assign' && node.kind !== 'Evaluate') || !fails(node.value) || isStop(node))
    return node;
  const { value } = node;
  if (value.kind === 'Call')
    return node.kind === 'Evaluate' ? node : [build.evaluate(value), build.stop(problemOf(value))];
  const effects = operandsOf(value)
    .filter((operand) => operand.kind !== 'Variable')
    .map(build.evaluate);
  return [...effects, build.stop(problemOf(value))];
}

/** Each failure that may be reached is a warning; one that every run reaches, a refusal. */
function report({ program, facts }: Typed, context: Context): void {
  const certain = new Set<N.Expression>();
  for (const node of mainOf(program).body) {
    if (someStatement([node], ({ kind }) => kind === 'Return')) break;
    if (node.kind !== 'If' && node.kind !== 'While')
      for (const expression of expressionsOf(node))
        if (givesNothing(expression)) eachPart(expression, (part) => certain.add(part));
  }
  const seen = new Set<string>();
  eachStatement(program.body, (statement) => {
    if (statement.kind === 'Assign' && givesNothing(statement.value))
      seen.add(statement.target.name);
    for (const expression of expressionsOf(statement)) {
      eachPart(expression, (node) => {
        if (
          !fails(node) ||
          node.kind === 'Call' ||
          facts.unreached.has(node) ||
          (node.kind === 'Variable' && (seen.has(node.name) || !node.unassigned))
        )
          return;
        const problem = problemOf(node);
        if (problem.code === 'invalid-step') return;
        if (certain.has(node)) throw new ProblemError(problem);
        context.warn(problem.code, problem, problem.message, say('stopsHere'));
      });
    }
  });
}

const run: Pass['run'] = (source, context) => {
  let program = mapFunctions(source, ({ body }) => rewriteBlocks(body, withoutDeadEnds));
  for (let first = !source.lenient; ; first = false) {
    let types = inferred(program);
    if (has(program, 'Store') && someStatement(types.program.body, isBadStore)) {
      types = inferred(
        lowerStatements(types.program, (node) =>
          isBadStore(node) ? build.evaluate(build.index(node.array, node.index, node)) : node,
        ),
      );
    }
    program = withoutSpareFunctions(types.program, context);
    // A function that only a spare one called has lost the types of its arguments.
    if (
      context.profile.functions &&
      functionsOf(program).length < functionsOf(types.program).length
    )
      return run(program, context);
    const mayNeedWork = types.facts.mayFail || has(program, 'is');
    if (!mayNeedWork || !uses(program, (node) => givesNothing(node) || isSettledTest(node)))
      return { ...program, lenient: true };
    if (first) report({ ...types, program }, context);
    const unfinished = (node: N.Statement) =>
      !(
        node.kind === 'Evaluate' &&
        fails(node.value) &&
        (isStop(node) || node.value.kind === 'Call')
      ) && expressionsOf(node).some((it) => someExpression([build.evaluate(it)], fails));
    if (uses(program, isSettledTest)) program = lowerStatements(program, withoutSettledTests);
    else if (source.lenient && uses(program, isBlank))
      program = lowerStatements(program, withoutBlanks);
    else if (someStatement(program.body, unfinished))
      program = hoistAndLower(program, fails, context, stopAtFailure);
    else return { ...program, lenient: true };
    program = mapFunctions(program, ({ body }) => rewriteBlocks(body, withoutDeadEnds));
  }
};

/**
 * Removes what cannot run, and turns what can only fail (a bad name, arithmetic on a text) into a
 * plain stop. Afterwards every expression has a type.
 */
export const prune: Pass = {
  name: 'prune',
  purpose: 'need',
  removes: [],
  worksOn: 'anything',
  run,
};
