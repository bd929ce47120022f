import type { ProgramFacts } from '../../analysis/infer/program-facts.js';
import type * as N from '../../model/elaborated.js';
import type { Type } from '../../model/type.js';

/** Hands out identifiers of the form `<prefix><number>`, so that no name of a program is ever code. */
export class Identifiers {
  private readonly known = new Map<unknown, string>();

  constructor(private readonly prefix: string) {}

  of(key: unknown): string {
    if (!this.known.has(key)) this.known.set(key, this.prefix + this.known.size);
    return this.known.get(key)!;
  }

  get all(): string[] {
    return [...this.known.values()];
  }
}

/** What the functions of one compiled program share. */
export interface Unit {
  program: N.Program;
  facts: ProgramFacts;
  /** Texts and nodes, which the code reaches by index. */
  constants: unknown[];
  functions: Identifiers;

  countsSteps: boolean;
  countsElements: boolean;
  /** Present if each print is told the calls that led to it. It holds the calls that are part of a recursion. */
  recursiveCalls?: ReadonlySet<N.Call>;
}

/** The names in one JavaScript function. A `deep` one is a generator, for the trampoline to run. */
export class FunctionScope {
  readonly variables = new Identifiers('v');
  readonly outlined: string[] = [];
  temporariesInUse = 0;
  temporaries = 0;

  constructor(
    readonly unit: Unit,
    readonly deep: boolean,
  ) {}

  /** Where types are declared an array keeps its size and its type of element. */
  get typedArrays(): boolean {
    return this.unit.program.semantics.typing === 'static';
  }

  variable(name: string): string {
    return this.variables.of(name);
  }

  constant(value: unknown): string {
    return `c[${this.unit.constants.push(value) - 1}]`;
  }

  temporary(): string {
    this.temporaries = Math.max(this.temporaries, ++this.temporariesInUse);
    return `t${this.temporariesInUse - 1}`;
  }

  elementOf(node: N.NewArray): Type {
    return this.unit.facts.elementOf(node.type);
  }

  outline(code: string): string {
    const name = `e${this.outlined.length}`;
    this.outlined.push(`function${this.deep ? '*' : ''} ${name}(){return ${code}}`);
    return this.deep ? `(yield* ${name}())` : `${name}()`;
  }

  /** `site` is the constant of a function's latest call, for an error to be signed with. */
  call(node: N.Call, args: readonly string[]): string {
    const invocation = `${this.unit.functions.of(node.name)}${this.deep ? 'deep' : ''}(${['depth+1', ...args].join(',')})`;
    // A direct call is never near the limit: it goes deep long before.
    const call = this.deep
      ? `checkCall(c[site],depth),yield new Invoke(${invocation})`
      : invocation;
    const { constants, recursiveCalls } = this.unit;
    const site = constants.push(node) - 1;
    if (!recursiveCalls) return `site=${site},${call}`;
    const step = recursiveCalls.has(node) ? '' : `+"${node.start} "`;
    return `site=${site},routes[depth+1]=routes[depth]${step},${call}`;
  }
}
