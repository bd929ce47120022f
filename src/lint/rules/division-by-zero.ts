import { quote, say } from '../../diagnostics/catalogue.js';
import type { Binary, Expression } from '../../model/nodes.js';
import type { Message } from '../../model/problem.js';
import { isDivision } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { isOnly, NUMBER } from '../../model/type.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';

function whyZero(divisor: Expression, { analysis, lines }: Subject): Message {
  const binding = analysis.names.bindings.find(({ reads }) =>
    reads.some(({ start }) => start === divisor.start),
  );
  return divisor.kind === 'Variable' &&
    binding?.role === 'variable' &&
    binding.writes.every(({ start }) => start === binding.declaration.start)
    ? say('divisorNeverChanges', {
        name: quote(binding.name),
        line: lines.lineOf(binding.declaration.start),
      })
    : say('divisorIsZero');
}

export const divisionByZero: Rule = {
  code: 'division-by-zero',
  doc: {
    what: [
      'A division or remainder whose divisor is certainly zero.',
      'Uma divisão ou resto cujo divisor é certamente zero.',
    ],
    why: [
      'The program stops there. A counter that is never increased is a common cause.',
      'O programa para ali. Um contador que nunca aumenta é uma causa comum.',
    ],
    language: 'blank',
    example: 'var sum = 17\nvar count\nshow sum / count',
    instead: 'var sum = 17\nvar count = 2\nshow sum / count',
  },
  *check(subject) {
    const written = new Set<number>();
    const divisions = subject.expressions.filter(
      (node): node is Binary => node.kind === 'Binary' && isDivision(node.operator),
    );
    // A zero that is written out is wrong even where nothing reaches it.
    for (const node of divisions) {
      if (node.right.kind !== 'Number' || node.right.value !== 0) continue;
      written.add(node.right.start);
      yield { ...spanOf(node), message: say('divisionByZero') };
    }
    if (divisions.every(({ right }) => right.kind === 'Number' && right.value >= 1)) return;
    for (const node of subject.flow?.expressions ?? []) {
      if (node.kind !== 'Binary' || !isDivision(node.operator) || written.has(node.right.start))
        continue;
      const { type } = node.right;
      if (
        !isOnly(type, NUMBER) ||
        type.min < 0 ||
        (node.operator === 'flooredRemainder' ? type.max >= 1 : type.max > 0)
      )
        continue;
      yield {
        ...spanOf(node),
        message: say('divisionByZero'),
        hint:
          type.max > 0 ? say('flooredToZero', { value: type.max }) : whyZero(node.right, subject),
      };
    }
  },
};
