import { quote, say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import { INT_MAX } from '../../model/limits.js';
import type * as N from '../../model/nodes.js';
import { isComparison, isCondition, isLogic, isOperation } from '../../model/queries.js';
import { mapBodies, mapExpressions, mapList, mapOperands } from '../../model/rewrite.js';
import { refuse, type Context } from '../context.js';
import { isText, joined, piecesOf } from '../rewriting/pieces.js';

/** A whole number serves as a `float` wherever one is wanted, so only two together need a point. */
const withoutPoint = (node: N.NumberLiteral): N.NumberLiteral =>
  node.float && Number.isInteger(node.value) && Math.abs(node.value) <= INT_MAX
    ? build.number(node.value, node)
    : node;

const isFloat = (node: N.Expression): boolean | undefined =>
  node.kind === 'Number' ? node.float : node.kind === 'Unary' && isFloat(node.operand);

/** Writes the explicit nodes of an elaborated program as the ones that the target's reader would build. */
export class Speller {
  private readonly truthIsNumber: boolean;

  constructor(private readonly context: Context) {
    this.truthIsNumber = context.target.semantics.truth === 'number';
  }

  block = (body: N.Statement[]): N.Statement[] => mapList(body, (node) => this.statement(node));

  private statement(node: N.Statement): N.Statement {
    const { block, value, test } = this;
    switch (node.kind) {
      case 'If':
      case 'While':
        return mapBodies(mapExpressions(node, test), block);
      case 'For':
        return {
          ...node,
          init: this.statement(node.init) as N.Assign,
          test: test(node.test),
          step: this.statement(node.step) as N.Assign,
          body: block(node.body),
        };
      case 'Range':
        return {
          ...node,
          from: node.from && value(node.from),
          to: value(node.to),
          body: block(node.body),
        };
      case 'Declare':
        return {
          ...node,
          declarators: node.declarators.map((it) => ({
            target: it.target,
            value: it.value && value(it.value),
            size: it.size && value(it.size),
            elements: it.elements?.map(value),
          })),
        };
      case 'Print':
        return { ...node, parts: this.printed(node) };
      case 'Return':
        return node.value || this.context.profile.declarations === 'typed'
          ? mapExpressions(node, value)
          : { ...node, value: build.nothing(node) };
      case 'Assign':
      case 'Store': {
        if (node.value.kind !== 'Read' || this.context.profile.readsInExpressions)
          return mapExpressions(node, value);
        const target =
          node.kind === 'Assign' ? node.target : build.index(value(node.array), value(node.index));
        return { kind: 'Input', start: node.start, end: node.end, targets: [target], as: 'any' };
      }
      default:
        return mapBodies(mapExpressions(node, value), block);
    }
  }

  private printed(node: N.Print): N.Expression[] {
    const { output, declarations } = this.context.profile;
    if (output === 'template') return node.parts.flatMap((part) => piecesOf(part)).map(this.value);
    if (declarations === 'typed' && node.parts.length > 0) return node.parts.map(this.value);
    const part = joined(node.parts, node);
    const written = this.value(part);
    // Alone, a comparison would print as a word.
    const wouldBeWord =
      this.truthIsNumber &&
      this.context.target.semantics.words &&
      isCondition(written) &&
      !isCondition(part);
    return [wouldBeWord ? build.binary('add', build.number(0, node), written) : written];
  }

  /** Where truth is a number, any number is a test. */
  private test = (node: N.Expression): N.Expression =>
    this.value(
      this.truthIsNumber && node.kind === 'Unary' && node.operator === 'nonzero'
        ? node.operand
        : node,
    );

  private value = (node: N.Expression): N.Expression => {
    if (node.kind === 'Text') return this.text(node);
    if (node.kind === 'Number') return withoutPoint(node);
    if (node.kind === 'Boolean' && this.truthIsNumber)
      return build.number(Number(node.value), node);
    if (node.kind === 'Binary') return this.binary(node);
    if (node.kind !== 'Unary') return mapOperands(node, this.value);
    if (node.operator === 'toNumber') return this.value(node.operand);
    if (node.operator === 'nonzero') return this.binary(build.binary('unequal', node.operand, 0));
    if (node.operator === 'not') return { ...node, operand: this.test(node.operand) };
    const operand = this.value(node.operand);
    if (operand.kind === 'Number' && node.operator === 'negate')
      return { ...operand, value: -operand.value };
    return this.context.profile.operators.has(node.operator)
      ? { ...node, operand }
      : build.binary('subtract', build.number(0, node), operand);
  };

  private binary(node: N.Binary): N.Expression {
    if (node.operator === 'join' && isOperation(node.right, 'join'))
      return this.value(joined(piecesOf(node), node));
    const { operators, original } = this.context.profile;
    const operand = isLogic(node.operator) ? this.test : this.value;
    let left = operand(node.left);
    const right = operand(node.right);
    const needsPoint =
      left.kind === 'Number' &&
      !left.float &&
      right.kind === 'Number' &&
      node.operator !== 'join' &&
      !isComparison(node.operator);
    const plus = operators.has('plus') ? 'plus' : 'add';
    let operator: N.BinaryOperator =
      node.operator === 'add' ? plus : node.operator === 'quotient' ? 'divide' : node.operator;
    if (operator === 'join' && operators.has('plus')) {
      operator = operators.has('join') ? 'join' : 'plus';
      // Two numbers would be added, or not be accepted at all.
      if (!isText(node.left) && !isText(node.right))
        left = build.binary(operator, build.text('', node), left);
    }
    const spelling = operator === 'unequal' ? original?.spellings?.unequal : undefined;
    const first = build.clarified(left, node);
    const second = needsPoint
      ? { ...right, float: isFloat(node.right) }
      : build.clarified(right, node);
    if (
      operator === node.operator &&
      first === node.left &&
      second === node.right &&
      spelling === node.spelling
    )
      return node;
    const { start, end, type, inner } = node;
    return {
      kind: 'Binary',
      start,
      end,
      type,
      operator,
      left: first,
      right: second,
      spelling,
      inner,
    };
  }

  private text(node: N.TextLiteral): N.TextLiteral {
    const { profile, named } = this.context;
    const character = profile.unwritable?.exec(node.value)?.[0];
    if (character)
      refuse(
        'unwritable-text',
        node,
        say('unwritableText', { ...named, character: quote(character) }),
        say('changeCharacter'),
      );
    return node;
  }
}
