import { fixedStepOf } from '../../analysis/counting.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import { codeOf, isOperation, isVariable, mentions } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { someExpression, someStatement } from '../../model/walk.js';
import { counterOf, limitOf, numberOnEntry } from '../loops.js';
import type { Rule } from '../rule.js';
import { writesWithin } from '../totals.js';

const STARTS_LATER = /sucessor|seguinte|proxim|next|\b(?:d[eo]|from) 2\b/;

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
        !STARTS_LATER.test(plain(subject.source))
      )
        yield {
          ...spanOf(step),
          message: say('stepsBeforeUse', { name: quote(counter.name) }),
          hint: say('stepLast'),
        };
    }
  },
};
