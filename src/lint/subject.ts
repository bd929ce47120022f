import { MAX_ADVISED } from '../analysis/advice/advise.js';
import type { Corrections } from '../analysis/advice/correction.js';
import { Corrector, type Approval, type Finding } from '../analysis/advice/corrector.js';
import { Written } from '../analysis/advice/written.js';
import { analyze, type Analysis } from '../analysis/analyze.js';
import { CallGraph } from '../analysis/call-graph.js';
import { inferTypes, type Typed } from '../analysis/infer/infer-types.js';
import { Lines } from '../diagnostics/lines.js';
import type { Language } from '../languages/language.js';
import type * as N from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import { functionsOf } from '../model/queries.js';
import type { Span } from '../model/span.js';
import { FALSE, TRUE } from '../model/type.js';
import { bodiesOf, eachExpression, eachStatement, expressionsOf } from '../model/walk.js';

/** What translating a program into some targets would warn of or refuse. */
export type PortabilityCheck = (program: N.Program, language: Language) => Problem[];

/** One program, and what the rules need to know of it. */
export class Subject {
  readonly analysis: Analysis;
  readonly lines: Lines;
  /** As written, in source order. */
  readonly statements: N.Statement[] = [];
  /** As written, each before its operands. */
  readonly expressions: N.Expression[] = [];
  private allBlocks?: (readonly N.Statement[])[];
  private corrector?: Corrector;
  private indexed?: Written;
  private misused?: Set<string>;
  private advised = 0;
  private tests?: Map<number, number>;
  private inferred?: Typed & { statements: N.Statement[]; expressions: N.Expression[] };

  constructor(
    readonly source: string,
    readonly program: N.Program,
    readonly language: Language,
    readonly checkPortability?: PortabilityCheck,
    /** A correction being tried out, whose own findings need none. */
    readonly isTrial = false,
  ) {
    this.analysis = analyze(program, { origin: isTrial ? undefined : { source, language } });
    this.lines = new Lines(source);
    eachStatement(program.body, (node) => this.statements.push(node));
    eachExpression(program.body, (node) => this.expressions.push(node));
  }

  /** Gives a finding the first of its corrections that works. */
  advise<Found extends Finding>(
    found: Found,
    corrections: (written: Written) => Corrections,
    approves?: Approval,
  ): Found {
    if (this.isTrial || ++this.advised > MAX_ADVISED) return found;
    this.corrector ??= new Corrector(this.written);
    return this.corrector.advise(found, corrections(this.written), approves);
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

  get blocks(): (readonly N.Statement[])[] {
    return (this.allBlocks ??= [this.program.body, ...this.statements.flatMap(bodiesOf)]);
  }

  /**
   * The elaborated program with its types, less the expressions that known values rule out. Absent if
   * it cannot start. It costs more than all the rules, so each first looks whether it has a use for it.
   */
  get flow(): typeof this.inferred {
    if (this.inferred) return this.inferred;
    const { elaborated } = this.analysis;
    if (!elaborated) return undefined;
    const { program, facts } = inferTypes(elaborated, { inPlace: true });
    const [statements, expressions]: [N.Statement[], N.Expression[]] = [[], []];
    eachStatement(program.body, (node) => statements.push(node));
    eachExpression(program.body, (node) => facts.unreached.has(node) || expressions.push(node));
    return (this.inferred = { program, facts, statements, expressions });
  }

  get uncalledFunctions(): N.FunctionDefinition[] {
    if (this.functions.length === 0) return [];
    const called = new CallGraph(this.program).reachableFrom(
      functionsOf(this.program)
        .filter(({ main }) => main)
        .map(({ name }) => name),
    );
    return this.functions.filter(({ name }) => !called.has(name));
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
    return (
      this.analysis.names.bindingOf.get(variable)?.reads.some(({ start }) => start >= end) ?? false
    );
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
