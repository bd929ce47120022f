import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isOperation, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { somePart } from '../../model/walk.js';
import type { Rule } from '../rule.js';

const isCalled = (node: N.Expression, letter: string): boolean =>
  node.kind === 'Variable' && node.name.replace(/^_/, '').toLowerCase() === letter;

/** `-b`, in any of the ways to write it. */
function isMinusB(node: N.Expression): boolean {
  if (node.kind === 'Unary') return node.operator === 'negate' && isCalled(node.operand, 'b');
  if (node.kind !== 'Binary') return false;
  const { operator, left, right } = node;
  const factor = isCalled(right, 'b')
    ? numberOf(left)
    : isCalled(left, 'b')
      ? numberOf(right)
      : undefined;
  return operator === 'multiply'
    ? factor === -1
    : operator === 'subtract' && numberOf(left) === 0 && factor === 0;
}

const isBareDivision = (node: N.Expression): node is N.Binary =>
  isOperation(node, 'divide') && !node.inner;

const isTwiceA = (node: N.Expression): boolean =>
  node.kind === 'Binary' &&
  node.operator === 'multiply' &&
  numberOf(node.left) === 2 &&
  isCalled(node.right, 'a');

export const quadraticFormula: Rule = {
  code: 'quadratic-formula',
  doc: {
    what: [
      'The quadratic formula with no parentheses around what is above or below the line.',
      'A fórmula de Bhaskara sem parênteses no numerador ou no denominador.',
    ],
    why: [
      '`x / 2 * a` divides by 2 and then multiplies by `a`, and `-b + r / d` divides only `r`.',
      '`x / 2 * a` divide por 2 e depois multiplica por `a`, e `-b + r / d` divide só `r`.',
    ],
    language: 'blank',
    example: inBoth('var a = ask\nvar b = ask\nshow -b / 2 * a'),
    instead: inBoth('var a = ask\nvar b = ask\nshow -b / (2 * a)'),
  },
  *check(subject) {
    if (subject.language.spellings.isPrefix || subject.operations('divide').length === 0) return;
    for (const node of subject.operations('multiply', 'add', 'plus', 'subtract')) {
      const { left, right } = node;
      if (node.operator === 'multiply' && isBareDivision(left)) {
        if (isTwiceA({ ...node, left: left.right }) && somePart(left.left, isMinusB))
          yield subject.advise(
            {
              ...spanOf(node),
              message: say('dividesByTwoOnly', { name: quote(subject.textOf(right)) }),
            },
            ({ grouping }) => grouping(left.right, right, say('whyWholeDivisor')),
          );
      } else if (
        isOperation(node, 'add', 'plus', 'subtract') &&
        isBareDivision(right) &&
        isTwiceA(right.right) &&
        isMinusB(left)
      )
        yield subject.advise(
          {
            ...spanOf(node),
            message: say('partialMean', { last: quote(subject.textOf(right.left)) }),
          },
          ({ grouping }) => grouping(left, right.left, say('whyDividesFirst')),
        );
    }
  },
};
