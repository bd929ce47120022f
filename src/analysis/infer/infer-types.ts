import type * as N from '../../model/elaborated.js';
import { LIMITS } from '../../model/limits.js';
import { variantOf } from '../../model/names.js';
import { functionsOf, functionTable } from '../../model/queries.js';
import { copyOf, withBody } from '../../model/rewrite.js';
import type { Type } from '../../model/type.js';
import * as T from '../../model/type.js';
import { eachExpression } from '../../model/walk.js';
import { CallGraph } from '../call-graph.js';
import { findExactDivisions } from './exact-divisions.js';
import { FunctionFlow } from './function-flow.js';
import { Cell, NEVER, numbers, ofDeclared, ofRead } from './lattice.js';
import { PATIENCE, ProgramFacts } from './program-facts.js';

/** A callee is walked at its call only while that cannot overflow the stack; later, otherwise. */
const MAX_NESTED_WALKS = 3;
const MAX_SPECIALIZATIONS = 16;

/** A function, or one specialization of it. */
interface Instance {
  fn: N.FunctionDefinition;
  parameters: Cell[];
  result: Cell;
  callers: Set<Instance>;
  active: boolean;
}

export interface Typed {
  /** A copy, with `type` set on every expression. */
  program: N.Program;
  facts: ProgramFacts;
}

interface Options {
  /** Copy a function for each combination of kinds that it is called with. */
  specialize?: boolean;
  /** Count a variable that may still hold its default as maybe unassigned. */
  flagDefaults?: boolean;
  /** Make no copy. Only for a program in which no node stands twice, as one just elaborated. */
  inPlace?: boolean;
}

class Inference {
  readonly facts: ProgramFacts;
  private readonly functions: Map<string, N.FunctionDefinition>;
  private readonly instances = new Map<string, Map<string, Instance>>();
  private readonly targets = new Map<N.Call, Instance>();
  private readonly pending = new Set<Instance>();
  private readonly roots: Instance[] = [];
  private nestedWalks = 0;

  constructor(
    private readonly program: N.Program,
    private readonly options: Options,
  ) {
    this.facts = new ProgramFacts(program.semantics, options.flagDefaults);
    this.functions = functionTable(program);
  }

  run(): N.Program {
    const all = functionsOf(this.program);
    const callersFirst =
      all.length > 1 ? new CallGraph(this.program).calleesFirst.toReversed() : all;
    for (const fn of [...all.filter(({ main }) => main), ...callersFirst]) {
      if (this.instances.has(fn.name)) continue;
      const root = this.instanceFor(
        fn,
        fn.parameters.map((parameter) => this.guess(parameter)),
      );
      this.roots.push(root);
      this.settle();
    }
    return this.assemble();
  }

  /** What a function that nothing calls might be given. */
  private guess({ declared }: N.Parameter): Type {
    if (!declared) return ofRead('number', 0);
    const type = ofDeclared(declared);
    return declared.array
      ? this.facts.allocate(undefined, [type], numbers(0, LIMITS.arrayLength, T.WHOLE))
      : type;
  }

  private settle(): void {
    do {
      for (const instance of this.pending) this.walk(instance);
      if (this.facts.stale)
        for (const group of this.instances.values())
          for (const instance of group.values()) this.pending.add(instance);
      this.facts.stale = false;
    } while (this.pending.size > 0);
  }

  private signature(args: readonly Type[]): string {
    if (!this.options.specialize) return '';
    return args
      .map(
        (type) =>
          `${T.kindsOf(type).join('|')}(${T.kindsOf(this.facts.elementOf(type)).join('|')})`,
      )
      .join();
  }

  private instanceFor(fn: N.FunctionDefinition, args: readonly Type[]): Instance {
    if (!this.instances.has(fn.name)) this.instances.set(fn.name, new Map());
    const group = this.instances.get(fn.name)!;
    const wanted = this.signature(args);
    const key = group.has(wanted) || group.size < MAX_SPECIALIZATIONS ? wanted : '';
    let instance = group.get(key);
    if (!instance) {
      const copy = this.options.inPlace ? fn : (copyOf([fn])[0] as N.FunctionDefinition);
      findExactDivisions(copy, this.facts.exactDivisions);
      instance = {
        fn: copy,
        parameters: fn.parameters.map(() => new Cell(PATIENCE)),
        result: new Cell(PATIENCE),
        callers: new Set(),
        active: false,
      };
      group.set(key, instance);
      this.pending.add(instance);
    }
    for (const [at, cell] of instance.parameters.entries())
      if (cell.absorb(args[at]!)) this.pending.add(instance);
    return instance;
  }

  private walk(instance: Instance): void {
    this.pending.delete(instance);
    instance.active = true;
    const flow = new FunctionFlow(this.facts, (node, args) => this.call(instance, node, args));
    flow.run(
      instance.fn,
      instance.parameters.map(({ type }) => type),
    );
    instance.active = false;
    if (instance.result.absorb(flow.result))
      for (const caller of instance.callers) this.pending.add(caller);
    instance.fn.returns = instance.result.type;
  }

  private call(caller: Instance, node: N.Call, args: Type[]): Type {
    const callee = this.instanceFor(this.functions.get(node.name)!, args);
    this.targets.set(node, callee);
    if (this.pending.has(callee) && !callee.active && this.nestedWalks < MAX_NESTED_WALKS) {
      this.nestedWalks++;
      this.walk(callee);
      this.nestedWalks--;
    }
    callee.callers.add(caller);
    return args.some(({ bits }) => bits === 0) ? NEVER : callee.result.type;
  }

  /** Keeps the specializations that the final calls lead to, each under its own name. */
  private assemble(): N.Program {
    const used = new Set(this.roots);
    const calls: N.Call[] = [];
    if (this.options.specialize) {
      for (const { fn } of used)
        eachExpression(
          fn.body,
          (node) => node.kind === 'Call' && calls.push(node) && used.add(this.targets.get(node)!),
        );
    }
    const body = this.program.body.flatMap((node): N.Statement[] => {
      if (node.kind !== 'Function') return [node];
      const kept = [...this.instances.get(node.name)!.values()].filter(
        (instance) => !this.options.specialize || used.has(instance),
      );
      return kept.map(({ fn }, at) =>
        Object.assign(fn, { name: at === 0 ? fn.name : variantOf(fn.name, at + 1) }),
      );
    });
    for (const call of calls) call.name = this.targets.get(call)!.fn.name;
    return this.options.inPlace ? this.program : withBody(this.program, body);
  }
}

/** Infers, for an elaborated program, what each expression can be at its place in the flow. */
export function inferTypes(program: N.Program, options: Options = {}): Typed {
  const inference = new Inference(program, options);
  return { program: inference.run(), facts: inference.facts };
}
