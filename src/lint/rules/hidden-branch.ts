import { chainedTests } from '../../analysis/odd-shapes.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import {
  hasEffects,
  isAbove,
  isComparison,
  isOrdering,
  keyOf,
  MIRRORED,
  numberOf,
} from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

/** A chain longer than this is a table of cases, not of ranges. */
const MAX_TESTS = 50;

const partsOf = (test: N.Expression): N.Expression[] =>
  test.kind === 'Binary' && test.operator === 'and'
    ? [...partsOf(test.left), ...partsOf(test.right)]
    : [test];

interface Bound {
  subject: N.Expression;
  operator: N.Comparison;
  value: number;
}

function boundOf(test: N.Expression): Bound | undefined {
  if (test.kind !== 'Binary' || !isComparison(test.operator)) return undefined;
  const [left, right] = [numberOf(test.left), numberOf(test.right)];
  if (right !== undefined) return { subject: test.left, operator: test.operator, value: right };
  return left === undefined
    ? undefined
    : { subject: test.right, operator: MIRRORED[test.operator], value: left };
}

/** Of a test such as `n % 3 == 0`. */
const divisorIn = ({ subject, operator, value }: Bound) =>
  operator === 'equal' &&
  value === 0 &&
  subject.kind === 'Binary' &&
  subject.operator === 'remainder'
    ? { of: keyOf(subject.left), by: numberOf(subject.right) ?? NaN }
    : undefined;

function implies(narrow: N.Expression, wide: N.Expression): boolean {
  if (keyOf(narrow) === keyOf(wide)) return true;
  const [a, b] = [boundOf(narrow), boundOf(wide)];
  if (!a || !b) return false;
  const [multiple, divisor] = [divisorIn(a), divisorIn(b)];
  if (multiple && divisor) return multiple.of === divisor.of && multiple.by % divisor.by === 0;
  if (keyOf(a.subject) !== keyOf(b.subject) || !isOrdering(b.operator) || a.operator === 'unequal')
    return false;
  if (a.operator !== 'equal' && isAbove(a.operator) !== isAbove(b.operator)) return false;
  if (a.value !== b.value) return a.value > b.value === isAbove(b.operator);
  return b.operator === 'atLeast' || b.operator === 'atMost';
}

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
