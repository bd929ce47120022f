import { hasBreak } from '../../analysis/reachability.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { counterOf, mayChangeTest } from '../loops.js';
import type { Rule } from '../rule.js';

/** Each costs a walk of the outer loop. */
const MAX_INNER_LOOPS = 20;

export const spentCounter: Rule = {
  code: 'spent-counter',
  doc: {
    what: [
      'An inner loop whose counter is not started again in each round of the outer one.',
      'Um laço de dentro cujo contador não é reiniciado a cada volta do laço de fora.',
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
