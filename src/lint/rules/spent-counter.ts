import { fixedStepOf } from '../../analysis/counting.js';
import { hasBreak } from '../../analysis/reachability.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isOperation, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { expressionsOf, somePart } from '../../model/walk.js';
import { counterOf, mayChangeTest } from '../loops.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { writesWithin } from '../totals.js';
import { isBareDeclaration, isInput } from '../writes.js';

/** Each costs a walk of the outer loop. */
const MAX_INNER_LOOPS = 20;

/** Before a value, `fatorial de` or nothing at all shows that it is the question, and not what is left. */
const NAMES_QUESTION = /^[#<\w]+[ ($]*$|\b(?:d[eo]|n[uú]mero|of|number)[^\p{L}]*$/iu;

/** Where an answer is shown beside a result, after a loop has counted or divided it down to a known end. */
function shownWhenSpent(loop: N.While, subject: Subject): N.Variable | undefined {
  const { test } = loop;
  if (test.kind !== 'Binary' || test.left.kind !== 'Variable' || hasBreak(loop.body))
    return undefined;
  const end = isOperation(test, 'greater', 'unequal') ? numberOf(test.right) : undefined;
  if (end !== 0 && end !== 1) return undefined;
  const [read, step, other] = subject.writesOf(test.left).filter((it) => !isBareDeclaration(it));
  if (!step?.value || other || !isInput(read!) || !loop.body.includes(step.statement))
    return undefined;
  const isDivided = end === 0 && isOperation(step.value, 'divide');
  if (!isDivided && fixedStepOf(step.statement) !== -1) return undefined;
  const { written } = subject;
  const shown = written.names.bindingOf
    .get(test.left)!
    .reads.find((it) => it.start > loop.start && written.statementOf(it).kind === 'Print');
  const isBeforeResult = (part: N.Expression) =>
    part.kind === 'Variable' &&
    part.start > shown!.start &&
    writesWithin(subject, part, loop).length > 0;
  return shown &&
    shown.start > loop.end &&
    NAMES_QUESTION.test(subject.source.slice(written.statementOf(shown).start, shown.start)) &&
    expressionsOf(written.statementOf(shown)).some((it) => somePart(it, isBeforeResult))
    ? shown
    : undefined;
}

export const spentCounter: Rule = {
  code: 'spent-counter',
  doc: {
    what: [
      'An inner loop whose counter is not started again in each round of the outer one, or an answer that is shown after a loop has counted it down.',
      'Um laço de dentro cujo contador não é reiniciado a cada volta do laço de fora, ou um valor digitado que é mostrado depois de ser diminuído por um laço.',
    ],
    why: [
      'After the first round the counter is already at its limit, so the inner loop does not run again.',
      'Depois da primeira volta o contador já está no limite, então o laço de dentro não executa de novo.',
    ],
    language: 'blank',
    example: inBoth(
      'var i = 1\nvar j = 1\nloop (i <= 2)\n    loop (j <= 3)\n        show i * j\n        j = j + 1\n    endloop\n    i = i + 1\nendloop',
    ),
    instead: inBoth(
      'var i = 1\nloop (i <= 2)\n    var j = 1\n    loop (j <= 3)\n        show i * j\n        j = j + 1\n    endloop\n    i = i + 1\nendloop',
    ),
  },
  *check(subject) {
    for (const loop of subject.all('Input', 'Read').length > 0 ? subject.all('While') : []) {
      const shown = shownWhenSpent(loop, subject);
      if (shown)
        yield {
          ...spanOf(shown),
          message: say('usedUp', {
            name: quote(shown.name),
            line: subject.lines.lineOf(loop.start),
          }),
          hint: say('keepCopy'),
        };
    }
    for (const outer of subject.loops)
      for (const inner of outer.body
        .filter((it) => it.kind === 'While')
        .slice(0, MAX_INNER_LOOPS)) {
        const counter = counterOf(inner);
        if (!counter || hasBreak(inner.body)) continue;
        const rest = { ...outer, body: outer.body.filter((it) => it !== inner) };
        if (mayChangeTest({ ...inner, body: [rest] }) || counterOf(outer)?.name === counter.name)
          continue;
        const name = quote(counter.name);
        yield {
          ...subject.headOf(inner),
          message: say('spentCounter', { name, line: subject.lines.lineOf(outer.start) }),
          hint: say('restartCounter', { name }),
        };
      }
  },
};
