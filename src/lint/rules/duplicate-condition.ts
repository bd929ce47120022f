import { chainedTests } from '../../analysis/odd-shapes.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, isShortCircuit, keyOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

const alternativesOf = (test: N.Expression): N.Expression[] =>
  isShortCircuit(test) && test.operator === 'or'
    ? [...alternativesOf(test.left), ...alternativesOf(test.right)]
    : [test];

export const duplicateCondition: Rule = {
  code: 'duplicate-condition',
  doc: {
    what: [
      'A branch with a condition that an earlier branch of the same chain already has.',
      'Um ramo com uma condição que um ramo anterior da mesma cadeia já tem.',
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
  *check({ statements, lines }) {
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
