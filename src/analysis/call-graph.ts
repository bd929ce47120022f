import type { Statement as Elaborated } from '../model/elaborated.js';
import { addTo } from '../model/groups.js';
import type { Call, FunctionDefinition, Program, Statement } from '../model/nodes.js';
import { functionTable } from '../model/queries.js';
import { eachExpression } from '../model/walk.js';

function callNodesIn(body: readonly Statement[]): Call[] {
  const calls: Call[] = [];
  eachExpression(body, (node) => node.kind === 'Call' && calls.push(node));
  return calls;
}

/** The name of the function in each call, as many times as it is called. */
export const callsIn = (body: readonly Statement[]): string[] =>
  callNodesIn(body).map(({ name }) => name);

export class CallGraph<S extends Statement = Elaborated> {
  /** Every function comes after those it calls, recursion aside. */
  readonly calleesFirst: FunctionDefinition<S>[] = [];
  readonly functions: ReadonlyMap<string, FunctionDefinition<S>>;
  /** The calls of each function, and who makes them. */
  readonly callsOf = new Map<string, { call: Call; caller: string }[]>();
  private readonly callees = new Map<string, string[]>();
  private readonly cycleOf = new Map<string, string>();

  constructor(program: Program<S>) {
    const functions = (this.functions = functionTable(program));
    const callers = new Map<string, string[]>([...functions.keys()].map((name) => [name, []]));
    for (const [caller, fn] of functions) {
      const calls = callNodesIn(fn.body).filter(({ name }) => functions.has(name));
      for (const call of calls) addTo(this.callsOf, call.name, { call, caller });
      this.callees.set(caller, [...new Set(calls.map(({ name }) => name))]);
    }
    for (const [name, callees] of this.callees)
      for (const callee of callees) callers.get(callee)!.push(name);

    // Kosaraju's algorithm, without recursion: a chain of calls may be thousands long.
    const seen = new Set<string>();
    for (const root of functions.keys()) {
      const pending = [{ name: root, leaving: false }];
      for (let next = pending.pop(); next; next = pending.pop()) {
        if (next.leaving) this.calleesFirst.push(functions.get(next.name)!);
        if (seen.has(next.name)) continue;
        seen.add(next.name);
        pending.push({ name: next.name, leaving: true });
        for (const name of this.callees.get(next.name)!)
          if (!seen.has(name)) pending.push({ name, leaving: false });
      }
    }
    for (const { name: root } of this.calleesFirst.toReversed()) {
      const pending = [root];
      for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
        if (this.cycleOf.has(name)) continue;
        this.cycleOf.set(name, root);
        for (const caller of callers.get(name)!) pending.push(caller);
      }
    }
  }

  /** Whether a call from one function to the other can lead back to the first. */
  inOneCycle(caller: string, callee: string): boolean {
    return this.cycleOf.get(caller) === this.cycleOf.get(callee);
  }

  isRecursive(name: string): boolean {
    return this.callees.get(name)!.some((callee) => this.inOneCycle(name, callee));
  }

  /** The functions themselves, and all that they call. */
  reachableFrom(roots: Iterable<string>): Set<string> {
    const reached = new Set(roots);
    for (const name of reached)
      for (const callee of this.callees.get(name) ?? []) reached.add(callee);
    return reached;
  }
}
