import { quote, say } from '../../diagnostics/catalogue.js';
import type { Profile } from '../../languages/profile.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, isComparison, isLogic, isOperation } from '../../model/queries.js';
import { mapOperands } from '../../model/rewrite.js';
import { somePart } from '../../model/walk.js';
import { unescape } from '../../syntax/escapes.js';
import { APPENDER, isText, READER } from '../reading/expressions.js';
import type { Scene } from '../scene.js';
import { cannot } from './unwritable.js';

/** Gives what the tolerant grammar read the operators and literals of one language. */
export class Speller {
  private readonly profile: Profile;

  constructor(private readonly scene: Scene) {
    this.profile = scene.language.profile;
  }

  test = (node: N.Expression): N.Expression => {
    const isNumber = node.kind === 'Unary' && node.operator === 'nonzero';
    return this.value(isNumber ? node.operand : node);
  };

  value = (node: N.Expression): N.Expression => {
    const { named, spellings } = this.scene;
    const { nodes, arrays } = this.profile;
    if (node.kind === 'Binary') return this.binary(node);
    if (node.kind === 'Unary') return this.unary(node);
    if (node.kind === 'Boolean' && !nodes.has('Boolean'))
      return build.number(Number(node.value), node);
    if (node.kind === 'Call' && node.name === READER) return this.reader(node);
    if (node.kind === 'Text' && !this.profile.textVariables)
      cannot(
        node,
        say('onlyNumbers', named),
        say('textsOnlyPrinted', { print: quote(spellings.commands.print!) }),
      );
    if (node.kind === 'Text') return this.text(node);
    if (node.kind === 'Null' && !nodes.has('Null'))
      cannot(node, say('lacks', { ...named, found: quote(this.scene.textAt(node)) }));
    if ((node.kind === 'Index' || node.kind === 'Vector') && arrays === 'none')
      cannot(node, say('noArrays', named), say('variableEach'));
    if (node.kind === 'Vector' && !nodes.has('Vector')) cannot(node, say('arrayForm', named));
    if (node.kind === 'Call' && (!nodes.has('Call') || node.name === APPENDER))
      cannot(node, say('noFunctions', named), say('writeInPlace'));
    return mapOperands(node, this.value);
  };

  text(node: N.TextLiteral): N.TextLiteral {
    const { output, unwritable } = this.profile;
    const hasEscapes = output === 'auto';
    const character =
      unwritable?.exec(node.value)?.[0] ??
      (!hasEscapes && output !== 'template' && node.value.includes('\n') ? '\\n' : undefined);
    if (character)
      cannot(
        node,
        say('unwritableText', { ...this.scene.named, character: quote(character) }),
        say('changeCharacter'),
      );
    const written = this.scene.textAt(node.inner ?? node);
    const isKept =
      hasEscapes && /^".*"$/.test(written) && unescape(written.slice(1, -1)) === node.value;
    return { ...node, spelling: isKept ? written : undefined };
  }

  private reader(node: N.Call): N.Expression {
    const { named, spellings } = this.scene;
    const { read, assign, print } = spellings.commands;
    if (!read)
      cannot(node, say('noInput', named), say('giveValueWith', { assign: quote(assign!) }));
    if (!this.profile.readsInExpressions)
      cannot(node, say('readGivesNothing', { read: quote(read) }));
    if (node.args[0])
      cannot(
        node.args[0],
        say('readHasPrompt', { read: quote(read) }),
        say('promptFirst', { print: quote(print!) }),
      );
    return build.read('any', node);
  }

  private unary(node: N.Unary): N.Expression {
    if (node.operator === 'nonzero') return this.binary(build.binary('unequal', node.operand, 0));
    const operand = node.operator === 'not' ? this.test(node.operand) : this.value(node.operand);
    if (this.profile.operators.has(node.operator)) return { ...node, operand };
    if (node.operator === 'length')
      cannot(
        node,
        say('noLength', this.scene.named),
        this.profile.arrays === 'none' ? undefined : say('keepSize'),
      );
    return operand.kind === 'Number'
      ? { ...operand, value: -operand.value, spelling: undefined }
      : build.binary('subtract', build.number(0, node), operand);
  }

  private binary(node: N.Binary): N.Expression {
    const { operators, textVariables } = this.profile;
    const { named, spellings } = this.scene;
    if (node.operator === 'power' && !operators.has('power')) return this.power(node);
    const joins = isText(node);
    const hasText = isText(node.left) || isText(node.right);
    if (hasText && isComparison(node.operator) && !textVariables)
      cannot(node, say('onlyNumbers', named), say('numberForText'));
    const operand = isLogic(node.operator) ? this.test : this.value;
    let left = operand(node.left);
    const right = operand(node.right);
    if (hasText && !joins && !isComparison(node.operator))
      cannot(node, say('textInArithmetic'), say('whyTextsOnlyJoin'));
    if (joins && !textVariables) cannot(node, say('onlyNumbers', named));
    const isFraction = (part: N.Expression) =>
      part.kind === 'Number'
        ? part.float === true
        : part.kind === 'Variable' && this.scene.declaredTypeOf(part.name) === 'float';
    if (node.operator === 'quotient' && somePart(node, isFraction))
      cannot(node, say('lacks', { ...named, found: quote(node.spelling!) }), say('noQuotient'));

    const choices: N.BinaryOperator[] =
      joins && node.operator === 'join'
        ? ['join', 'plus']
        : isOperation(node, 'plus', 'add')
          ? ['plus', joins ? 'join' : 'add']
          : node.operator === 'quotient'
            ? ['divide']
            : [node.operator, 'flooredRemainder'];
    const operator = choices.find((it) => operators.has(it))!;
    // Two numbers would be added.
    if (joins && operator === 'plus' && !hasText)
      left = build.binary('plus', build.text('', node), left);
    const isOwn =
      !spellings.isPrefix && spellings.operators[operator]?.includes(node.spelling ?? '');
    return {
      ...node,
      operator,
      left: build.clarified(left, node),
      right: build.clarified(right, node),
      spelling: isOwn ? node.spelling : undefined,
    };
  }

  private power(node: N.Binary): N.Expression {
    const { left, right } = node;
    if (right.kind !== 'Number' || (right.value !== 2 && right.value !== 3) || hasEffects(left))
      cannot(node, say('noPowers', this.scene.named), say('noPower'));
    const square = build.binary('multiply', left, { ...left });
    return this.value(right.value === 2 ? square : build.binary('multiply', square, left));
  }
}
