import { fixedStepOf } from '../../analysis/counting.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import {
  assignmentsOf,
  codeOf,
  isOperation,
  isVariable,
  mentions,
  numberOf,
  type Assignment,
} from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { someExpression, someStatement } from '../../model/walk.js';
import { counterOf, limitOf, numberOnEntry } from '../loops.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { writesWithin } from '../totals.js';
import { numberGiven } from '../writes.js';

const STARTS_LATER = /sucessor|seguinte|proxim|next|\b(?:d[eo]|from) 2\b/;

/** Whether 1 is printed or counted before the loop, or a text shows that the loop is meant to end one later. */
function isFirstSeenTo(loop: N.While, work: readonly N.Statement[], subject: Subject): boolean {
  const { name } = counterOf(loop)!;
  const last = (numberOf(limitOf(loop)!.limit) ?? NaN) + 1;
  const showsFirst = (print: N.Print) =>
    print.start < loop.start &&
    (print.parts.some((it) => mentions(it, name)) ||
      /(?<!\bd[eo] )\b1\b/.test(subject.textOf(print)));
  const hasHeadStart = ({ target }: Assignment) =>
    subject.writesOf(target).some((it) => it.target.start < loop.start && numberGiven(it) !== 0);
  return (
    STARTS_LATER.test(plain(subject.source)) ||
    new RegExp(`\\b${last}\\b`).test(subject.source) ||
    subject.all('Print').some(showsFirst) ||
    work.flatMap(assignmentsOf).some(hasHeadStart)
  );
}

export const earlyStep: Rule = {
  code: 'early-step',
  doc: {
    what: [
      'A loop from 1 up to a limit, whose counter goes up before it is used.',
      'Um laço de 1 até um limite, cujo contador aumenta antes de ser usado.',
    ],
    why: [
      'The first round then works with 2, and the last one goes past the limit.',
      'A primeira volta já trabalha com 2, e a última passa do limite.',
    ],
    language: 'blank',
    example: inBoth('var i = 1\nloop (i <= 3)\n    i = i + 1\n    show i\nendloop'),
    instead: inBoth('var i = 1\nloop (i <= 3)\n    show i\n    i = i + 1\nendloop'),
  },
  *check(subject) {
    for (const loop of subject.all('While')) {
      const [step, ...work] = codeOf(loop.body);
      const counter = fixedStepOf(step) === 1 ? counterOf(loop) : undefined;
      const { limit, isIncluded } = limitOf(loop) ?? {};
      if (!counter || step?.kind !== 'Assign' || step.target.name !== counter.name) continue;
      // `i - 1` makes up for the step, and a test may pass over what goes too far.
      const isMadeUp = (node: N.Expression) =>
        isOperation(node, 'subtract') && mentions(node, counter.name);
      if (
        isIncluded &&
        limit!.kind !== 'Binary' &&
        someExpression(work, (it) => isVariable(it, counter.name)) &&
        !someExpression(work, isMadeUp) &&
        !someStatement(work, ({ kind }) => kind === 'If') &&
        writesWithin(subject, counter, loop).length === 1 &&
        numberOnEntry(subject, counter, loop, (it) => it === 1) &&
        !isFirstSeenTo(loop, work, subject)
      )
        yield {
          ...spanOf(step),
          message: say('stepsBeforeUse', { name: quote(counter.name) }),
          hint: say('stepLast'),
        };
    }
  },
};
