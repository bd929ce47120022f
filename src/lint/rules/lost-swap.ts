import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import {
  assignmentsOf,
  hasEffects,
  keyOf,
  lastCodeIndex,
  mentions,
  nextCodeIndex,
} from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

/** Of a statement that only copies one variable or element to another. */
function copyIn(
  node: N.Statement | undefined,
): { to: N.Expression; from: N.Expression } | undefined {
  if (
    (node?.kind !== 'Assign' && node?.kind !== 'Store') ||
    (node.value.kind !== 'Variable' && node.value.kind !== 'Index')
  )
    return undefined;
  return {
    to: node.kind === 'Assign' ? node.target : build.index(node.array, node.index),
    from: node.value,
  };
}

export const lostSwap: Rule = {
  code: 'lost-swap',
  doc: {
    what: [
      'Two assignments that try to swap two values with no third variable.',
      'Duas atribuições que tentam trocar dois valores sem uma terceira variável.',
    ],
    why: [
      'The first one overwrites a value, so both end up the same.',
      'A primeira apaga um dos valores, e os dois acabam iguais.',
    ],
    language: 'blank',
    example: inBoth('var a = 1\nvar b = 2\na = b\nb = a\nshow a . " " . b'),
    instead: inBoth(
      'var a = 1\nvar b = 2\nvar «spare|aux» = a\na = b\nb = «spare|aux»\nshow a . " " . b',
    ),
  },
  *check(subject) {
    for (const block of subject.blocks)
      for (const [at, node] of block.entries()) {
        const first = copyIn(node);
        const next = first && block[nextCodeIndex(block, at)];
        const second = copyIn(next);
        if (!first || !second || hasEffects(first.from) || hasEffects(first.to)) continue;
        const [lost, kept] = [keyOf(first.to), keyOf(first.from)];
        // In `i = v[i]` the place of the element changes too.
        if (
          lost === kept ||
          keyOf(second.to) !== kept ||
          keyOf(second.from) !== lost ||
          (first.to.kind === 'Variable' && mentions(first.from, first.to.name))
        )
          continue;
        const words = {
          name: quote(subject.textOf(second.from)),
          other: quote(subject.textOf(first.from)),
          line: subject.lines.lineOf(node.start),
        };
        const finding = { ...spanOf(next!), message: say('lostSwap', words) };
        const [saved] = assignmentsOf(block[lastCodeIndex(block.slice(0, at))] ?? node);
        yield saved &&
        keyOf(saved.value) === lost &&
        !mentions(first.to, saved.target.name) &&
        !mentions(first.from, saved.target.name)
          ? subject.advise(finding, ({ usingSpare }) => usingSpare(second.from, saved.target.name))
          : { ...finding, hint: say('keepInThird', words) };
      }
  },
};
