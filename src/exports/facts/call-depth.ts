import { CallGraph } from '../../analysis/call-graph.js';
import { offsetOf } from '../../analysis/counting.js';
import type * as N from '../../model/nodes.js';
import { assignedIn, functionsOf, isVariable } from '../../model/queries.js';
import { isOnly, NUMBER } from '../../model/type.js';
import { eachExpression } from '../../model/walk.js';

/** A function that only calls itself goes no deeper than the range of a parameter that every call moves one way. */
function depthOf(fn: N.FunctionDefinition, graph: CallGraph<N.Statement>): number {
  const calls: N.Call[] = [];
  eachExpression(
    fn.body,
    (node) => node.kind === 'Call' && graph.inOneCycle(fn.name, node.name) && calls.push(node),
  );
  if (calls.length === 0) return 1;
  if (calls.some(({ name }) => name !== fn.name)) return Infinity;
  const assigned = assignedIn(fn.body);
  const depths = fn.parameters.map(({ target: { name, type } }, at) => {
    const steps = calls
      .map(({ args }) => offsetOf(args[at]!))
      .map(({ base, offset }) => (isVariable(base, name) ? offset : 0));
    const movesOneWay = steps.every((step) => step < 0) || steps.every((step) => step > 0);
    return movesOneWay && !assigned.has(name) && isOnly(type, NUMBER)
      ? type.max - type.min + 1
      : Infinity;
  });
  return Math.min(...depths);
}

/** Whether more than this many calls may be under way at once. */
export function mayCallDeeperThan(limit: number, program: N.Program): boolean {
  const graph = new CallGraph(program);
  return !(functionsOf(program).reduce((sum, fn) => sum + depthOf(fn, graph), 0) <= limit);
}
