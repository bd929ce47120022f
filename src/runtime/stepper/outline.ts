import { Lines } from '../../diagnostics/lines.js';
import type * as N from '../../model/elaborated.js';
import { isTemporary } from '../../model/names.js';
import { functionsOf, givesValue, isTrivia, variablesOf } from '../../model/queries.js';
import type { Span } from '../../model/span.js';

export interface FunctionOutline {
  givesValue: boolean;
  /** The user's variables. */
  keys: string[];
  /** Where each variable can be used. One that is not listed can be used anywhere. */
  scopes: Map<string, Span[]>;
}

const checksStep = ({ body: [first] }: N.Branch): boolean =>
  first?.kind === 'Evaluate' &&
  first.value.kind === 'Fail' &&
  first.value.problem.code === 'invalid-step';

/** What stepping needs to know of an elaborated program before it runs. */
export class Outline {
  readonly lines: Lines;
  private readonly functions = new Map<N.FunctionDefinition, FunctionOutline>();
  private readonly lineByStep = new Map<N.Statement | N.Expression, number>();

  constructor(
    readonly program: N.Program,
    source: string,
  ) {
    this.lines = new Lines(source);
    for (const fn of functionsOf(program)) {
      const keys = [...variablesOf(fn)].filter((name) => !isTemporary(name));
      const outline = { givesValue: givesValue(fn), keys, scopes: new Map() };
      this.functions.set(fn, outline);
      this.visit(fn, outline);
    }
  }

  of(fn: N.FunctionDefinition): FunctionOutline {
    return this.functions.get(fn)!;
  }

  /** Nothing for a step that the user did not write. */
  lineOf(step: N.Statement | N.Expression): number | undefined {
    return this.lineByStep.get(step);
  }

  /** The first line with code, from this one on. */
  codeLineFrom(line: number): number | undefined {
    let first = Infinity;
    for (const it of this.lineByStep.values()) if (it >= line && it < first) first = it;
    return first < Infinity ? first : undefined;
  }

  private visit(block: Span & { body: N.Statement[] }, outline: FunctionOutline): void {
    for (const node of block.body) {
      if (node.kind === 'If')
        for (const branch of node.branches) {
          if (branch.test && !checksStep(branch)) this.addStep(branch.test);
          this.visit(branch, outline);
        }
      else if (node.kind === 'While') {
        this.addStep(node.test);
        this.visit(node, outline);
      } else if (!isTrivia(node)) this.addStep(node);
      if (node.kind === 'Assign' && node.declares && this.program.semantics.scope === 'block') {
        const { name } = node.target;
        if (!outline.scopes.has(name)) outline.scopes.set(name, []);
        outline.scopes.get(name)!.push({ start: node.start, end: block.end });
      }
    }
  }

  private addStep(step: N.Statement | N.Expression): void {
    if (step.end > 0) this.lineByStep.set(step, this.lines.lineOf(step.start));
  }
}
