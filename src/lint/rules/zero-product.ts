import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isLoop, isVariable } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';
import { numberGiven } from '../writes.js';

const hasFactor = (node: N.Expression | undefined, name: string): boolean =>
  node?.kind === 'Binary' &&
  node.operator === 'multiply' &&
  [node.left, node.right].some((it) => isVariable(it, name) || hasFactor(it, name));

export const zeroProduct: Rule = {
  code: 'zero-product',
  doc: {
    what: [
      'A variable that starts at 0 and is then only multiplied.',
      'Uma variável que começa em 0 e depois só é multiplicada.',
    ],
    why: [
      'Anything times 0 is 0, so it never changes. A sum starts at 0, but a product starts at 1.',
      'Qualquer número vezes 0 dá 0, então ela nunca muda. Uma soma começa em 0, mas um produto começa em 1.',
    ],
    language: 'blank',
    example: inBoth(
      'var «product|produto» = 0\nvar i = 1\nloop (i <= 4)\n    «product|produto» = «product|produto» * i\n    i = i + 1\nendloop\nshow «product|produto»',
    ),
    instead: inBoth(
      'var «product|produto» = 1\nvar i = 1\nloop (i <= 4)\n    «product|produto» = «product|produto» * i\n    i = i + 1\nendloop\nshow «product|produto»',
    ),
  },
  *check(subject) {
    if (subject.operations('multiply').length === 0) return;
    for (const [{ name, role }, writes] of subject.writes) {
      const product = writes.find(({ value }) => hasFactor(value, name));
      const starts = product && writes.filter((it) => !hasFactor(it.value, name));
      if (!starts?.length || role === 'parameter' || starts.some((it) => numberGiven(it) !== 0))
        continue;
      // Outside a loop, the 0 may be a value that the program is being tried with.
      if (
        !subject.written.pathOf(product!.statement).some(isLoop) ||
        product!.statement.kind === 'For'
      )
        continue;
      const finding = {
        ...spanOf(product!.value!),
        message: say('zeroProduct', { name: quote(name) }),
      };
      yield subject.advise(finding, ({ startingAtOne }, written) =>
        startingAtOne(
          written,
          starts.map(({ target }) => target),
          product!.value!,
        ),
      );
    }
  },
};
