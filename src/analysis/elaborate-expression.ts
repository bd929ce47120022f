import * as build from '../model/build.js';
import { reserveNode } from '../model/heap.js';
import type * as N from '../model/nodes.js';
import { isComparison, isCondition, isLogic } from '../model/queries.js';
import { mapOperands } from '../model/rewrite.js';
import type { Semantics } from '../model/semantics.js';
import type { StaticType } from './check-types.js';
import type { Names } from './resolve-names.js';

export interface Context {
  semantics: Semantics;
  names: Names;
  types: ReadonlyMap<N.Expression, StaticType>;
  float32: boolean;
}

/** Rewrites expressions so that each node has one meaning, whatever language it came from. */
export class ExpressionElaborator {
  constructor(private readonly context: Context) {}

  /** Where truth is a number, a condition used as a value becomes 1 or 0. */
  value = (node: N.Expression): N.Expression => {
    const result = this.rounded(this.explicit(node), this.context.types.get(node));
    return this.context.semantics.truth === 'number' && isCondition(node)
      ? build.unary('toNumber', result)
      : result;
  };

  condition = (node: N.Expression): N.Expression => {
    const { typing, truth } = this.context.semantics;
    const result = this.explicit(node);
    if (typing === 'static' || isCondition(node) || node.kind === 'Boolean') return result;
    return build.unary(truth === 'number' ? 'nonzero' : 'truthy', result);
  };

  /** A value on its way to becoming text. */
  shown = (node: N.Expression): N.Expression => {
    const rounds = this.context.float32 && this.context.types.get(node) === 'float';
    return rounds ? build.unary('float32Text', this.value(node)) : this.value(node);
  };

  printed = (node: N.Expression): N.Expression =>
    this.context.semantics.words && isCondition(node) ? this.condition(node) : this.shown(node);

  rounded(node: N.Expression, type: StaticType | undefined): N.Expression {
    const computed = node.kind === 'Number' || node.kind === 'Binary' || node.kind === 'Read';
    return this.context.float32 && type === 'float' && computed
      ? build.unary('float32', node)
      : node;
  }

  variable(node: N.Variable): N.Variable | N.Fail {
    const { faults, bindingOf } = this.context.names;
    const fault = faults.get(node);
    return fault
      ? build.fail(fault)
      : build.variable(bindingOf.get(node)!.unique, node.inner ?? node);
  }

  private explicit(node: N.Expression): N.Expression {
    reserveNode();
    switch (node.kind) {
      case 'Number':
        return build.number(node.value, node);
      case 'Text':
        return build.text(node.value, node);
      case 'Variable':
        return this.variable(node);
      case 'Unary':
        return this.unary(node);
      case 'Binary':
        return this.binary(node);
      case 'Call': {
        const fault = this.context.names.faults.get(node);
        return fault ? build.fail(fault) : build.call(node.name, node.args.map(this.value), node);
      }
      default:
        return { ...mapOperands(node, this.value), spelling: undefined, inner: undefined };
    }
  }

  private unary(node: N.Unary): N.Expression {
    const { operator, operand, start, end } = node;
    if (operator === 'negate' && operand.kind === 'Number')
      return build.number(-operand.value, node);
    const inner = operator === 'not' ? this.condition(operand) : this.value(operand);
    return {
      kind: 'Unary',
      start,
      end,
      operator,
      operand: inner,
      int32: this.context.types.get(node) === 'int',
    };
  }

  private binary(node: N.Binary): N.Binary {
    const type = this.context.types.get(node);
    let { operator } = node;
    if (operator === 'plus' && type !== undefined) operator = type === 'string' ? 'join' : 'add';
    if (operator === 'divide' && type === 'int') operator = 'quotient';
    const operand = isLogic(operator)
      ? this.condition
      : operator === 'join'
        ? this.shown
        : this.value;
    const result = build.binary(operator, operand(node.left), operand(node.right), node);
    if (type === 'int' && !isComparison(operator)) result.int32 = true;
    return result;
  }
}
