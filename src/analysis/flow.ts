import type * as N from '../model/nodes.js';
import { functionsOf } from '../model/queries.js';
import { eachExpression, eachStatement } from '../model/walk.js';
import type { Analysis } from './analyze.js';
import { CallGraph } from './call-graph.js';
import { inferTypes, type Typed } from './infer/infer-types.js';

export type Inferred = Typed & { statements: N.Statement[]; expressions: N.Expression[] };

/** What can happen when a program runs. Each part is worked out when it is first asked for. */
export class Flow {
  private known?: Inferred;

  constructor(
    private readonly program: N.Program,
    private readonly analysis: Analysis,
  ) {}

  /** The elaborated program with its types, less the expressions that known values rule out. Absent if it cannot start. */
  get inferred(): Inferred | undefined {
    if (this.known) return this.known;
    const { elaborated } = this.analysis;
    if (!elaborated) return undefined;
    const { program, facts } = inferTypes(elaborated, { inPlace: true });
    const [statements, expressions]: [N.Statement[], N.Expression[]] = [[], []];
    eachStatement(program.body, (node) => statements.push(node));
    eachExpression(program.body, (node) => facts.unreached.has(node) || expressions.push(node));
    return (this.known = { program, facts, statements, expressions });
  }

  get uncalledFunctions(): N.FunctionDefinition[] {
    const all = functionsOf(this.program);
    if (all.every(({ main }) => main)) return [];
    const called = new CallGraph(this.program).reachableFrom(
      all.filter(({ main }) => main).map(({ name }) => name),
    );
    return all.filter(({ name, main }) => !main && !called.has(name));
  }
}
