// function f(n):   →  function f(n):
//   if n > 0:           while state != 0:
//     f(n - 1)            if state == 1: …; nStack[depth] = n; …
//     print(n)            if state == 2: print(n); …

import { CallGraph } from '../../analysis/call-graph.js';
import { walkLiveness } from '../../analysis/liveness.js';
import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { variantOf } from '../../model/names.js';
import {
  assignedIn,
  codeOf,
  functionsOf,
  givesValue,
  isVariable,
  parameterNames,
} from '../../model/queries.js';
import { mapFunctions, substitute } from '../../model/rewrite.js';
import { eachExpression, eachStatement, someExpression } from '../../model/walk.js';
import type { Context } from '../context.js';
import { DisjointSets } from '../facts/disjoint-sets.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { assignTogether } from '../rewriting/assign-together.js';
import { deliver, withoutReturns } from '../rewriting/exits.js';
import { freshResult, hoistIn } from '../rewriting/hoist.js';
import { aspectOf, type Role } from '../roles.js';
import { isSelfRecursive, Recursion } from './recursion.js';
import { withTailReturns } from './tail-calls.js';

/** A stretch of code with no recursive call in it. It ends by naming the next. */
interface State {
  number: number;
  body: N.Statement[];
}

interface Routine {
  fn: N.FunctionDefinition;
  parameters: string[];
  body: N.Statement[];
  entry: State;
}

/** The functions of one recursion, as one loop over numbered states and a stack of their variables. */
class Machine {
  private readonly states: State[] = [];
  private readonly routines = new Map<string, Routine>();
  private readonly saved = new Set<string>();
  private readonly jumps: [N.NumberLiteral, State][] = [];
  private readonly push: State = { number: 0, body: [] };
  private readonly pop: State = { number: 0, body: [] };
  /** Parameters that every call passes on unchanged. */
  private readonly constant = new Set<string>();
  private readonly state: N.Variable;
  private readonly resume: N.Variable;
  private readonly callee: N.Variable;
  /** Functions share a result only if one returns what another does, so that each keeps one type. */
  private readonly sharing = new DisjointSets<string>();
  private readonly results = new Map<string, N.Variable>();
  private readonly entered = new Map<Routine, State>();

  constructor(
    private readonly members: N.FunctionDefinition[],
    private readonly context: Context,
    /** The most calls that can be under way. */
    private readonly depth: number,
  ) {
    const fresh = (role: Role) => context.fresh(role, members[0]!.nameSpan);
    [this.state, this.resume, this.callee] = [fresh('state'), fresh('resume'), fresh('callee')];
    for (const fn of members)
      this.routines.set(fn.name, { fn, parameters: [], body: [], entry: { number: 0, body: [] } });
    for (const fn of members) {
      const { name, body } = fn;
      this.results.set(name, members.length === 1 ? freshResult(fn, context) : fresh('result'));
      eachStatement(
        body,
        (node) =>
          node.kind === 'Return' &&
          node.value &&
          this.isMember(node.value) &&
          this.sharing.join([name, node.value.name]),
      );
    }
    [...this.routines.values()].forEach((routine, at) => this.prepare(routine, at));
    for (const routine of this.routines.values()) {
      walkLiveness(
        routine.body,
        () => true,
        (node, live) => {
          if (!this.callOf(node)) return;
          for (const name of live.names)
            if (!this.constant.has(name) && !(node.kind === 'Assign' && node.target.name === name))
              this.saved.add(name);
        },
      );
      this.states.push(routine.entry);
      this.emit(routine.body, routine.entry.body, this.pop);
    }
  }

