import type { Finding } from '../../corrections/index.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { Message } from '../../model/problem.js';
import {
  holdsText,
  isOperation,
  isVariable,
  keyOf,
  mentions,
  numberOf,
} from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { somePart } from '../../model/walk.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';

const BMI = /(?<![a-z])(?:imc|bmi)/i;

/** Not the first term of a series such as `x ^ 1 / 2 + x ^ 2 / 4`, in one line or in several. */
function isLostRoot(node: N.Binary, power: N.Binary, subject: Subject): boolean {
  if (node.operator !== 'divide' || power.operator !== 'power') return false;
  if (numberOf(power.right) !== 1 || numberOf(node.right) === 1) return false;
  const isBase = (it: N.Expression) => keyOf(it) === keyOf(power.left);
  const isLaterTerm = ({ left }: N.Binary) =>
    left.kind === 'Binary' &&
    (left.operator === 'power'
      ? isBase(left.left) && numberOf(left.right) !== 1
      : left.operator === 'multiply' && isBase(left.left) && isBase(left.right));
  const sum = subject.written.parentOf(node);
  const isBesideFraction =
    sum?.kind === 'Binary' &&
    isOperation(sum, 'add', 'plus', 'subtract') &&
    isOperation(sum.right, 'divide') &&
    !somePart(
      sum.right,
      (it) => it.kind === 'Binary' && it.operator === 'power' && numberOf(it.right) === 1,
    );
  return !isBesideFraction && !subject.operations('divide').some(isLaterTerm);
}

function undoesDivision(node: N.Binary, division: N.Binary, subject: Subject): boolean {
  const { right } = node;
  if (node.operator !== 'multiply' || division.operator !== 'divide' || right.kind !== 'Variable')
    return false;
  if (!isVariable(division.right, right.name)) return false;
  // Between `int`s it rounds down. Inside a larger calculation or a test, it may be meant to.
  const isStatic = subject.program.semantics.typing === 'static';
  const user = subject.written.parentOf(node);
  // Beside another division of the same two, it is a check or a lesson.
  const isTwin = (it: N.Binary) =>
    keyOf(subject.written.parentOf(it) ?? it) !== keyOf(node) &&
    keyOf(it.left) === keyOf(division.left) &&
    mentions(it.right, right.name);
  return (
    (!isStatic || subject.analysis.staticTypes.get(division) === 'float') &&
    (!user || holdsText(user)) &&
    (BMI.test(subject.source) || !/confer|prova real|verific/i.test(subject.source)) &&
    !subject.operations('divide').some(isTwin)
  );
}

export const cancelledOperation: Rule = {
  code: 'cancelled-operation',
  doc: {
    what: [
      'An operation that has no effect for lack of parentheses: `w / h * h`, or a root written as `x ^ 1 / 2`.',
      'Uma operação que fica sem efeito por falta de parênteses: `p / h * h`, ou uma raiz escrita como `x ^ 1 / 2`.',
    ],
    why: [
      'Division and multiplication go from left to right, and a power comes before both.',
      'Divisão e multiplicação são feitas da esquerda para a direita, e a potência vem antes das duas.',
    ],
    language: 'blank',
    example: inBoth('var «w|p» = ask\nvar h = ask\nvar «bmi|imc» = «w|p» / h * h\nshow «bmi|imc»'),
    instead: inBoth(
      'var «w|p» = ask\nvar h = ask\nvar «bmi|imc» = «w|p» / (h * h)\nshow «bmi|imc»',
    ),
  },
  *check(subject) {
    if (subject.language.spellings.isPrefix) return;
    for (const node of subject.operations('multiply', 'divide')) {
      const { left, right } = node;
      if (left.kind !== 'Binary' || left.inner) continue;
      const grouped = (finding: Finding, reason: Message) =>
        subject.advise(finding, ({ grouping }) => grouping(left.right, right, reason));
      if (isLostRoot(node, left, subject))
        yield grouped({ ...spanOf(node), message: say('powerOfOne') }, say('whyWholeExponent'));
      else if (undoesDivision(node, left, subject)) {
        const message = say('undoesDivision', { name: quote(subject.textOf(right)) });
        const [finding, hint] = [{ ...spanOf(node), message }, say('whyWholeDivisor')];
        // In any other formula, one of the two may be the wrong variable.
        yield BMI.test(subject.source) ? grouped(finding, hint) : { ...finding, hint };
      }
    }
  },
};
