import { ProblemError } from '../diagnostics/raise.js';
import type * as N from '../model/elaborated.js';
import { functionTable, isTrivia, mainOf } from '../model/queries.js';
import { leaving } from './call-stack.js';
import { unassigned } from './faults.js';
import { HeldElements } from './held-elements.js';
import { Input } from './input.js';
import * as operations from './operations.js';
import { OutOfSteps } from './step-limit.js';
import { Invoke, trampoline, type Routine } from './trampoline.js';
import type { RunSemantics, Value } from './values.js';

// The reference evaluator: with operations.ts, the specification of what a program does. It is
// written as generators so that its caller can answer a read, or look at a step, whenever it likes.

export interface Frame {
  fn: N.FunctionDefinition;
  variables: Map<string, Value>;
  depth: number;
}

/** A simple statement or a test that comes `next` or was just done, or a call that has `returned`. */
export interface Step {
  type: 'step' | 'next' | 'returned';
  node: N.Statement | N.Expression;
  outcome?: boolean;
  frame: Frame;
}

/** Sees what no step shows. */
export interface Watcher {
  entered(frame: Frame, args: readonly Value[]): void;
  left(result: Value): void;
  assigning(frame: Frame, name: string): void;
  /** Nothing was `replaced` if the array has grown. */
  stored(array: Value[], index: number, replaced: Value | undefined): void;
}

/** Is told of a run's work, and may throw to end it. */
export interface Meter {
  stepped(): void;
  allocating(size: number): void;
  calling(depth: number): void;
  computed(node: N.Binary, value: Value): void;
}

/** A `read` is answered with the next line of input, or with nothing at its end. */
export type Event =
  { type: 'write'; text: string; node: N.Print } | { type: 'read'; node: N.Read } | Step;

export interface EvaluatorOptions {
  maxSteps?: number;
  maxElements?: number;
  /** How many decimals a number that is not whole is shown with. */
  decimals?: number;
  /** Report each step as an event. */
  stepping?: boolean;
  /** With one, `next` and `returned` are reported too. */
  watcher?: Watcher;
  meter?: Meter;
}

/** How a statement ends, other than by going on to the next. */
type Exit = 'break' | { result: Value } | undefined;

type Evaluation<Result> = Routine<Event, Result>;

class Evaluator {
  private readonly functions: Map<string, N.FunctionDefinition>;
  private readonly semantics: RunSemantics;
  private readonly input = new Input();
  private readonly held?: HeldElements;
  private steps = 0;

  constructor(
    private readonly program: N.Program,
    private readonly options: EvaluatorOptions,
  ) {
    this.functions = functionTable(program);
    this.semantics = { ...program.semantics, decimals: options.decimals };
    if (options.maxElements) this.held = new HeldElements(options.maxElements);
  }

  *run(): Evaluation<Value> {
    try {
      return yield* this.call(mainOf(this.program), [], 0);
    } catch (thrown) {
      throw this.input.blamingAnswer(thrown);
    }
  }

  private *call(fn: N.FunctionDefinition, args: Value[], depth: number): Evaluation<Value> {
    const variables = new Map(fn.parameters.map(({ target }, at) => [target.name, args[at]!]));
    const frame = { fn, variables, depth };
    this.held?.release(depth);
    this.options.watcher?.entered(frame, args);
    const exit = yield* this.block(fn.body, frame);
    return typeof exit === 'object' ? exit.result : null;
  }

  private *block(body: readonly N.Statement[], frame: Frame): Evaluation<Exit> {
    for (const node of body) {
      if (isTrivia(node)) continue;
      this.countStep(node);
      const isStep = this.options.stepping && node.kind !== 'If' && node.kind !== 'While';
      if (isStep && this.options.watcher) yield { type: 'next', node, frame };
      const exit = yield* this.statement(node, frame);
      if (isStep) yield { type: 'step', node, frame };
      if (exit) return exit;
    }
    return undefined;
  }

