import { isChain } from '../../analysis/odd-shapes.js';
import { Written } from '../../analysis/written.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { COMPARISONS, isCondition, isEquality } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

function mayHoldTruth(written: Written, node: N.Expression): boolean {
  return written
    .sourcesOf(node)
    .some((value) => isCondition(value) || value.kind === 'Boolean' || value.kind === 'Call');
}

export const chainedComparison: Rule = {
  code: 'chained-comparison',
  doc: {
    what: [
      'Two comparisons in a row, as in mathematics.',
      'Duas comparações seguidas, como na matemática.',
    ],
    why: [
      'The second one compares the outcome of the first, not the value in the middle: in Blank, `0 <= x <= 10` is always true.',
      'A segunda compara o resultado da primeira, e não o valor do meio: em Blank, `0 <= x <= 10` é sempre verdadeiro.',
    ],
    language: 'blank',
    example: inBoth(
      'var «age|idade» = ask\nif (13 <= «age|idade» <= 19)\n    show "«teenager|adolescente»"\nendif',
    ),
    instead: inBoth(
      'var «age|idade» = ask\nif (13 <= «age|idade» && «age|idade» <= 19)\n    show "«teenager|adolescente»"\nendif',
    ),
  },
  *check(subject) {
    const chains = subject.operations(...COMPARISONS).filter(isChain);
    const links = new Set<N.Expression>(chains.map(({ left }) => left));
    for (const node of chains) {
      // With declared types, a chain that passes their check compares truth values.
      if (links.has(node) || subject.analysis.staticTypes.has(node)) continue;
      if (isEquality(node.operator) && mayHoldTruth(subject.written, node.right)) continue;
      const finding = { ...spanOf(node), message: say('chainedComparison') };
      yield subject.advise(finding, ({ unchained }, written) => unchained(written, node));
    }
  },
};
