import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import { assignmentsOf, isComparison } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';

const THOUSANDS = /^[1-9]\d{0,2}\.\d00$/;
/** A weight, a rate or the price of a litre may well be `1.500`; these are not. */
const MONEY = /^_?(?:salario|renda|saldo|limite$|divida|emprestimo|capital|salary|income)/;

/** The variable that a number is given to, or compared with. */
function holderOf(node: N.Expression, { written }: Subject): N.Expression | undefined {
  const parent = written.parentOf(node);
  if (!parent)
    return assignmentsOf(written.statementOf(node)).find(({ value }) => value === node)?.target;
  return parent.kind === 'Binary' && isComparison(parent.operator) ? parent.left : undefined;
}

export const thousandsPoint: Rule = {
  code: 'thousands-point',
  doc: {
    what: [
      'An amount of money with a point between its thousands.',
      'Uma quantia de dinheiro com ponto separando os milhares.',
    ],
    why: [
      'A point marks the decimals, so `1.500` is one and a half.',
      'O ponto marca os decimais, então `1.500` é um e meio.',
    ],
    language: 'blank',
    example: inBoth('var «salary|salario» = 1.500\nshow «salary|salario»'),
    instead: inBoth('var «salary|salario» = 1500\nshow «salary|salario»'),
  },
  *check(subject) {
    for (const node of subject.all('Number')) {
      if (node.end - node.start < '1.000'.length) continue;
      const digits = subject.textOf(node);
      const holder = THOUSANDS.test(digits) ? holderOf(node, subject) : undefined;
      if (holder?.kind === 'Variable' && MONEY.test(plain(holder.name)))
        yield {
          ...spanOf(node),
          message: say('thousandsPoint', { digits: quote(digits), value: String(node.value) }),
          hint: say('withoutPoint', { digits: quote(digits.replace('.', '')) }),
        };
    }
  },
};
