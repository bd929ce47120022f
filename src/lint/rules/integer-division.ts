import type { Corrections } from '../../analysis/advice/correction.js';
import { withDecimalPoints } from '../../analysis/advice/retyping.js';
import { replace, Written } from '../../analysis/advice/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

function* keepingFraction(written: Written, division: N.Binary): Corrections {
  const reason = say('whyPointMakesFloat');
  yield { reason, edits: withDecimalPoints(written, division) };
  const product = written.parentOf(division);
  if (product?.kind === 'Binary' && product.operator === 'multiply') {
    const factor = product.left === division ? product.right : product.left;
    const [top, bottom] = [division.left, division.right].map((it) => written.textOf(it));
    yield {
      reason: say('whyDivideLast'),
      edits: [replace(product.inner ?? product, `${top} * ${written.textOf(factor)} / ${bottom}`)],
    };
  }
  yield { reason: say('whyDeclareFloat') };
}

export const integerDivision: Rule = {
  code: 'integer-division',
  doc: {
    what: [
      'In BFS, a division of two whole-number literals that loses its fraction.',
      'Em BFS, uma divisão de dois literais inteiros que perde a parte decimal.',
    ],
    why: [
      'Dividing two `int`s gives an `int`, so `1 / 2` is 0, and so is anything multiplied by it.',
      'A divisão de dois `int` dá um `int`, então `1 / 2` é 0, assim como tudo o que for multiplicado por ela.',
    ],
    language: 'bfs',
    example: 'function main() {\n    int _total = 80;\n    SysOut(3 / 4 * _total);\n}',
    instead: 'function main() {\n    int _total = 80;\n    SysOut(3 * _total / 4);\n}',
  },
  *check(subject) {
    if (subject.program.semantics.typing !== 'static') return;
    for (const node of subject.expressions) {
      if (node.kind !== 'Binary' || node.operator !== 'divide') continue;
      const { left, right } = node;
      if (left.kind !== 'Number' || right.kind !== 'Number' || left.float || right.float) continue;
      if (right.value === 0 || left.value % right.value === 0) continue;
      const message = say('integerDivision', {
        division: quote(`${left.value} / ${right.value}`),
        result: Math.trunc(left.value / right.value),
      });
      yield subject.advise({ ...spanOf(node), message }, (written) =>
        keepingFraction(written, node),
      );
    }
  },
};
