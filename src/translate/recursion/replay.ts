import type { CallGraph } from '../../analysis/call-graph.js';
import { Changes } from '../../analysis/changes.js';
import type * as N from '../../model/elaborated.js';
import { assignedIn, codeOf, countReads, isAllocation, variablesIn } from '../../model/queries.js';
import { rewriteBlocks, withBody } from '../../model/rewrite.js';
import { expressionsOf, someExpression, somePart, someStatement } from '../../model/walk.js';

const isStore = ({ kind }: N.Statement) => kind === 'Store';

/** Runs parts of a function again, to get back values that a stack would have kept. */
export class Replay {
  private readonly changes: Changes;

  constructor(
    program: N.Program,
    private readonly graph: CallGraph,
    name: string,
  ) {
    const reached = this.reachedFrom(name);
    this.changes = new Changes(reached, { program: withBody(program, reached) });
  }

  private reachedFrom(name: string): N.FunctionDefinition[] {
    return [...this.graph.reachableFrom([name])].map((it) => this.graph.functions.get(it)!);
  }

  private isRepeatablePart = (node: N.Expression): boolean =>
    node.kind !== 'Read' &&
    !isAllocation(node) &&
    (node.kind === 'Call' || !this.changes.affectOperation(node));

  /** Whether it gives the same value at any time in the recursion, and does nothing else. */
  isRepeatable = (node: N.Expression): boolean =>
    !somePart(
      node,
      (part) =>
        !this.isRepeatablePart(part) ||
        (part.kind === 'Call' &&
          this.reachedFrom(part.name).some(
            ({ body }) =>
              someStatement(body, (it) => isStore(it) || it.kind === 'Print') ||
              someExpression(body, (it) => !this.isRepeatablePart(it)),
          )),
    );

  onlyComputes = (code: readonly N.Statement[]): boolean =>
    !someStatement(
      code,
      (node) =>
        isStore(node) || node.kind === 'Print' || !expressionsOf(node).every(this.isRepeatable),
    );

  /**
   * As much of `code` as gives the wanted variables their values, if that can be run again. `wanted`
   * becomes what is needed before it.
   */
  before(code: readonly N.Statement[], wanted: Set<string>): N.Statement[] | undefined {
    const kept: N.Statement[] = [];
    for (const node of codeOf(code).reverse()) {
      if (![...assignedIn([node])].some((name) => wanted.has(name))) continue;
      if (!this.onlyComputes([node])) return undefined;
      if (node.kind === 'Assign') wanted.delete(node.target.name);
      for (const name of countReads([node]).keys()) wanted.add(name);
      kept.unshift(node);
    }
    return rewriteBlocks(kept, codeOf);
  }
}

/** The variables whose values from before the code it may use. */
export function inputsOf(code: readonly N.Statement[]): Set<string> {
  const inputs = new Set<string>();
  for (const node of code.toReversed()) {
    if (node.kind === 'Assign') inputs.delete(node.target.name);
    const used =
      node.kind === 'If'
        ? node.branches.flatMap(({ test, body }) => [
            ...inputsOf(body),
            ...(test ? variablesIn(test) : []),
          ])
        : countReads([node]).keys();
    for (const name of used) inputs.add(name);
  }
  return inputs;
}