  private *statement(node: N.Statement, frame: Frame): Evaluation<Exit> {
    switch (node.kind) {
      case 'Assign': {
        const value = yield* this.value(node.value, frame);
        this.options.watcher?.assigning(frame, node.target.name);
        frame.variables.set(node.target.name, value);
        return undefined;
      }
      case 'Store': {
        const array = yield* this.value(node.array, frame);
        const index = yield* this.value(node.index, frame);
        const value = yield* this.value(node.value, frame);
        const replaced = Array.isArray(array) ? array[index as number] : undefined;
        operations.store(node, array, index, value);
        this.options.watcher?.stored(array as Value[], index as number, replaced);
        return undefined;
      }
      case 'Print':
        yield {
          type: 'write',
          node,
          text: operations.printed(node, yield* this.values(node.parts, frame), this.semantics),
        };
        return undefined;
      case 'Evaluate':
        yield* this.value(node.value, frame);
        return undefined;
      case 'If':
        for (const { test, body } of node.branches) {
          if (!test || (yield* this.holds(test, frame))) return yield* this.block(body, frame);
        }
        return undefined;
      case 'While':
        return yield* this.loop(node, frame);
      case 'Break':
        return 'break';
      case 'Return':
        return { result: node.value ? yield* this.value(node.value, frame) : null };
      case 'Function':
      case 'Comment':
      case 'BlankLine':
        return undefined;
    }
  }

  private *loop(node: N.While, frame: Frame): Evaluation<Exit> {
    let rounds = 0;
    try {
      while (yield* this.holds(node.test, frame)) {
        rounds++;
        this.countStep(node);
        const exit = yield* this.block(node.body, frame);
        if (exit) return exit === 'break' ? undefined : exit;
      }
      return undefined;
    } catch (thrown) {
      throw OutOfSteps.passing(thrown, node, rounds);
    }
  }

  private *holds(test: N.Expression, frame: Frame): Evaluation<boolean> {
    if (this.options.watcher) yield { type: 'next', node: test, frame };
    const outcome = (yield* this.value(test, frame)) === true;
    if (this.options.stepping) yield { type: 'step', node: test, outcome, frame };
    return outcome;
  }

  private *value(node: N.Expression, frame: Frame): Evaluation<Value> {
    switch (node.kind) {
      case 'Number':
      case 'Text':
      case 'Boolean':
        return node.value;
      case 'Null':
        return null;
      case 'Variable': {
        const value = frame.variables.get(node.name);
        if (value !== undefined) return value;
        return this.program.lenient ? 0 : unassigned(node);
      }
      case 'Unary':
        return operations.unary(node, yield* this.value(node.operand, frame), this.semantics);
      case 'Binary': {
        const left = yield* this.value(node.left, frame);
        if ((node.operator === 'and' && !left) || (node.operator === 'or' && left)) return left;
        const right = yield* this.value(node.right, frame);
        const result = operations.binary(node, left, right, this.semantics);
        this.options.meter?.computed(node, result);
        return result;
      }
      case 'Choose':
        return yield* this.value(
          (yield* this.value(node.test, frame)) ? node.whenTrue : node.whenFalse,
          frame,
        );
      case 'Index':
        return operations.element(
          node,
          yield* this.value(node.array, frame),
          yield* this.value(node.index, frame),
        );
      case 'Vector':
        return operations.newVector(node, yield* this.values(node.elements, frame));
      case 'NewArray': {
        const size = (yield* this.value(node.size, frame)) as number;
        this.options.meter?.allocating(size);
        this.held?.hold(node, size, frame.depth);
        return operations.newArray(node, size, yield* this.values(node.elements, frame));
      }
      case 'Call': {
        const args = yield* this.values(node.args, frame);
        operations.checkCall(node, frame.depth);
        this.options.meter?.calling(frame.depth + 1);
        const callee = this.call(this.functions.get(node.name)!, args, frame.depth + 1);
        try {
          const result = (yield new Invoke(callee)) as Value;
          this.options.watcher?.left(result);
          if (this.options.watcher) yield { type: 'returned', node, frame };
          return result;
        } catch (thrown) {
          throw leaving(thrown, node, args);
        }
      }
      case 'Read':
        while (this.input.needsLine)
          this.input.supply((yield { type: 'read', node }) as string | undefined);
        return this.input.read(node);
      case 'Fail':
        throw new ProblemError(node.problem);
    }
  }

  private *values(nodes: readonly N.Expression[], frame: Frame): Evaluation<Value[]> {
    const values: Value[] = [];
    for (const node of nodes) values.push(yield* this.value(node, frame));
    return values;
  }

  private countStep(node: N.Statement): void {
    const { maxSteps = Infinity } = this.options;
    this.options.meter?.stepped();
    if (++this.steps > maxSteps) throw new OutOfSteps(node, maxSteps);
  }
}

/** Runs an elaborated program. */
export function evaluate(
  program: N.Program,
  options: EvaluatorOptions = {},
): Generator<Event, unknown, unknown> {
  return trampoline(new Evaluator(program, options).run());
}
