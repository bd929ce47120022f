import type { Binding } from '../../analysis/resolve-names.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { Problem } from '../../model/problem.js';
import { isLoop, mentions, numberOf } from '../../model/queries.js';
import { contains, spanOf, type Span } from '../../model/span.js';
import { bodiesOf } from '../../model/walk.js';
import { counterOf } from '../loops.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';

/** Where an inner loop gives the counter a first value that has nothing to do with the outer one's. */
function restartIn(
  subject: Subject,
  inner: N.Loop,
  counter: N.Variable,
  outer: N.Loop,
): Span | undefined {
  if (inner.kind === 'Range')
    return inner.from && !mentions(inner.from, counter.name) ? counter : undefined;
  if (inner.kind === 'For')
    return inner.init.target.name === counter.name && !mentions(inner.init.value, counter.name)
      ? inner.init.target
      : undefined;
  const last = subject.writesOf(counter).findLast(({ target }) => target.start < inner.start);
  return last &&
    last.statement !== outer &&
    contains(outer, last.target) &&
    numberOf(last.value) !== undefined
    ? last.target
    : undefined;
}

function* sharedIn(
  subject: Subject,
  body: readonly N.Statement[],
  around: ReadonlyMap<Binding | undefined, N.Loop>,
): Generator<Omit<Problem, 'code' | 'severity'>> {
  for (const node of body) {
    const counter = isLoop(node) ? counterOf(node) : undefined;
    const binding = counter && subject.analysis.names.bindingOf.get(counter);
    const outer = binding && around.get(binding);
    const restart = outer && restartIn(subject, node as N.Loop, counter, outer);
    if (restart)
      yield {
        ...spanOf(restart),
        message: say('sharedCounter', {
          name: quote(counter.name),
          line: subject.lines.lineOf(outer.start),
        }),
        hint: say('ownCounter'),
      };
    for (const inner of bodiesOf(node))
      yield* sharedIn(
        subject,
        inner,
        binding ? new Map([...around, [binding, node as N.Loop]]) : around,
      );
  }
}

export const sharedCounter: Rule = {
  code: 'shared-counter',
  doc: {
    what: [
      'A loop that counts with the counter of the loop around it.',
      'Um laço que conta com o contador do laço de fora.',
    ],
    why: [
      'The inner loop starts the counter again, so the outer one ends too soon, or never.',
      'O laço de dentro reinicia o contador, e o de fora termina cedo demais, ou nunca termina.',
    ],
    language: 'val',
    example: inBoth(
      '<MAIN>\n    <RT> [i(0); i < 2; i++]\n        <RT> [i(0); i < 3; i++]\n            << "*"\n        </RT>\n    </RT>\n</MAIN>',
    ),
    instead: inBoth(
      '<MAIN>\n    <RT> [i(0); i < 2; i++]\n        <RT> [j(0); j < 3; j++]\n            << "*"\n        </RT>\n    </RT>\n</MAIN>',
    ),
  },
  *check(subject) {
    yield* sharedIn(subject, subject.program.body, new Map());
  },
};
