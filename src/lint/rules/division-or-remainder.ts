import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import {
  assignmentsOf,
  isCondition,
  isEquality,
  isOperation,
  keyOf,
  numberOf,
} from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';

const SHARE =
  /^_?(?:valor_?)?(?:gorjeta|desconto|juros|imposto|aumento|comissao|reajuste|acrescimo|p[eo]rcent|discount|interest)/;

const PARITY = /(?<![a-z])(?:(?:im)?par(?:es)?|even|odd)(?![a-z])/;
/** Not the `par` of `um par de meias`. */
const DIVISIBILITY = /resto|impar|(?:\beh? |["(])par\b(?! de)|divisi(?:vel|ble)|multipl[oe]\b/;

/** `n / 2 == 0`. Between `int`s, other divisors may be there to count digits. */
function divisionTestedIn(
  test: N.Expression | undefined,
  choice: N.If,
  subject: Subject,
): N.Binary | undefined {
  if (test?.kind !== 'Binary' || !isEquality(test.operator) || numberOf(test.right) !== 0)
    return undefined;
  const isStatic = subject.program.semantics.typing === 'static';
  const stored = subject.onlyValueOf(test.left);
  // A quotient that is stored may be used for itself.
  const isForTest =
    stored?.kind === 'Binary' &&
    subject
      .readsOf(test.left as N.Variable)
      .every((it) => isCondition(subject.written.parentOf(it) ?? it)) &&
    DIVISIBILITY.test(plain(subject.textOf(choice)));
  const left = isForTest ? stored : test.left;
  return left.kind === 'Binary' &&
    left.operator === 'divide' &&
    left.left.kind === 'Variable' &&
    (!isStatic || numberOf(left.right) === 2)
    ? left
    : undefined;
}

export const divisionOrRemainder: Rule = {
  code: 'division-or-remainder',
  doc: {
    what: [
      'A division where a remainder was meant, as in a test for an even number, or a remainder where a percentage was.',
      'Uma divisão no lugar de um resto, como no teste de número par, ou um resto no lugar de uma porcentagem.',
    ],
    why: [
      '`8 / 2` is 4; it is the remainder that is 0. And `200 % 10` is a remainder, not 10 per cent of 200.',
      '`8 / 2` dá 4; o que dá 0 é o resto. E `200 % 10` é um resto, e não 10 por cento de 200.',
    ],
    language: 'blank',
    example: inBoth('var n = ask\nif (n / 2 == 0)\n    show "«even|par»"\nendif'),
    instead: inBoth('var n = ask\nif (n % 2 == 0)\n    show "«even|par»"\nendif'),
  },
  *check(subject) {
    const isStatic = subject.program.semantics.typing === 'static';
    const told = new Set<N.Binary>();
    for (const node of subject.operations('divide').length > 0 ? subject.all('If') : [])
      for (const { test } of node.branches) {
        const division = divisionTestedIn(test, node, subject);
        if (!division || told.has(division)) continue;
        if (isStatic && subject.takesRemainderOf(division)) continue;
        told.add(division);
        const finding = { ...spanOf(division), message: say('quotientTested') };
        // Between `int`s, it is also a way to ask whether a number is below 2. And it may be meant to guard the division.
        const text = plain(subject.textOf(node));
        const mayGuard = division.right.kind !== 'Number' && /\b(?:zero|por 0)\b/.test(text);
        // A twin in another test would be left as it is.
        const isLeftBehind = (it: N.Binary) =>
          division.right.kind !== 'Number' || isCondition(subject.written.parentOf(it) ?? it);
        const isRepeated = subject
          .operations('divide')
          .some((it) => it !== division && keyOf(it) === keyOf(division) && isLeftBehind(it));
        yield mayGuard || isRepeated || (isStatic && !PARITY.test(text))
          ? { ...finding, hint: say('whyRemainder') }
          : subject.advise(finding, ({ asRemainder }, written) => asRemainder(written, division));
      }
    for (const node of subject.all('Assign', 'Declare')) {
      for (const { target, value } of assignmentsOf(node)) {
        if (value.kind !== 'Binary' || !isOperation(value, 'remainder', 'flooredRemainder'))
          continue;
        const rate = numberOf(value.right) ?? numberOf(value.left);
        if (rate !== undefined && rate < 100 && SHARE.test(plain(target.name)))
          yield {
            ...spanOf(value),
            message: say('remainderIsNoShare'),
            hint: say('multiplyAndDivide', { rate: quote(String(rate)) }),
          };
      }
    }
  },
};
