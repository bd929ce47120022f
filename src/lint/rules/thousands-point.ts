import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

const THOUSANDS = /^[1-9]\d{0,2}\.\d00$/;
/** A weight may well be `1.500`, but no one counts money in thousandths. */
const MONEY =
  /salario|renda|saldo|limite|preco|valor|divida|emprestimo|capital|compra|venda|salary|price/;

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
    for (const node of subject.expressions) {
      if (node.kind !== 'Number' || node.end - node.start < '1.000'.length) continue;
      const digits = subject.textOf(node);
      const line = () => subject.lines.textOf(subject.lines.lineOf(node.start));
      if (THOUSANDS.test(digits) && MONEY.test(plain(line())))
        yield {
          ...spanOf(node),
          message: say('thousandsPoint', { digits: quote(digits), value: String(node.value) }),
          hint: say('withoutPoint', { digits: quote(digits.replace('.', '')) }),
        };
    }
  },
};
