import { walkBackward } from '../../analysis/backward.js';
import { CallGraph } from '../../analysis/call-graph.js';
import { LayeredSet } from '../../analysis/layered-set.js';
import type * as N from '../../model/elaborated.js';
import {
  isComparison,
  isLogic,
  isOperation,
  isOrdering,
  isShortCircuit,
  parameterNames,
} from '../../model/queries.js';
import { isOnly, mayBe, NUMBER, TEXT } from '../../model/type.js';
import { expressionsOf, operandsOf } from '../../model/walk.js';

/** The variables that must hold numbers at some point, for the program to run to its end. */
type Needed = LayeredSet;

/** Walks each function backwards, and carries the need for a number to where the value comes from. */
export class NumberNeeds {
  /** The reads and the `+`s whose values must be numbers. */
  readonly numeric = new Set<N.Expression>();
  private readonly parameters = new Map<string, boolean[]>();
  private readonly ordersTexts: boolean;

  constructor(program: N.Program) {
    this.ordersTexts = program.semantics.ordersTexts;
    for (const fn of new CallGraph(program).calleesFirst) {
      const needed = walkBackward(fn.body, {
        ways: 'every',
        beforeTest: (test, names) => this.expression(test, false, names),
        beforeStatement: (node, names) => this.statement(node, names),
      });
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
        isShortCircuit(node) && at > 0 ? new LayeredSet() : needed,
      ),
    );
  }

  private statement(node: N.Statement, needed: Needed): void {
    if (node.kind === 'Assign')
      this.expression(node.value, needed.delete(node.target.name), needed);
    else
      expressionsOf(node).forEach((it, at) =>
        this.expression(it, node.kind === 'Store' && at === 1, needed),
      );
  }
}
