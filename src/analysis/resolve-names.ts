import { quote, say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import { closest } from '../diagnostics/suggest.js';
import { variantOf } from '../model/names.js';
import type * as N from '../model/nodes.js';
import type { Message, Problem } from '../model/problem.js';
import { functionsOf } from '../model/queries.js';
import type { Span } from '../model/span.js';
import { bodiesOf, eachPart, eachStatement, expressionsOf, initializersOf } from '../model/walk.js';

/** Suggestions cost a pass over every name, so a file with very many bad names gets only so many. */
const MAX_SUGGESTIONS = 200;

export interface Binding {
  name: string;
  /** Differs from that of any other variable that is alive with it. */
  unique: string;
  role: 'variable' | 'parameter';
  declaration: N.Variable;
  declared?: N.DeclaredType;
  owner?: N.FunctionDefinition;
  reads: N.Variable[];
  writes: N.Variable[];
  /** In a global scope: the declarations after the first. */
  redeclarations: N.Variable[];
  shadows?: Binding;
  /** In a global scope: it is used outside the block that declares it, which may not have run. */
  outlivesBlock?: boolean;
}

export interface Names {
  bindings: Binding[];
  bindingOf: Map<N.Variable, Binding>;
  functions: Map<string, N.FunctionDefinition>;
  calls: N.Call[];
  /** Bad names, which stop a program only if it reaches them. */
  faults: Map<N.Variable | N.Call, Problem>;
  /** Each use of a bad name after its first in a function, with that first one. */
  repeatedFaults: Map<N.Variable | N.Call, N.Variable | N.Call>;
  /** Problems that keep it from starting at all. */
  blocking: Problem[];
}

/** The variables that a statement, as it was read, gives a value without declaring them. */
export function targetsOf(node: N.Statement): N.Variable[] {
  switch (node.kind) {
    case 'Assign':
      return [node.target];
    case 'Input':
      return node.targets.filter((target) => target.kind === 'Variable');
    case 'For':
      return [node.init.target, node.step.target];
    case 'Range':
      return node.counter ? [node.counter] : [];
    default:
      return [];
  }
}

class Resolver {
  readonly names: Names = {
    bindings: [],
    bindingOf: new Map(),
    functions: new Map(),
    calls: [],
    faults: new Map(),
    repeatedFaults: new Map(),
    blocking: [],
  };
  private visible = new Map<string, Binding>();
  private block = new Set<Binding>();
  private readonly closed = new Set<Binding>();
  private uniqueTypes = new Map<string, string>();
  private owner?: N.FunctionDefinition;
  private firstFaults = new Map<string, N.Variable | N.Call>();
  private loops = 0;

  constructor(private readonly program: N.Program) {}

  run(): Names {
    if (this.program.semantics.scope === 'global') this.statements(this.program.body);
    else this.functions(functionsOf(this.program));
    return this.names;
  }

  private functions(all: N.FunctionDefinition[]): void {
    const { functions, blocking } = this.names;
    for (const fn of all) {
      if (!functions.has(fn.name)) functions.set(fn.name, fn);
      else
        blocking.push(
          error(
            'redeclared',
            fn.nameSpan,
            fn.main ? say('secondMain') : say('definedTwice', { name: quote(fn.name) }),
          ),
        );
    }
    if (!all.some(({ main }) => main))
      blocking.push(error('missing-main', all[0]?.nameSpan ?? { start: 0, end: 0 }, say('noMain')));
    for (const fn of all) {
      [this.owner, this.visible, this.block, this.uniqueTypes] = [
        fn,
        new Map(),
        new Set(),
        new Map(),
      ];
      this.firstFaults = new Map();
      for (const { target, declared } of fn.parameters) {
        if (this.visible.has(target.name)) blocking.push(this.declaredTwice(target));
        this.bind(target, 'parameter', declared);
      }
      if (this.program.semantics.scope === 'function') {
        eachStatement(fn.body, (node) =>
          targetsOf(node).forEach(
            (target) => this.visible.has(target.name) || this.bind(target, 'variable'),
          ),
        );
      }
      this.nested(fn.body);
    }
  }

  private declaredTwice = (target: N.Variable) =>
    error('redeclared', target, say('declaredTwice', { name: quote(target.name) }));

  private bind(declaration: N.Variable, role: Binding['role'], declared?: N.DeclaredType): void {
    const { name } = declaration;
    const shadows = this.visible.get(name);
    const binding: Binding = {
      name,
      unique: this.uniqueName(name, declared),
      role,
      declaration,
      declared,
      owner: this.owner,
      reads: [],
      writes: [],
      redeclarations: [],
      shadows,
    };
    this.names.bindings.push(binding);
    this.names.bindingOf.set(declaration, binding);
    this.visible.set(name, binding);
    this.block.add(binding);
    this.checkName(declaration);
  }

  /** Variables of one name and type share a unique name, unless one hides the other. */
  private uniqueName(name: string, declared?: N.DeclaredType): string {
    if (!declared) return name;
    const hidden = new Set<string>();
    for (let outer = this.visible.get(name); outer; outer = outer.shadows) hidden.add(outer.unique);
    const type = declared.name + (declared.array ? '[]' : '');
    for (let serial = 1; ; serial++) {
      const unique = serial === 1 ? name : variantOf(name, serial);
      if (hidden.has(unique) || (this.uniqueTypes.get(unique) ?? type) !== type) continue;
      this.uniqueTypes.set(unique, type);
      return unique;
    }
  }

  private badName(node: N.Variable | N.Call, problem: Problem): void {
    const key = `${node.kind} ${node.name}`;
    const first = this.firstFaults.get(key) ?? node;
    this.firstFaults.set(key, first);
    this.names.faults.set(node, problem);
    if (first !== node) this.names.repeatedFaults.set(node, first);
  }

  private checkName(node: N.Variable | N.Call): boolean {
    const { maxNameLength: limit = Infinity, scope } = this.program.semantics;
    const clashes =
      node.kind === 'Variable' && scope === 'function' && this.names.functions.has(node.name);
    if (!clashes && (node.name.length <= limit || [...node.name].length <= limit)) return true;
    const message = clashes
      ? say('functionAsVariable', { name: quote(node.name) })
      : say('nameTooLong', { limit });
    this.badName(node, error('invalid-name', node, message));
    return false;
  }

  private nested(body: readonly N.Statement[]): void {
    const outer = this.block;
    this.block = new Set();
    this.statements(body);
    for (const binding of this.block) {
      if (this.program.semantics.scope !== 'block') this.closed.add(binding);
      else if (binding.shadows) this.visible.set(binding.name, binding.shadows);
      else this.visible.delete(binding.name);
    }
    this.block = outer;
  }

  private statements(body: readonly N.Statement[]): void {
    for (const node of body) {
      if (node.kind === 'Declare') this.declare(node);
      else if (node.kind === 'If') {
        for (const { test, body: inner } of node.branches) {
          if (test) this.expression(test);
          this.nested(inner);
        }
      } else this.statement(node);
    }
  }

  private statement(node: N.Statement): void {
    if (node.kind === 'Break' && this.loops === 0)
      this.names.blocking.push(error('stray-break', node, say('strayBreak')));
    for (const expression of expressionsOf(node)) this.expression(expression);
    for (const target of targetsOf(node)) {
      const readDeclares = node.kind === 'Input' && this.program.semantics.scope === 'global';
      if (readDeclares && !this.visible.has(target.name)) this.bind(target, 'variable');
      this.use(target)?.writes.push(target);
      if (node.kind === 'Range') this.names.bindingOf.get(target)?.reads.push(target);
    }
    for (const body of bodiesOf(node)) {
      this.loops++;
      this.nested(body);
      this.loops--;
    }
  }

  private declare({ declarators, declared }: N.Declare): void {
    for (const declarator of declarators) {
      const { target } = declarator;
      for (const expression of initializersOf(declarator)) this.expression(expression);
      const earlier = this.visible.get(target.name);
      if (earlier && this.program.semantics.scope === 'global') {
        this.use(target)?.redeclarations.push(target);
        continue;
      }
      if (earlier && this.block.has(earlier)) {
        this.names.faults.set(target, this.declaredTwice(target));
        this.block.delete(earlier);
        if (earlier.shadows) this.visible.set(target.name, earlier.shadows);
        else this.visible.delete(target.name);
      }
      this.bind(target, 'variable', declared);
    }
  }

  private expression(root: N.Expression): void {
    eachPart(root, (node) => {
      if (node.kind === 'Variable') this.use(node)?.reads.push(node);
      else if (node.kind === 'Call') this.call(node);
    });
  }

  private suggest(name: string, candidates: Iterable<string>) {
    return this.names.faults.size < MAX_SUGGESTIONS ? closest(name, candidates) : undefined;
  }

  private undefinedName(
    at: Span,
    message: Message,
    meant: string | undefined,
    advice?: Message,
  ): Problem {
    if (meant === undefined) return error('undefined-name', at, message, advice);
    return {
      ...error('undefined-name', at, message, say('didYouMean', { word: quote(meant) })),
      suggestion: { start: at.start, end: at.end, text: meant },
    };
  }

  private use(node: N.Variable): Binding | undefined {
    const binding = this.visible.get(node.name);
    if (binding) {
      this.names.bindingOf.set(node, binding);
      if (this.closed.has(binding)) binding.outlivesBlock = true;
    }
    if (!this.checkName(node) || binding) return binding;
    const name = quote(node.name);
    const assigns = this.program.semantics.scope === 'function';
    const elsewhere =
      this.names.faults.size < MAX_SUGGESTIONS &&
      this.names.bindings.some((other) => other.name === node.name && other.owner !== this.owner);
    const advice = elsewhere ? say('ownVariables') : assigns ? undefined : say('declareFirst');
    const meant = this.suggest(node.name, this.visible.keys());
    this.badName(
      node,
      this.undefinedName(
        node.inner ?? node,
        say(assigns ? 'neverAssigned' : 'undeclared', { name }),
        meant,
        advice,
      ),
    );
    return undefined;
  }

  private call(node: N.Call): void {
    const { functions, faults, blocking, calls } = this.names;
    const fn = functions.get(node.name);
    const name = quote(node.name);
    calls.push(node);
    if (!fn) {
      const { start }: Span = node.inner ?? node;
      const meant = this.suggest(
        node.name,
        [...functions.values()].filter(({ main }) => !main).map((other) => other.name),
      );
      this.badName(
        node,
        this.undefinedName(
          { start, end: start + node.name.length },
          say('unknownFunction', { name }),
          meant,
        ),
      );
    } else if (fn.parameters.length !== node.args.length) {
      const problem = error(
        'argument-count',
        node,
        say('argumentCount', { name, wanted: fn.parameters.length, given: node.args.length }),
      );
      if (this.program.semantics.typing === 'static') blocking.push(problem);
      else faults.set(node, problem);
    } else this.checkName(node);
  }
}

/** One for each mistake, however many times its name is used. */
export const distinctFaults = ({ faults, repeatedFaults }: Names): Problem[] =>
  [...faults].flatMap(([node, fault]) => (repeatedFaults.has(node) ? [] : fault));

export const resolveNames = (program: N.Program): Names => new Resolver(program).run();
