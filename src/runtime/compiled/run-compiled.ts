import { ProblemError } from '../../diagnostics/raise.js';
import type * as N from '../../model/elaborated.js';
import { INT_MAX, INT_MIN } from '../../model/limits.js';
import * as T from '../../model/type.js';
import { leaving } from '../call-stack.js';
import { outOfRange, unassigned } from '../faults.js';
import { HeldElements } from '../held-elements.js';
import { memoryHost, type Host } from '../host.js';
import { Input } from '../input.js';
import * as operations from '../operations.js';
import { OutOfSteps } from '../step-limit.js';
import { Invoke, trampoline, type Routine } from '../trampoline.js';
import type { RunSemantics, Value } from '../values.js';
import { compileProgram, type CompileOptions } from './compile.js';

function newTypedArray(node: N.NewArray, size: number, elements: Value[], element: T.Type) {
  if (!node.fill || node.fill.kind === 'Text') return operations.newArray(node, size, elements);
  const whole = T.isWhole(element) && T.isWithin(element, INT_MIN, INT_MAX);
  const Storage = node.fill.kind === 'Boolean' ? Uint8Array : whole ? Int32Array : Float64Array;
  const items = new Storage(operations.checkedSize(node, size));
  items.set(elements as number[]);
  return items;
}

/** `%` of doubles is a slow library call, which whole numbers can do without. Below 2^53 the floor is exact. */
function remainder(a: number, b: number): number {
  if (a >>> 0 === a && b >>> 0 === b) return (a >>> 0) % (b >>> 0);
  return a > 0 && a < 2 ** 53 && b >>> 0 === b && Math.floor(a) === a
    ? a - Math.floor(a / b) * b
    : a % b;
}

/**
 * Signs an error in two halves: a function gives its own arguments, and then its caller the call.
 * Either one holding both would keep more values alive, and slow recursion by up to a fifth.
 */
function signer() {
  let ofCallee: Value[] | undefined;
  return (thrown: unknown, latestCall: N.Call, ownArguments?: Value[]): unknown => {
    if (ofCallee) leaving(thrown, latestCall, ofCallee);
    ofCallee = ownArguments;
    return thrown;
  };
}

/** All that compiled code can reach, and so all the state of one run. */
function supportFor(
  host: Host,
  input: Input,
  semantics: RunSemantics,
  { maxSteps, maxElements }: CompileOptions,
) {
  return {
    ...operations,
    semantics,
    steps: maxSteps,
    held: maxElements && new HeldElements(maxElements),
    routes: [''],
    newTypedArray,
    remainder,
    Invoke,
    sign: signer(),
    outOfRange,
    unassigned,
    goDeep: (routine: Routine<never>) => trampoline(routine).next().value,
    print: (node: N.Print, parts: Value[], route?: string) =>
      host.write(operations.printed(node, parts, semantics), node, route),
    read(node: N.Read) {
      host.beforeRead?.();
      while (input.needsLine) input.supply(host.readLine());
      return input.read(node);
    },
    stop({ problem }: N.Fail) {
      throw new ProblemError(problem);
    },
    outOfSteps(node: N.Statement) {
      throw new OutOfSteps(node, maxSteps!);
    },
    passing: OutOfSteps.passing,
  };
}

/** Compiles a program once, for any number of runs. */
export function compiledRunner(
  program: N.Program,
  { decimals, ...options }: CompileOptions & { decimals?: number },
): (host: Host) => void {
  const { code, constants } = compileProgram(program, options);
  const semantics = { ...program.semantics, decimals };
  const names = Object.keys(supportFor(memoryHost(), new Input(), semantics, {}));
  const start = new Function('c', ...names, code);
  return (host) => {
    const input = new Input();
    try {
      start(constants, ...Object.values(supportFor(host, input, semantics, options)));
    } catch (thrown) {
      throw input.blamingAnswer(thrown);
    }
  };
}
