import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { startWith, wrongStep } from '../loops.js';
import type { Rule } from '../rule.js';

export const loopNeverRuns: Rule = {
  code: 'loop-never-runs',
  doc: {
    what: [
      'A loop whose test is false for the value that its counter starts with.',
      'Um laço cujo teste é falso para o valor inicial do contador.',
    ],
    why: [
      'The test says while to go on, not when to stop.',
      'O teste diz enquanto continuar, e não quando parar.',
    ],
    language: 'blank',
    example: inBoth('var i = 1\nloop (i > 3)\n    show i\n    i = i + 1\nendloop'),
    instead: inBoth('var i = 1\nloop (i < 3)\n    show i\n    i = i + 1\nendloop'),
  },
  *check(subject) {
    for (const loop of subject.all('While', 'For')) {
      const start = startWith(false, loop, subject);
      if (start === undefined) continue;
      const test = loop.test as N.Binary;
      const words = {
        name: quote(subject.textOf(test.left)),
        start,
        test: quote(subject.textOf(test)),
      };
      const finding = {
        ...spanOf(test),
        message: say('loopNeverRuns', words),
        hint: say('whyRepeatsWhile'),
      };
      const isBackwards = wrongStep(loop) && start !== numberOf(test.right);
      yield isBackwards
        ? subject.advise(finding, ({ turningRound }, written) => turningRound(written, test))
        : finding;
    }
  },
};
