import { holdsText } from '../../model/queries.js';
import { decimalPoints } from '../../analysis/odd-shapes.js';
import { Written } from '../../analysis/written.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

/** Whether a use could only be that of a number: it is printed, joined or operated on. */
function isUsedAsNumber(written: Written, read: N.Variable): boolean {
  const parent = written.parentOf(read);
  return parent ? parent.kind === 'Binary' : written.statementOf(read).kind === 'Print';
}

export const decimalComma: Rule = {
  code: 'decimal-comma',
  doc: {
    what: [
      'In VAL, two numbers with only a comma between them, given to a variable that is never used as a vector.',
      'Em VAL, dois números separados só por uma vírgula, dados a uma variável que nunca é usada como vetor.',
    ],
    why: [
      'Decimals take a point. `price(3,50)` makes the vector `(3, 50)`. A space after the comma says that a vector is meant.',
      'Os decimais levam ponto. `preco(3,50)` cria o vetor `(3, 50)`. Um espaço depois da vírgula indica que é mesmo um vetor.',
    ],
    language: 'val',
    example: inBoth('<MAIN>\n    «price|preco»(3,50)\n    << "R$ " + «price|preco»\n</MAIN>'),
    instead: inBoth('<MAIN>\n    «price|preco»(3.50)\n    << "R$ " + «price|preco»\n</MAIN>'),
  },
  *check(subject) {
    if (subject.all('Vector').length === 0) return;
    for (const node of subject.all('Assign')) {
      if (node.value.kind !== 'Vector') continue;
      const { value } = node;
      const [first, second] = value.elements;
      if (!second || second.start !== first!.end + 1) continue;
      const isDecimal =
        value.spelling === '(' &&
        value.elements.length === 2 &&
        decimalPoints(subject.written, value.elements).length > 0;
      const reads = subject.readsOf(node.target);
      if (!isDecimal || !reads.every((read) => isUsedAsNumber(subject.written, read))) continue;
      const finding = { ...spanOf(value), message: say('commaMakesVector') };
      // One that is only shown may be a pair of numbers.
      const isComputedWith = reads.some((read) => {
        const parent = subject.written.parentOf(read);
        return parent && !holdsText(parent);
      });
      yield isComputedWith
        ? subject.advise(finding, ({ commaAsPoint }, written) => commaAsPoint(written, value))
        : { ...finding, hint: say('whyDecimalPoint') };
    }
  },
};
