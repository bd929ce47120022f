import { analyze, type Analysis } from '../analysis/analyze.js';
import { clashesIn, type Clash } from '../analysis/clashes.js';
import { Flow, type Inferred } from '../analysis/flow.js';
import type { Binding } from '../analysis/resolve-names.js';
import { Written } from '../analysis/written.js';
import type * as Corrections from '../corrections/index.js';
import { Lines } from '../diagnostics/lines.js';
import type { Language } from '../languages/language.js';
import { addTo } from '../model/groups.js';
import type * as N from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import { functionsOf, keyOf } from '../model/queries.js';
import { contains, type Span } from '../model/span.js';
import { FALSE, TRUE } from '../model/type.js';
import { bodiesOf, eachExpression, eachStatement, expressionsOf } from '../model/walk.js';
import { isBareDeclaration, writesByBinding, type Write } from './writes.js';

/** What translating a program into some targets would warn of or refuse. */
export type PortabilityCheck = (program: N.Program, language: Language) => Problem[];

/** The module of corrections. Whoever wants hints and fixes loads it and hands it in. */
export type Advisers = typeof Corrections;

export interface SubjectSettings {
  checkPortability?: PortabilityCheck;
  advisers?: Advisers;
}

type Node = N.Statement | N.Expression;

/** One program, and what the rules need to know of it. */
export class Subject {
  readonly analysis: Analysis;
  readonly lines: Lines;
  /** As written, in source order. */
  readonly statements: N.Statement[] = [];
  /** Each rule wants a few kinds, and going through all nodes for each was most of what the rules took. */
  private readonly byKind = new Map<string, Node[]>();
  private allBlocks?: (readonly N.Statement[])[];
  private corrector?: Corrections.Corrector;
  private allWrites?: Map<Binding, Write[]>;
  private indexed?: Written;
  private remainders?: Set<string>;
  private misused?: Set<string>;
  private advised = 0;
  private tests?: Map<number, number>;
  private readonly future: Flow;
  /** What keeps the program from starting. */
  readonly blocking: Problem[];
  readonly checkPortability?: PortabilityCheck;
  readonly advisers?: Advisers;

  constructor(
    readonly source: string,
    readonly program: N.Program,
    readonly language: Language,
    { checkPortability, advisers }: SubjectSettings = {},
  ) {
    [this.checkPortability, this.advisers] = [checkPortability, advisers];
    this.analysis = analyze(program);
    this.future = new Flow(program, this.analysis);
    this.lines = new Lines(source);
    eachStatement(program.body, (node) => {
      this.statements.push(node);
      addTo(this.byKind, node.kind, node);
    });
    eachExpression(program.body, (node) =>
      addTo(this.byKind, node.kind === 'Binary' ? node.operator : node.kind, node),
    );
    const { problems, names, mismatches } = this.analysis;
    this.blocking =
      advisers && problems.length + names.faults.size > 0
        ? advisers.advise(this.written, mismatches)
        : problems;
  }

  /** The nodes of each kind in turn, as written. */
  all<Kind extends Exclude<Node['kind'], 'Binary'>>(...kinds: Kind[]): (Node & { kind: Kind })[] {
    return this.listed(kinds) as (Node & { kind: Kind })[];
  }

  /** Of each operator in turn, an operation before its operands. */
  operations(...operators: N.BinaryOperator[]): N.Binary[] {
    return this.listed(operators) as N.Binary[];
  }

  /** Whether the program also takes the remainder of this division, and so knows what it drops. */
  takesRemainderOf(division: N.Binary): boolean {
    const operands = (node: N.Binary) => `${keyOf(node.left)} ${keyOf(node.right)}`;
    this.remainders ??= new Set(this.operations('remainder', 'flooredRemainder').map(operands));
    return this.remainders.has(operands(division));
  }

  get loops(): N.Loop[] {
    return this.all('While', 'For', 'Range');
  }

  private listed(kinds: readonly string[]): Node[] {
    return ([] as Node[]).concat(...kinds.map((kind) => this.byKind.get(kind) ?? []));
  }