  /** The body that stands in for one of the functions. */
  bodyFor(fn: N.FunctionDefinition): N.Statement[] {
    const { state } = this;
    const routine = this.routines.get(fn.name)!;
    const { setup, push, pop } = this.stack(fn);
    const states = [
      ...this.states,
      ...(push.length > 0 ? [this.push] : []),
      ...this.entered.values(),
      this.pop,
    ];
    states.forEach((it, at) => (it.number = at + 1));
    for (const [literal, target] of this.jumps) literal.value = target.number;
    const bodyOf = (it: State) => (it === this.push ? push : it === this.pop ? pop : it.body);
    const machine = [
      ...setup,
      build.assign(state, routine.entry.number),
      build.loop(
        build.binary('unequal', state, 0),
        states.map((it) => build.when(build.binary('equal', state, it.number), bodyOf(it))),
        fn,
      ),
      ...(givesValue(fn) ? [build.giveBack(this.resultOf(fn), fn)] : []),
    ];
    const names = new Map(routine.parameters.map((name, at) => [name, fn.parameters[at]!.target]));
    return substitute(machine, (name) => names.get(name));
  }

  private isMember = (node: N.Expression): node is N.Call =>
    node.kind === 'Call' && this.routines.has(node.name);

  private resultOf({ name }: { name: string }): N.Variable {
    return this.results.get(this.sharing.find(name))!;
  }

  private callOf(node: N.Statement): N.Call | undefined {
    return (node.kind === 'Assign' || node.kind === 'Evaluate') && this.isMember(node.value)
      ? node.value
      : undefined;
  }

  private prepare(routine: Routine, serial: number): void {
    const { fn } = routine;
    const rename = (name: string) => variantOf(name, `r${serial}`);
    const valued = givesValue(fn);
    const renamed = substitute(valued ? fn.body : withTailReturns(fn.body, this.isMember), (name) =>
      build.variable(rename(name)),
    );
    const structured = withoutReturns(renamed, this.context.fresh('done', fn.nameSpan), (exit) =>
      deliver(exit, valued ? this.resultOf(fn) : undefined, exit),
    );
    routine.parameters = parameterNames(fn).map(rename);
    routine.body = hoistIn(structured, this.isMember, this.context);
    if (this.members.length > 1) return;
    const assigned = assignedIn(routine.body);
    for (const name of routine.parameters) if (!assigned.has(name)) this.constant.add(name);
    eachExpression(
      routine.body,
      (node) =>
        this.isMember(node) &&
        routine.parameters.forEach(
          (name, at) => isVariable(node.args[at]!, name) || this.constant.delete(name),
        ),
    );
  }

  private open(): State {
    this.states.push({ number: 0, body: [] });
    return this.states.at(-1)!;
  }

  private goTo(target: State, variable = this.state): N.Assign {
    const literal = build.number(0, variable);
    this.jumps.push([literal, target]);
    return build.assign(variable, literal);
  }

  /** Writes a block into `out`, and into new states from each recursive call on; then goes to `next`. */
  private emit(block: readonly N.Statement[], out: N.Statement[], next: State): void {
    const last = codeOf(block).at(-1);
    let ended = false;
    for (const node of block) {
      if (!someExpression([node], this.isMember)) {
        out.push(node);
        continue;
      }
      const call = this.callOf(node);
      const receives =
        call && node.kind === 'Assign' && node.target.name !== this.resultOf(call).name;
      ended = node === last && !receives;
      const after: State = ended ? next : { number: 0, body: [] };
      if (call) out.push(...this.call(call, node, after));
      else if (node.kind === 'If') {
        const branches = node.branches.at(-1)!.test
          ? [...node.branches, build.branch(undefined, [], node)]
          : node.branches;
        out.push({
          ...node,
          branches: branches.map((branch) => ({
            ...branch,
            body: this.emitted(branch.body, after),
          })),
        });
      } else if (node.kind === 'While') {
        const head = this.open();
        out.push(this.goTo(head));
        head.body.push(build.when(node.test, this.emitted(node.body, head), [this.goTo(after)]));
      }
      if (ended) continue;
      this.states.push(after);
      out = after.body;
      if (receives) out.push({ ...node, value: this.resultOf(call) });
    }
    if (!ended) out.push(this.goTo(next));
  }

  private emitted(block: readonly N.Statement[], next: State): N.Statement[] {
    const out: N.Statement[] = [];
    this.emit(block, out, next);
    return out;
  }

