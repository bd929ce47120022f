import { Lines } from '../diagnostics/lines.js';
import type { Language } from '../languages/language.js';
import { phrasesOf, type Phrases } from '../languages/phrases.js';
import type * as N from '../model/nodes.js';
import type { Edit } from '../model/problem.js';
import { holdsText, isLoop } from '../model/queries.js';
import type { Span } from '../model/span.js';
import { bodiesOf, eachPart, eachStatement, expressionsOf, operandsOf } from '../model/walk.js';
import type { StaticType } from './check-types.js';
import { targetsOf, type Names } from './resolve-names.js';

export interface Origin {
  source: string;
  language: Language;
}

export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });

function declaredBy(node: N.Statement): N.Variable[] {
  if (node.kind === 'Function') return node.parameters.map(({ target }) => target);
  return node.kind === 'Declare' ? node.declarators.map(({ target }) => target) : [];
}

/** A program beside its text: what surrounds each node, and how to write in the student's words. */
export class Written {
  readonly source: string;
  readonly language: Language;
  readonly phrases: Phrases;
  readonly lines: Lines;
  readonly statements: N.Statement[] = [];
  private readonly parents = new Map<N.Expression, N.Expression>();
  private readonly homes = new Map<N.Expression, N.Statement>();
  private readonly outers = new Map<N.Statement, N.Statement>();

  constructor(
    { source, language }: Origin,
    readonly program: N.Program,
    readonly names: Names,
    readonly types: ReadonlyMap<N.Expression, StaticType>,
  ) {
    [this.source, this.language, this.phrases] = [source, language, phrasesOf(language)];
    this.lines = new Lines(source);
    eachStatement(program.body, (statement) => {
      this.statements.push(statement);
      for (const inner of bodiesOf(statement).flat()) this.outers.set(inner, statement);
      const roots = [
        ...declaredBy(statement),
        ...targetsOf(statement),
        ...expressionsOf(statement),
      ];
      for (const root of roots)
        eachPart(root, (node) => {
          this.homes.set(node, statement);
          for (const operand of operandsOf(node)) this.parents.set(operand, node);
        });
    });
  }

  get expressions(): N.Expression[] {
    return [...this.homes.keys()];
  }

  parentOf(node: N.Expression): N.Expression | undefined {
    return this.parents.get(node);
  }

  statementOf(node: N.Expression): N.Statement {
    return this.homes.get(node)!;
  }

  /** The statement itself, then each around it, its function aside. */
  pathOf(statement: N.Statement): N.Statement[] {
    const outer = this.outers.get(statement);
    return outer && outer.kind !== 'Function' ? [statement, ...this.pathOf(outer)] : [statement];
  }

  /** The innermost one that it is, or is in. */
  loopOf(statement: N.Statement): N.Loop | undefined {
    return this.pathOf(statement).find(isLoop);
  }

  /** The last operation of the chain that starts with this one and goes on, outside parentheses, as long as `goesOn` says. */
  endOfChain(first: N.Binary, goesOn: (next: N.Binary) => boolean): N.Binary {
    const next = first.inner ? undefined : this.parentOf(first);
    return next?.kind === 'Binary' && next.left === first && goesOn(next)
      ? this.endOfChain(next, goesOn)
      : first;
  }

  ownerOf(node: N.Expression): N.FunctionDefinition | undefined {
    const outermost = this.pathOf(this.statementOf(node)).at(-1)!;
    const owner = this.outers.get(outermost) ?? outermost;
    return owner.kind === 'Function' ? owner : undefined;
  }

  /** The value that the statement of a variable's declaration or assignment gives it. */
  valueGiven(target: N.Variable): N.Expression | undefined {
    const statement = this.statementOf(target);
    if (statement.kind === 'Declare')
      return statement.declarators.find((it) => it.target === target)?.value;
    return statement.kind === 'Assign' && statement.target === target ? statement.value : undefined;
  }

