import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isAbove, numberOf } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { startWith, wrongStep } from '../loops.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { totalOf } from '../totals.js';
import { isBareDeclaration, isInput, numberGiven } from '../writes.js';

/** It may be negative, as an overdraft is. */
const FLOOR = /limit|min|piso/i;

/** Whether a loop tests `total >= goal`, and is what adds to that total. */
function testsForGoal(loop: N.While | N.For, subject: Subject): boolean {
  const { test } = loop;
  if (test.kind !== 'Binary' || !isAbove(test.operator)) return false;
  const { left, right } = test;
  if (left.kind !== 'Variable' || right.kind !== 'Variable' || wrongStep(loop)) return false;
  const total = totalOf(subject, left);
  return (
    total?.loop === loop &&
    !FLOOR.test(right.name) &&
    subject.written.sourcesOf(total.amount).every((it) => (numberOf(it) ?? 0) >= 0) &&
    subject
      .writesOf(right)
      .every(
        (it) =>
          !contains(loop, it.target) &&
          (isInput(it) || isBareDeclaration(it) || (numberGiven(it) ?? 0) > 0),
      ) &&
    subject.writesOf(right).some((it) => !isBareDeclaration(it))
  );
}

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
      const test = loop.test as N.Binary;
      if (start === undefined && testsForGoal(loop, subject))
        yield {
          ...spanOf(test),
          message: say('startsBelowGoal', {
            name: quote(subject.textOf(test.left)),
            limit: quote(subject.textOf(test.right)),
          }),
          hint: say('whyRepeatsWhile'),
        };
      if (start === undefined) continue;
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
