import { chainedTests } from '../../analysis/odd-shapes.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, keyOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { implies } from '../implication.js';
import type { Rule } from '../rule.js';

/** A chain longer than this is a table of cases, not of ranges. */
const MAX_TESTS = 50;

const partsOf = (test: N.Expression): N.Expression[] =>
  test.kind === 'Binary' && test.operator === 'and'
    ? [...partsOf(test.left), ...partsOf(test.right)]
    : [test];

export const hiddenBranch: Rule = {
  code: 'hidden-branch',
  doc: {
    what: [
      'A branch that never runs, because an earlier and wider test takes all its cases.',
      'Um ramo que nunca é executado, porque um teste anterior, mais amplo, já pega todos os seus casos.',
    ],
    why: [
      'Only the first test that holds is followed, so the narrower one must come first.',
      'Só vale o primeiro teste que dá certo, então o mais restrito precisa vir antes.',
    ],
    language: 'val',
    example: inBoth(
      '<MAIN>\n    >> «age|idade»\n    <SE> [«age|idade» > 12]\n        << "«teen|adolescente»"\n    </SE>\n    <ESE> [«age|idade» > 17]\n        << "«adult|adulto»"\n    </ESE>\n</MAIN>',
    ),
    instead: inBoth(
      '<MAIN>\n    >> «age|idade»\n    <SE> [«age|idade» > 17]\n        << "«adult|adulto»"\n    </SE>\n    <ESE> [«age|idade» > 12]\n        << "«teen|adolescente»"\n    </ESE>\n</MAIN>',
    ),
  },
  *check(subject) {
    const taken = new Set<N.Statement>();
    for (const node of subject.all('If')) {
      if (node.branches.length === 1 || taken.has(node)) continue;
      const tests = chainedTests(node, taken);
      if (tests.length > MAX_TESTS || tests.some(hasEffects)) continue;
      for (const [at, test] of tests.entries()) {
        const earlier = tests.slice(0, at);
        const wider = earlier.find((other) =>
          partsOf(other).every((wide) => partsOf(test).some((narrow) => implies(narrow, wide))),
        );
        if (!wider || earlier.some((other) => keyOf(other) === keyOf(test))) continue;
        const words = {
          test: quote(subject.textOf(wider)),
          line: subject.lines.lineOf(wider.start),
        };
        yield {
          ...spanOf(test),
          message: say('hiddenBranch', words),
          hint: say('narrowerFirst', words),
        };
      }
    }
  },
};
