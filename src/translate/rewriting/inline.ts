import { CallGraph, callsIn } from '../../analysis/call-graph.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import {
  assignedIn,
  countReads,
  countStatements,
  functionTable,
  isLiteral,
  isVariable,
  mainOf,
  parameterNames,
  variablesOf,
} from '../../model/queries.js';
import { rewriteStatements, substitute, withBody } from '../../model/rewrite.js';
import { checkSize, type Context } from '../context.js';
import { deliver, withoutReturns } from './exits.js';
import { freshResult, hoistIn } from './hoist.js';
import { withResultAsFlag } from './result-as-flag.js';

/** A function's body, ready to be copied: with names of its own and no returns. */
interface Template {
  parameters: string[];
  body: N.Statement[];
  result: N.Variable;
  /** The result is set while the parameters are still needed. */
  startsWithResult: boolean;
  assigned: Set<string>;
  reads: Map<string, number>;
}

/** The comments that stand directly above each function. */
function headingsOf(program: N.Program): Map<string, N.Comment[]> {
  const headings = new Map<string, N.Comment[]>();
  let above: N.Comment[] = [];
  for (const node of program.body) {
    if (node.kind === 'Function') headings.set(node.name, above);
    above = node.kind === 'Comment' && !node.sameLine ? [...above, node] : [];
  }
  return headings;
}

function templateOf(fn: N.FunctionDefinition, context: Context): Template {
  const names = new Map(
    [...variablesOf(fn)].map((name) => [name, build.variable(context.unique(name))]),
  );
  const result = freshResult(fn, context);
  const flag = context.fresh('done', fn.nameSpan);
  const renamed = substitute(fn.body, (name) => names.get(name));
  const plain = withoutReturns(renamed, flag, (exit) => deliver(exit, result, exit));
  const flagless = assignedIn(plain).has(flag.name) && withResultAsFlag(renamed, result, flag);
  const body = flagless || plain;

  return {
    parameters: parameterNames(fn).map((name) => names.get(name)!.name),
    body,
    result,
    startsWithResult: body !== plain,
    assigned: assignedIn(body),
    reads: countReads(body),
  };
}

/** An argument stands in for a parameter that is never assigned; that is how an array stays shared. */
function expand(
  { parameters, body, result, startsWithResult, assigned, reads }: Template,
  call: N.Call,
  site: N.Statement,
): N.Statement[] {
  const replacements = new Map<string, N.Expression>();
  const setup: N.Statement[] = [];
  parameters.forEach((name, at) => {
    const arg = call.args[at]!;
    const standsIn = arg.kind === 'Variable' || (isLiteral(arg) && (reads.get(name) ?? 0) <= 1);
    if (standsIn && !assigned.has(name)) replacements.set(name, arg);
    else setup.push(build.assign(build.variable(name, arg), arg, site));
  });
  const ending: N.Statement[] = [];
  if (site.kind === 'Assign') {
    const isArgument = [...replacements.values()].some((it) => isVariable(it, site.target.name));
    if (startsWithResult && isArgument) ending.push({ ...site, value: result });
    else replacements.set(result.name, site.target);
  }
  return [...setup, ...substitute(body, (name) => replacements.get(name)), ...ending];
}

/** Refuses before any copying, as calls within calls can multiply without bound. */
function checkGrowth(
  functions: readonly N.FunctionDefinition[],
  isChosen: (name: string) => boolean,
  needed: ReadonlySet<string>,
): void {
  const sizes = new Map<string, number>();
  for (const fn of functions) {
    const size = callsIn(fn.body)
      .filter(isChosen)
      .reduce((sum, name) => sum + sizes.get(name)!, countStatements(fn.body));
    sizes.set(fn.name, size);
    if (needed.has(fn.name)) checkSize(size, fn.nameSpan);
  }
}

/** Replaces each call of a function that is marked as inlined, none of them recursive, with its body. */
export function inline(program: N.Program, context: Context): N.Program {
  const functions = functionTable(program);
  const isChosen = (name: string) => functions.get(name)!.inlined === true;
  const graph = new CallGraph(program);
  const needed = graph.reachableFrom([
    mainOf(program).name,
    ...graph.calleesFirst.map(({ name }) => name).filter((name) => !isChosen(name)),
  ]);
  checkGrowth(graph.calleesFirst, isChosen, needed);

  const headings = headingsOf(program);
  const moved = new Set<N.Statement>();
  const isInlined = (node: N.Expression): node is N.Call =>
    node.kind === 'Call' && isChosen(node.name);
  // All the copies of one function share its variables, as no two are ever under way at once.
  const templates = new Map(
    graph.calleesFirst
      .filter(({ name }) => isChosen(name) && needed.has(name))
      .map((fn) => [
        fn.name,
        templateOf({ ...fn, body: hoistIn(fn.body, isInlined, context) }, context),
      ]),
  );
  const inlineInto = (body: N.Statement[]): N.Statement[] =>
    rewriteStatements(body, (node) => {
      if ((node.kind !== 'Assign' && node.kind !== 'Evaluate') || !isInlined(node.value))
        return node;
      const heading = headings
        .get(node.value.name)!
        .filter((comment) => !moved.has(comment) && moved.add(comment));
      return [...heading, ...inlineInto(expand(templates.get(node.value.name)!, node.value, node))];
    });

  const isGone = (node: N.Statement | undefined) =>
    node?.kind === 'Function' && isChosen(node.name);
  const body = program.body.flatMap((node, at): N.Statement[] => {
    if (isGone(node) || (node.kind === 'BlankLine' && isGone(program.body[at - 1]))) return [];
    return node.kind === 'Function'
      ? [{ ...node, body: inlineInto(hoistIn(node.body, isInlined, context)) }]
      : [node];
  });
  return withBody(
    program,
    body.filter((node) => !moved.has(node)),
  );
}
