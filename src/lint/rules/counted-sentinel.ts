import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { hasBreak } from '../../analysis/reachability.js';
import type * as N from '../../model/nodes.js';
import { isOperation, isVariable, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { isMean, totalOf, writesWithin } from '../totals.js';
import { isInput } from '../writes.js';

/** Not the 6 that ends a game of dice, which may well count. */
const isOnlyASignal = ({ operator, right }: N.Binary): boolean => {
  const value = numberOf(right) ?? NaN;
  return operator === 'unequal' ? value < 0 || /^9{2,}$/.test(String(value)) : value === 0;
};

/** Whether a step takes the last answer in, and nothing takes it out again. */
function takesIn(node: N.Assign, answer: string, test: N.Binary, subject: Subject): boolean {
  const total = totalOf(subject, node.target);
  if (!total) return false;
  const { amount, loop } = total;
  const { written } = subject;
  const uses = written.names.bindingOf
    .get(node.target)!
    .reads.filter(({ start }) => start > loop.end);
  if (isVariable(amount, answer))
    return isOnlyASignal(test) && uses.length > 0 && uses.every(written.isShown);
  // With a first read before the loop, there is a round for each real answer.
  const isPrimed = subject
    .writesOf(test.left as N.Variable)
    .some((it) => isInput(it) && it.target.start < loop.start);
  return (
    !isPrimed &&
    numberOf(amount) === 1 &&
    (isOnlyASignal(test) || numberOf(test.right) === 0) &&
    uses.some((read) => {
      const user = written.parentOf(read);
      return (
        user?.kind === 'Binary' &&
        user.operator === 'divide' &&
        user.right === read &&
        isMean(subject, user)
      );
    })
  );
}

export const countedSentinel: Rule = {
  code: 'counted-sentinel',
  doc: {
    what: [
      'The answer that only ends a loop, such as -1, if it is added to the total or counted for a mean.',
      'A resposta que só encerra o laço, como -1, quando ela entra na soma ou é contada na média.',
    ],
    why: [
      'A loop looks at its test only between rounds, so the lines after the read run for that answer too.',
      'O laço só olha o teste entre uma volta e outra, então as linhas depois da leitura também valem para essa resposta.',
    ],
    language: 'blank',
    example: inBoth(
      'var total = 0\nvar n = 0\nloop (n != -1)\n    n = ask\n    total = total + n\nendloop\nshow total',
    ),
    instead: inBoth(
      'var total = 0\nvar n = ask\nloop (n != -1)\n    total = total + n\n    n = ask\nendloop\nshow total',
    ),
  },
  *check(subject) {
    if (subject.all('Input', 'Read').length === 0) return;
    for (const loop of subject.all('While')) {
      const { test, body } = loop;
      if (test.kind !== 'Binary' || !isOperation(test, 'unequal', 'atLeast')) continue;
      if (test.left.kind !== 'Variable' || hasBreak(body)) continue;
      const { name } = test.left;
      const [read, other] = writesWithin(subject, test.left, loop);
      if (!read || other || !isInput(read) || !body.includes(read.statement)) continue;
      const step = body
        .slice(body.indexOf(read.statement) + 1)
        .find((it) => it.kind === 'Assign' && takesIn(it, name, test, subject));
      if (step)
        yield {
          ...spanOf(step),
          message: say('countsSentinel', { name: quote(name) }),
          hint: say('readLast', { name: quote(name) }),
        };
    }
  },
};
