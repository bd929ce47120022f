import { isLiterallyTrue } from '../../analysis/reachability.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isComparison, isLiteral, isVariable } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { expressionsOf, operandsOf, somePart } from '../../model/walk.js';
import type { Rule } from '../rule.js';

/** `x != x` is left alone: it is how NaN is found. */
const isOfOneVariable = (test: N.Expression): test is N.Binary & { left: N.Variable } =>
  test.kind === 'Binary' &&
  test.left.kind === 'Variable' &&
  isVariable(test.right, test.left.name) &&
  isComparison(test.operator) &&
  test.operator !== 'unequal';

export const constantCondition: Rule = {
  code: 'constant-condition',
  doc: {
    what: [
      'A condition made only of literals, or that compares a variable with itself.',
      'Uma condição feita só de literais, ou que compara uma variável com ela mesma.',
    ],
    why: [
      'It has the same outcome every time, so a variable is probably missing. A loop that is meant to be always true, and a test of a variable whose value happens to be known, are not reported.',
      'O resultado é sempre o mesmo, então provavelmente falta uma variável. Um laço feito para ser sempre verdadeiro, e o teste de uma variável de valor conhecido, não são apontados.',
    ],
    language: 'blank',
    example: inBoth('var «grade|nota» = ask\nif (7 >= 6)\n    show «grade|nota»\nendif'),
    instead: inBoth('var «grade|nota» = ask\nif («grade|nota» >= 6)\n    show «grade|nota»\nendif'),
  },
  *check(subject) {
    for (const node of subject.all('If', 'While', 'For')) {
      const tests = node.kind === 'If' ? expressionsOf(node) : [node.test];
      for (const test of tests) {
        if (isOfOneVariable(test)) {
          const name = quote(test.left.name);
          yield { ...spanOf(test), message: say('comparedWithItself', { name }) };
        }
        if (
          somePart(
            test,
            (part) => part.kind === 'Call' || (operandsOf(part).length === 0 && !isLiteral(part)),
          )
        )
          continue;
        const outcome = subject.outcomeOf(test);
        if (node.kind !== 'If' && (outcome || isLiterallyTrue(test))) continue;
        yield {
          ...spanOf(test),
          message: say(
            outcome === undefined ? 'neverChanges' : outcome ? 'alwaysTrue' : 'alwaysFalse',
          ),
        };
      }
    }
  },
};
