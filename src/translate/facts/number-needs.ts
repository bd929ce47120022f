import { CallGraph } from '../../analysis/call-graph.js';
import type * as N from '../../model/nodes.js';
import {
  isComparison,
  isLogic,
  isOperation,
  isOrdering,
  isShortCircuit,
  isStop,
  parameterNames,
} from '../../model/queries.js';
import { isOnly, mayBe, NUMBER, TEXT } from '../../model/type.js';
import { expressionsOf, operandsOf } from '../../model/walk.js';

/** The variables that must hold numbers at some point, for the program to run to its end. */
type Needed = Set<string>;

const common = (a: Needed, b: Needed): Needed => new Set([...a].filter((name) => b.has(name)));

/** Walks each function backwards, and carries the need for a number to where the value comes from. */
export class NumberNeeds {
  /** The reads and the `+`s whose values must be numbers. */
  readonly numeric = new Set<N.Expression>();
  private readonly parameters = new Map<string, boolean[]>();
  /** Kept between visits of a loop, so that nested loops do not take exponential time. */
  private readonly heads = new Map<N.While, Needed>();

  private readonly ordersTexts: boolean;

  constructor(program: N.Program) {
    this.ordersTexts = program.semantics.ordersTexts;
    for (const fn of new CallGraph(program).calleesFirst) {
      const needed = this.block(fn.body, new Set(), new Set());
      this.parameters.set(
        fn.name,
        parameterNames(fn).map((name) => needed.has(name)),
      );
    }
  }

  private needsNumber(node: N.Expression, at: number, givesNumber: boolean): boolean {
    if (node.kind === 'Index') return at === 1;
    if (node.kind === 'Call') return this.parameters.get(node.name)?.[at] ?? false;
    if (node.kind === 'Unary') return node.operator === 'negate' || node.operator === 'nonzero';
    if (node.kind !== 'Binary') return false;
    const { operator } = node;
    if (operator === 'plus') return givesNumber;
    if (isOrdering(operator))
      return !this.ordersTexts || isOnly(operandsOf(node)[1 - at]!.type, NUMBER);
    return operator !== 'join' && !isComparison(operator) && !isLogic(operator);
  }

  private expression(node: N.Expression, isNumber: boolean, needed: Needed): void {
    if (node.kind === 'Variable' && isNumber && mayBe(node.type, TEXT)) needed.add(node.name);
    if (node.kind === 'Read' || isOperation(node, 'plus'))
      this.numeric[isNumber ? 'add' : 'delete'](node);
    operandsOf(node).forEach((operand, at) =>
      this.expression(
        operand,
        this.needsNumber(node, at, isNumber),
        isShortCircuit(node) && at > 0 ? new Set() : needed,
      ),
    );
  }

  private loop(node: N.While, after: Needed): Needed {
    let head = this.heads.get(node);
    for (let size = -1; size !== head?.size;) {
      size = head?.size ?? -1;
      const next = head
        ? common(after, this.block(node.body, new Set(head), after))
        : new Set(after);
      this.expression(node.test, false, next);
      head = head ? common(head, next) : next;
    }
    this.heads.set(node, head);
    return new Set(head);
  }

  private branches({ branches }: N.If, after: Needed, afterLoop: Needed): Needed {
    return branches.reduceRight((otherwise, { test, body }) => {
      const taken = this.block(body, new Set(after), afterLoop);
      if (!test) return taken;
      const needed = common(taken, otherwise);
      this.expression(test, false, needed);
      return needed;
    }, after);
  }

  private block(body: readonly N.Statement[], needed: Needed, afterLoop: Needed): Needed {
    for (const node of body.toReversed()) {
      if (node.kind === 'While') needed = this.loop(node, needed);
      else if (node.kind === 'If') needed = this.branches(node, needed, afterLoop);
      else if (node.kind === 'Break') needed = new Set(afterLoop);
      else if (node.kind === 'Assign')
        this.expression(node.value, needed.delete(node.target.name), needed);
      else {
        if (node.kind === 'Return' || isStop(node)) needed = new Set();
        expressionsOf(node).forEach((it, at) =>
          this.expression(it, node.kind === 'Store' && at === 1, needed),
        );
      }
    }
    return needed;
  }
}