  /** Gives a finding the first of its corrections that works. */
  advise<Found extends Corrections.Finding>(
    found: Found,
    corrections: (advisers: Advisers, written: Written) => Corrections.Corrections,
  ): Found {
    const { advisers } = this;
    if (!advisers || ++this.advised > advisers.MAX_ADVISED) return found;
    this.corrector ??= new advisers.Corrector(this.written);
    return this.corrector.advise(found, corrections(advisers, this.written));
  }

  /** Where types are not declared: the operations that fail on every value that can reach them. */
  get typeErrors(): Problem[] {
    return clashesIn(this.program, this.future).map((clash) => this.typeError(clash));
  }

  typeErrorAt(span: Span): Problem | undefined {
    const clash = clashesIn(this.program, this.future).find(({ node }) => contains(span, node));
    return clash && this.typeError(clash);
  }

  private typeError(clash: Clash): Problem {
    return this.advise(clash.problem, ({ forClash }, written) => forClash(written, clash));
  }

  /** It costs a walk of the program, so ask only once something looks wrong. */
  get written(): Written {
    const { names, staticTypes } = this.analysis;
    return (this.indexed ??= new Written(this, this.program, names, staticTypes));
  }

  /** Whether some use of this name is an error, which may be why it seems unused. */
  isMisused(name: string): boolean {
    this.misused ??= new Set([...this.analysis.names.faults.keys()].map((node) => node.name));
    return this.misused.has(name);
  }

  get writes(): ReadonlyMap<Binding, Write[]> {
    return (this.allWrites ??= writesByBinding(this.statements, this.analysis.names));
  }

  writesOf(variable: N.Variable): Write[] {
    const binding = this.analysis.names.bindingOf.get(variable);
    return (binding && this.writes.get(binding)) ?? [];
  }

  readsOf(variable: N.Variable): readonly N.Variable[] {
    return this.analysis.names.bindingOf.get(variable)?.reads ?? [];
  }

  /** What a variable is given, if that is in one place only, a bare declaration aside. */
  onlyValueOf(node: N.Expression): N.Expression | undefined {
    if (node.kind !== 'Variable' || this.analysis.names.bindingOf.get(node)?.role === 'parameter')
      return undefined;
    const [only, second] = this.writesOf(node).filter((it) => !isBareDeclaration(it));
    return second ? undefined : only?.value;
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  get blocks(): (readonly N.Statement[])[] {
    return (this.allBlocks ??= [this.program.body, ...this.statements.flatMap(bodiesOf)]);
  }

  /** It costs more than all the rules, so each first looks whether it has a use for it. */
  get flow(): Inferred | undefined {
    return this.future.inferred;
  }

  get uncalledFunctions(): N.FunctionDefinition[] {
    return this.future.uncalledFunctions;
  }

  /** The outcome that a test, as it was written, is known to have. */
  outcomeOf(test: N.Expression): boolean | undefined {
    this.tests ??= new Map(
      this.flow?.statements.flatMap((node) =>
        node.kind === 'If' || node.kind === 'While'
          ? expressionsOf(node).map((it) => [it.start, it.type!.bits])
          : [],
      ),
    );
    const bits = this.tests.get(test.start);
    return bits === TRUE ? true : bits === FALSE ? false : undefined;
  }

  readsAfter(variable: N.Variable, { end }: Span): boolean {
    return this.readsOf(variable).some(({ start }) => start >= end);
  }

  get functions(): N.FunctionDefinition[] {
    return functionsOf(this.program).filter(({ main }) => !main);
  }

  /** The part of a statement that is on its first line. */
  headOf({ start, end }: Span): Span {
    const line = this.lines.lineOf(start);
    return {
      start,
      end: Math.min(end, this.lines.startOf(line) + this.lines.textOf(line).trimEnd().length),
    };
  }

  /** The blanks before a place, if nothing else is before it on its line. */
  indentationAt(offset: number): string | undefined {
    let start = offset;
    while (start > 0 && ' \t\u00a0'.includes(this.source[start - 1]!)) start--;
    return start === 0 || /[\r\n]/.test(this.source[start - 1]!)
      ? this.source.slice(start, offset)
      : undefined;
  }
}
