import { CallGraph } from '../../analysis/call-graph.js';
import { inferTypes } from '../../analysis/infer/infer-types.js';
import type * as N from '../../model/elaborated.js';
import { LIMITS } from '../../model/limits.js';
import { functionsOf, isTrivia, mainOf, parameterNames } from '../../model/queries.js';
import { isMixed, mayBe, NUMBER } from '../../model/type.js';
import { ExpressionCompiler } from './expressions.js';
import { FunctionScope, Identifiers, type Unit } from './scope.js';

/** How much of the JavaScript stack direct calls may take, and what a frame takes at the most. */
const STACK_BYTES = 256 * 1024;
const FRAME_BYTES = 256;
const SLOT_BYTES = 16;

class FunctionCompiler {
  readonly scope: FunctionScope;
  private readonly expressions: ExpressionCompiler;
  private readonly assigned = new Set<string>();
  private labels = 0;

  constructor(unit: Unit, deep: boolean) {
    this.scope = new FunctionScope(unit, deep);
    this.expressions = new ExpressionCompiler(this.scope);
  }

  compile(fn: N.FunctionDefinition, mayGoDeep: boolean): string {
    const { scope } = this;
    const name = scope.unit.functions.of(fn.name);
    const passed = parameterNames(fn).map((parameter) => scope.variable(parameter));
    const parameters = ['depth', ...passed];
    const body = this.signingErrors(this.block(fn.body), passed);
    const locals = [
      'site',
      ...scope.variables.all.slice(fn.parameters.length),
      ...Array.from({ length: scope.temporaries }, (_, at) => `t${at}`),
    ];
    return [
      scope.deep
        ? `function* ${name}deep(${parameters.join()}){`
        : `function ${name}(${parameters.join()}){`,
      mayGoDeep && !scope.deep
        ? `if(depth>=SHALLOW)return goDeep(${name}deep(${parameters.join()}));`
        : '',
      `var ${locals.join()};`,
      ...scope.outlined,
      scope.unit.countsElements ? 'held.release(depth);' : '',
      body,
      'return null}',
    ].join('\n');
  }

  /** An error that leaves the function takes with it the arguments, as they came. */
  private signingErrors(body: string, parameters: readonly string[]): string {
    const { assigned, scope } = this;
    const copyOf = (name: string) => scope.variables.of({ copyOf: name });
    const kept = parameters.map((name) => (assigned.has(name) ? copyOf(name) : name));
    const copies = parameters.map((name, at) => (kept[at] === name ? '' : `${kept[at]}=${name};`));
    return `${copies.join('')}try{${body}}catch(thrown){throw sign(thrown,c[site],[${kept.join()}])}`;
  }

  private block(body: readonly N.Statement[], loop?: string): string {
    const lines: string[] = [];
    for (const node of body) {
      this.scope.temporariesInUse = 0;
      if (!isTrivia(node)) lines.push(this.step(node) + this.statement(node, loop));
    }
    return lines.join('\n');
  }

  private step(node: N.Statement): string {
    return this.scope.unit.countsSteps
      ? `if(--steps<0)outOfSteps(${this.scope.constant(node)});`
      : '';
  }

  private statement(node: N.Statement, loop?: string): string {
    const { scope, expressions } = this;
    const { compile } = expressions;
    switch (node.kind) {
      case 'Assign':
        this.assigned.add(scope.variable(node.target.name));
        return `${scope.variable(node.target.name)}=${compile(node.value)};`;
      case 'Evaluate':
        return `${compile(node.value)};`;
      case 'Print': {
        const route = scope.unit.recursiveCalls ? ',routes[depth]' : '';
        return `print(${scope.constant(node)},[${node.parts.map(compile).join()}]${route});`;
      }
      case 'Return':
        return `return ${node.value ? compile(node.value) : 'null'};`;
      case 'Break':
        return `break ${loop};`;
      case 'Store':
        return `${expressions.withOperands([node.array, node.index, node.value], (array, index, value) => this.store(node, array, index, value))};`;
      case 'While':
        return this.loop(node);
      case 'If': {
        // Not `else if`, which JavaScript's parser nests.
        const label = `b${this.labels++}`;
        const branches = node.branches.map(({ test, body }) =>
          test
            ? `if(${compile(test)}){${this.block(body, loop)}\nbreak ${label}}`
            : this.block(body, loop),
        );
        return `${label}:{${branches.join('\n')}}`;
      }
      case 'Function':
      case 'Comment':
      case 'BlankLine':
        return '';
    }
  }