  /** A call that only a return follows needs no place on the stack. */
  private call({ name, args }: N.Call, at: N.Statement, after: State): N.Statement[] {
    const routine = this.routines.get(name)!;
    if (after === this.pop)
      return [...assignTogether(routine.parameters, args, at), this.goTo(routine.entry)];
    const passed = routine.parameters.flatMap((parameter, position) =>
      this.constant.has(parameter)
        ? []
        : [
            {
              parameter: build.variable(parameter, at),
              holder: build.variable(aspectOf(parameter, 'next'), at),
              value: args[position]!,
            },
          ],
    );
    const entering = [
      ...passed.map(({ parameter, holder }) => build.assign(parameter, holder)),
      this.goTo(routine.entry),
    ];
    const alone = this.members.length === 1;
    if (!alone && !this.entered.has(routine))
      this.entered.set(routine, { number: 0, body: entering });
    this.push.body = alone ? entering : [build.assign(this.state, this.callee)];
    return [
      ...passed.map(({ holder, value }) => build.assign(holder, value, at)),
      ...(alone ? [] : [this.goTo(this.entered.get(routine)!, this.callee)]),
      this.goTo(after, this.resume),
      this.goTo(this.push),
    ];
  }

  private stack(fn: N.FunctionDefinition): Record<'setup' | 'push' | 'pop', N.Statement[]> {
    const { context, state, resume } = this;
    const finish = build.assign(state, 0);
    if (this.push.body.length === 0) return { setup: [], push: [], pop: [finish] };
    const isBounded = this.depth > context.maxDepth;
    const limit = isBounded ? context.maxDepth : this.depth;
    if (isBounded)
      context.warn(
        'bounded',
        fn.nameSpan,
        say('depthBounded', { ...context.named, limit }),
        say('raiseBound', { option: say('maxDepthControl') }),
      );
    const depth = context.fresh('depth', fn.nameSpan);
    const columns = [...this.saved, resume.name].map((name) => ({
      variable: build.variable(name, depth),
      stack: build.variable(aspectOf(name, 'stack'), depth),
    }));
    const overflow = build.when(build.binary('atLeast', depth, limit), [
      build.stop(
        error('bounded', depth, say('stackFull', { limit, option: say('maxDepthControl') })),
      ),
    ]);
    const restore = columns.map(({ variable, stack }) =>
      build.assign(variable.name === resume.name ? state : variable, build.index(stack, depth)),
    );
    return {
      setup: [
        ...columns.map(({ stack }) =>
          build.assign(stack, build.newArray(build.number(limit, depth))),
        ),
        build.assign(depth, 0),
      ],
      push: [
        ...(isBounded ? [overflow] : []),
        ...columns.map(({ variable, stack }) => build.store(stack, depth, variable)),
        build.increment(depth),
        ...this.push.body,
      ],
      pop: [
        build.when(
          build.binary('equal', depth, 0),
          [finish],
          [build.increment(depth, -1), ...restore],
        ),
      ],
    };
  }
}

const run: Pass['run'] = (source, context) => {
  const graph = new CallGraph(source);
  if (!functionsOf(source).some(({ name }) => graph.isRecursive(name))) return source;
  const program = typed(source);
  const recursive = functionsOf(program).filter(
    ({ name, inlined }) => inlined && graph.isRecursive(name),
  );
  const calledFromOutside = new Set<string>();
  for (const fn of functionsOf(program))
    eachExpression(
      fn.body,
      (node) =>
        node.kind === 'Call' &&
        !graph.inOneCycle(fn.name, node.name) &&
        calledFromOutside.add(node.name),
    );
  return mapFunctions(program, (fn) => {
    if (!recursive.includes(fn)) return fn.body;
    return calledFromOutside.has(fn.name)
      ? new Machine(
          recursive.filter(({ name }) => graph.inOneCycle(name, fn.name)),
          context,
          isSelfRecursive(fn, graph) ? new Recursion(fn, program, graph, context).depth : Infinity,
        ).bodyFor(fn)
      : [];
  });
};

/** Each function to inline that still recurses gets a body that does not. Loops must have no `break`. */
export const stackRecursion: Pass = {
  name: 'stack recursion',
  purpose: 'need',
  after: {
    'number paths': 'a stack takes only what nothing shorter can do',
    'remove breaks': 'states cannot be cut inside a loop that has one',
  },
  removes: [],
  worksOn: ['function to inline'],
  run,
};