  lineOf({ start }: Span): number {
    return this.lines.lineOf(start);
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  /** Its text, in parentheses if it has an operator of its own. */
  operand(node: N.Expression): string {
    const isBare = node.kind === 'Binary' && !node.inner && !this.phrases.prefix;
    return isBare ? `(${this.textOf(node)})` : this.textOf(node);
  }

  /** Puts an operation in the place of a node, in parentheses if it becomes an operand. */
  replaceWithOperation(node: N.Expression, text: string): Edit {
    const parent = this.parentOf(node)?.kind;
    const isOperand = (parent === 'Binary' || parent === 'Unary') && !node.inner;
    return replace(node.inner ?? node, isOperand ? `(${text})` : text);
  }

  operation(left: string, sign: string, right: string): string {
    return this.phrases.prefix ? `${sign} ${left} ${right}` : `${left} ${sign} ${right}`;
  }

  /** With the `;` after it, which not every reader counts as its own. */
  replaceStatement(statement: N.Statement, ...code: string[]): Edit {
    const end = statement.end + (this.source[statement.end] === ';' ? 1 : 0);
    const indentation = this.indentationOf(statement);
    const separator = indentation === undefined ? ' ' : this.lineBreak + indentation;
    return replace({ start: statement.start, end }, code.join(separator));
  }

  insertBefore(statement: Span, code: string): Edit {
    const indentation = this.indentationOf(statement);
    const start = statement.start - (indentation?.length ?? 0);
    const text = indentation === undefined ? `${code} ` : indentation + code + this.lineBreak;
    return { start, end: start, text };
  }

  insertAfter(statement: N.Statement, code: string): Edit {
    const line = this.lines.lineOf(statement.end);
    const indentation = this.indentationOf(statement);
    if (indentation === undefined)
      return { start: statement.end, end: statement.end, text: ` ${code}` };
    const start = this.lines.startOf(line + 1);
    return { start, end: start, text: indentation + code + this.lineBreak };
  }

  /** With its line, if it has one to itself. */
  remove(statement: N.Statement): Edit {
    const edit = this.replaceStatement(statement);
    const line = this.lineOf(statement);
    return this.lines.textOf(line).trim() === this.textOf(edit)
      ? replace({ start: this.lines.startOf(line), end: this.lines.startOf(line + 1) }, '')
      : edit;
  }

  /** Up to its closing parenthesis. */
  headerOf(fn: N.FunctionDefinition): Span {
    const last = fn.parameters.at(-1) ?? fn.nameSpan;
    return { start: fn.start, end: this.source.indexOf(')', last.end) + 1 };
  }

  /** The values that a variable is given; of anything else, the expression itself. */
  sourcesOf(node: N.Expression): N.Expression[] {
    const binding = node.kind === 'Variable' ? this.names.bindingOf.get(node) : undefined;
    if (!binding) return [node];
    const targets = new Set([binding.declaration, ...binding.writes]);
    return [...targets].flatMap((target) => {
      const loop = this.statementOf(target);
      return loop.kind === 'For' && loop.init.target === target
        ? loop.init.value
        : (this.valueGiven(target) ?? []);
    });
  }

  /** Whether a variable is typed in. */
  isAnswer(node: N.Expression): boolean {
    const binding = node.kind === 'Variable' ? this.names.bindingOf.get(node) : undefined;
    return (binding ? [binding.declaration, ...binding.writes] : []).some(
      (it) => this.statementOf(it).kind === 'Input' || this.valueGiven(it)?.kind === 'Read',
    );
  }

  /** Whether it is printed as it is, and not calculated with. */
  isShown = (read: N.Expression): boolean => {
    const parent = this.parentOf(read);
    return this.statementOf(read).kind === 'Print' && (!parent || holdsText(parent));
  };

  /** An answer that is at most printed, a greeting aside, may be what a faulty line lacks. */
  get hasUnusedAnswer(): boolean {
    return this.names.bindings.some(
      ({ name, declaration, reads }) =>
        (reads.length === 0 || (!/nome|name/i.test(name) && reads.every(this.isShown))) &&
        this.isAnswer(declaration),
    );
  }

  /** A name like this one that nothing in the program has. */
  freshName(name: string): string {
    const { bindings, functions } = this.names;
    const taken = new Set([...bindings.map((it) => it.name), ...functions.keys()]);
    let fresh = name;
    for (let serial = 2; taken.has(fresh); serial++) fresh = `${name}${serial}`;
    return fresh;
  }

  private get lineBreak(): string {
    return /\r\n?|\n/.exec(this.source)?.[0] ?? '\n';
  }

  private indentationOf(node: Span): string | undefined {
    const before = this.source.slice(this.lines.startOf(this.lineOf(node)), node.start);
    return before.trim() === '' ? before : undefined;
  }
}
