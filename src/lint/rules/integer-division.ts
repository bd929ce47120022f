import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isOperation, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';

/** `50 / 12 * 12` rounds down on purpose, but `7 / 100 * 100` alone is a percentage. */
function roundsDown(division: N.Binary, { written }: Subject): boolean {
  const [product, divisor] = [written.parentOf(division), numberOf(division.right)];
  return (
    product !== undefined &&
    (divisor !== 100 || isOperation(written.parentOf(product) ?? product, 'subtract')) &&
    isOperation(product, 'multiply') &&
    operandsOf(product).some((it) => numberOf(it) === divisor)
  );
}

export const integerDivision: Rule = {
  code: 'integer-division',
  doc: {
    what: [
      'In BFS, a division of two whole-number literals that loses its fraction, or a percentage that is divided before it is multiplied by 100.',
      'Em BFS, uma divisão de dois literais inteiros que perde a parte decimal, ou uma porcentagem dividida antes de ser multiplicada por 100.',
    ],
    why: [
      'Dividing two `int`s gives an `int`, so `1 / 2` is 0, and so is anything multiplied by it.',
      'A divisão de dois `int` dá um `int`, então `1 / 2` é 0, assim como tudo o que for multiplicado por ela.',
    ],
    language: 'bfs',
    example: inBoth('function main() {\n    int _total = 80;\n    SysOut(3 / 4 * _total);\n}'),
    instead: inBoth('function main() {\n    int _total = 80;\n    SysOut(3 * _total / 4);\n}'),
  },
  *check(subject) {
    if (subject.program.semantics.typing !== 'static') return;
    const divisions = subject.operations('divide');
    for (const { left: share, right } of divisions.length > 0 ? subject.operations('multiply') : [])
      if (
        numberOf(right) === 100 &&
        share.kind === 'Binary' &&
        share.operator === 'divide' &&
        share.right.kind === 'Variable' &&
        subject.analysis.staticTypes.get(share) === 'int' &&
        // Dividing by 100 and multiplying again rounds on purpose.
        !subject.writesOf(share.right).some(({ value }) => numberOf(value) === 100)
      )
        yield subject.advise(
          { ...spanOf(share), message: say('shareTruncated') },
          ({ dividingLast }, written) => dividingLast(written, share),
        );
    for (const node of divisions) {
      const { left, right } = node;
      if (left.kind !== 'Number' || right.kind !== 'Number' || left.float || right.float) continue;
      if (right.value === 0 || left.value % right.value === 0 || subject.takesRemainderOf(node))
        continue;
      if (roundsDown(node, subject)) continue;
      const message = say('integerDivision', {
        division: quote(`${left.value} / ${right.value}`),
        result: Math.trunc(left.value / right.value),
      });
      yield subject.advise({ ...spanOf(node), message }, ({ keepingFraction }, written) =>
        keepingFraction(written, node),
      );
    }
  },
};
