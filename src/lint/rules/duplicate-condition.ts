import { chainedTests } from '../../analysis/odd-shapes.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, isCondition, isEquality, isShortCircuit, keyOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

/** How far back a repeated test is looked for. */
const MAX_JOINED = 12;

const alternativesOf = (test: N.Expression): N.Expression[] =>
  isShortCircuit(test) && test.operator === 'or'
    ? [...alternativesOf(test.left), ...alternativesOf(test.right)]
    : [test];

/** `a == b` and `b == a` are one test. */
const testKeyOf = (test: N.Expression): string =>
  test.kind === 'Binary' && isEquality(test.operator)
    ? [test.operator, ...[test.left, test.right].map(keyOf).sort()].join()
    : keyOf(test);

/** Whether the last test of an `and` or an `or` is one of those before it. */
function repeats({ operator, left, right }: N.Binary): boolean {
  const key = testKeyOf(right);
  let rest = left;
  for (
    let seen = 0;
    seen < MAX_JOINED && rest.kind === 'Binary' && rest.operator === operator;
    seen++
  ) {
    if (testKeyOf(rest.right) === key) return true;
    rest = rest.left;
  }
  return testKeyOf(rest) === key;
}

export const duplicateCondition: Rule = {
  code: 'duplicate-condition',
  doc: {
    what: [
      'A branch with a condition that an earlier branch of the same chain already has, or a condition with the same test twice.',
      'Um ramo com uma condição que um ramo anterior da mesma cadeia já tem, ou uma condição com o mesmo teste duas vezes.',
    ],
    why: [
      'The earlier branch always wins, so this one never runs. It is usually a copy that was not edited.',
      'O ramo anterior sempre ganha, então este nunca é executado. Costuma ser uma cópia que não foi editada.',
    ],
    language: 'val',
    example: inBoth(
      '<MAIN>\n    >> «option|opcao»\n    <SE> [«option|opcao» = 1]\n        << «"add"|"incluir"»\n    </SE>\n    <ESE> [«option|opcao» = 1]\n        << «"remove"|"remover"»\n    </ESE>\n</MAIN>',
    ),
    instead: inBoth(
      '<MAIN>\n    >> «option|opcao»\n    <SE> [«option|opcao» = 1]\n        << «"add"|"incluir"»\n    </SE>\n    <ESE> [«option|opcao» = 2]\n        << «"remove"|"remover"»\n    </ESE>\n</MAIN>',
    ),
  },
  *check(subject) {
    const { statements, lines } = subject;
    for (const node of subject.operations('and', 'or'))
      if (isCondition(node.right) && repeats(node) && !hasEffects(node))
        yield { ...spanOf(node.right), message: say('repeatedTest'), hint: say('otherTestMeant') };
    const taken = new Set<N.Statement>();
    for (const node of statements) {
      if (node.kind !== 'If' || node.branches.length === 1 || taken.has(node)) continue;
      const earlier = new Map<string, N.Expression>();
      for (const test of chainedTests(node, taken)) {
        // A call or a read may change what the earlier tests saw.
        if (hasEffects(test)) earlier.clear();
        const keys = hasEffects(test) ? [] : alternativesOf(test).map(keyOf);
        if (keys.length > 0 && keys.every((key) => earlier.has(key)))
          yield {
            ...spanOf(test),
            message: say('duplicateCondition', {
              line: lines.lineOf(earlier.get(keys[0]!)!.start),
            }),
          };
        for (const key of keys) if (!earlier.has(key)) earlier.set(key, test);
      }
    }
  },
};
