import { CallGraph, callsIn } from '../../analysis/call-graph.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import {
  assignedIn,
  functionsOf,
  givesValue,
  isVariable,
  parameterNames,
} from '../../model/queries.js';
import { mapFunctions } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import { typed } from '../facts/typed.js';
import { deliver, withoutReturns } from '../rewriting/exits.js';
import { freshResult, hoistIn } from '../rewriting/hoist.js';
import { callTreeOf, testsOf, type CallTree } from './call-tree.js';
import { Replay } from './replay.js';
import { Counter, stepOf } from './steps.js';

/** A function that calls itself, and is in no recursion with another. */
export class Recursion {
  readonly parameters: string[];
  readonly assigned: Set<string>;
  /** The parameters that do not keep one value throughout. */
  readonly changing: string[];
  readonly result: N.Variable | undefined;
  readonly replay: Replay;
  /** Of the function as it was written. */
  readonly tree: CallTree | undefined;
  private readonly ownCalls: N.Call[] = [];
  private readonly outerCalls: N.Call[] = [];

  constructor(
    readonly fn: N.FunctionDefinition,
    program: N.Program,
    graph: CallGraph,
    readonly context: Context,
  ) {
    for (const { call, caller } of graph.callsOf.get(fn.name) ?? [])
      (caller === fn.name ? this.ownCalls : this.outerCalls).push(call);
    this.parameters = parameterNames(fn);
    this.assigned = assignedIn(fn.body);
    this.changing = this.parameters.filter(
      (name, at) =>
        this.assigned.has(name) || this.ownCalls.some(({ args }) => !isVariable(args[at]!, name)),
    );
    this.result = givesValue(fn) ? freshResult(fn, context) : undefined;
    this.replay = new Replay(program, graph, fn.name);
    this.tree = this.treeOf(fn.body);
  }

  isSelf = (node: N.Expression): node is N.Call =>
    node.kind === 'Call' && node.name === this.fn.name;

  variable = (name: string): N.Variable => build.variable(name, this.fn.nameSpan);

  treeOf(body: N.Statement[]): CallTree | undefined {
    const { context, fn, result, isSelf } = this;
    const structured = withoutReturns(body, context.fresh('done', fn.nameSpan), (exit) =>
      deliver(exit, result, exit),
    );
    return callTreeOf(hoistIn(structured, isSelf, context), isSelf);
  }

  counter(name: string): Counter | undefined {
    const at = this.parameters.indexOf(name);
    if (at < 0 || this.assigned.has(name)) return undefined;
    const args = this.ownCalls.map((call) => call.args[at]!);
    if (!args.every((arg) => stepOf(arg)?.from === name)) return undefined;
    const starts = this.outerCalls.map((call) => call.args[at]!.type);
    return new Counter(name, args, starts, this.tree ? testsOf(this.tree) : []);
  }

  /** The most calls of its own that can be under way, by what it is given. */
  get depth(): number {
    return Math.min(...this.changing.map((name) => this.counter(name)?.depth ?? Infinity));
  }
}

export function isSelfRecursive(fn: N.FunctionDefinition, graph: CallGraph): boolean {
  const inCycle = callsIn(fn.body).filter((name) => graph.inOneCycle(name, fn.name));
  return inCycle.length > 0 && inCycle.every((name) => name === fn.name);
}

/** Gives each such function that must be inlined the body that `lower` finds for it, if any. */
export function lowerRecursions(
  source: N.Program,
  context: Context,
  lower: (recursion: Recursion) => N.Statement[] | undefined,
): N.Program {
  let graph = new CallGraph(source);
  const isWanted = (fn: N.FunctionDefinition) => fn.inlined === true && isSelfRecursive(fn, graph);
  if (!functionsOf(source).some(isWanted)) return source;
  const program = typed(source);
  graph = new CallGraph(program);
  return mapFunctions(
    program,
    (fn) => (isWanted(fn) && lower(new Recursion(fn, program, graph, context))) || fn.body,
  );
}