  private store(node: N.Store, array: string, index: string, value: string): string {
    const at = this.scope.constant(node);
    const inRange = this.expressions.inRange(node, array, index);
    const general = `store(${at},${array},${index},${value})`;
    // The general store minds the memory: for a number that must be boxed, and once in 64 appends.
    const boxes =
      isMixed(this.scope.unit.facts.elementOf(node.array.type)) && mayBe(node.value.type, NUMBER);
    if (!inRange || boxes) return general;
    const otherwise = node.appends
      ? `${index}===${array}.length&&(${index}&63)!==0?${array}.push(${value}):${general}`
      : `outOfRange(${at},${index},${array}.length)`;
    return `${inRange}?${array}[${index}]=${value}:${otherwise}`;
  }

  private loop(node: N.While): string {
    const label = `b${this.labels++}`;
    const header = `${label}:while(${this.expressions.compile(node.test)})`;
    if (!this.scope.unit.countsSteps) return `${header}{${this.block(node.body, label)}}`;
    const rounds = this.scope.variables.of(node);
    return `${rounds}=0;try{${header}{${rounds}++;${this.step(node)}${this.block(node.body, label)}}}catch(thrown){throw passing(sign(thrown,c[site]),${this.scope.constant(node)},${rounds})}`;
  }
}

export interface CompileOptions {
  maxSteps?: number;
  maxElements?: number;
  tellsRoutes?: boolean;
}

export interface Compiled {
  /** The body of a function, which runs the program. */
  code: string;
  constants: unknown[];
}

function recursiveCallsIn(graph: CallGraph): Set<N.Call> {
  const calls = [...graph.callsOf.values()].flat();
  return new Set(
    calls.flatMap(({ call, caller }) =>
      graph.inOneCycle(caller, call.name) ? [call as N.Call] : [],
    ),
  );
}

/**
 * Turns an elaborated program into JavaScript. Each function is written twice: directly, and as a
 * generator that takes over where one more direct call might overflow the stack.
 */
export function compileProgram(elaborated: N.Program, options: CompileOptions = {}): Compiled {
  const { program, facts } = inferTypes(elaborated);
  const graph = new CallGraph(program);
  const unit: Unit = {
    program,
    facts,
    constants: [],
    functions: new Identifiers('f'),
    countsSteps: options.maxSteps !== undefined,
    countsElements: Boolean(options.maxElements),
    recursiveCalls: options.tellsRoutes ? recursiveCallsIn(graph) : undefined,
  };
  const functions = functionsOf(program);
  const mayGoDeep = functions.length > 50 || functions.some(({ name }) => graph.isRecursive(name));

  let frameBytes = FRAME_BYTES;
  const parts = functions.flatMap((fn) => {
    const direct = new FunctionCompiler(unit, false);
    const code = direct.compile(fn, mayGoDeep && !fn.main);
    if (fn.main) return [code];
    const { variables, temporaries, outlined } = direct.scope;
    frameBytes = Math.max(
      frameBytes,
      FRAME_BYTES * (1 + outlined.length) + SLOT_BYTES * (variables.all.length + temporaries),
    );
    return mayGoDeep ? [code, new FunctionCompiler(unit, true).compile(fn, true)] : [code];
  });
  const shallow = Math.min(Math.floor(STACK_BYTES / frameBytes), LIMITS.callDepth - 1);
  const code = [
    '"use strict";',

    parts.join('\n').replaceAll('SHALLOW', String(shallow)),
    `${unit.functions.of(mainOf(program).name)}(0);`,
  ];
  return { code: code.join('\n'), constants: unit.constants };
}
