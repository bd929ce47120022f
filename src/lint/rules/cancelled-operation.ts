import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { holdsText, isVariable, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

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
      if (node.operator === 'divide') {
        if (left.operator === 'power' && numberOf(left.right) === 1)
          yield subject.advise({ ...spanOf(node), message: say('powerOfOne') }, ({ grouping }) =>
            grouping(left.right, right, say('whyWholeExponent')),
          );
        continue;
      }
      if (left.operator !== 'divide' || right.kind !== 'Variable') continue;
      // Between `int`s it rounds down. Inside a larger calculation or a test, it may be meant to.
      if (!isVariable(left.right, right.name) || subject.analysis.staticTypes.get(left) === 'int')
        continue;
      const user = subject.written.parentOf(node);
      if (user && !holdsText(user)) continue;
      const finding = {
        ...spanOf(node),
        message: say('undoesDivision', { name: quote(right.name) }),
      };
      yield /imc|bmi/i.test(subject.source)
        ? subject.advise(finding, ({ grouping }) =>
            grouping(left.right, right, say('whyWholeDivisor')),
          )
        : { ...finding, hint: say('whyWholeDivisor') };
    }
  },
};
