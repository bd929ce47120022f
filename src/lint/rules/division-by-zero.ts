import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type { Binary, Expression, Loop, Variable } from '../../model/nodes.js';
import type { Message } from '../../model/problem.js';
import { DIVISIONS, isDivision, isLoop, isShortCircuit, mentions } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { isOnly, NUMBER } from '../../model/type.js';
import { eachStatement, expressionsOf, operandsOf, someStatement } from '../../model/walk.js';
import { numberOnEntry, startWith } from '../loops.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';
import { numberGiven, writesIn } from '../writes.js';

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

function divisionsIn(node: Expression): Binary[] {
  const own =
    node.kind === 'Binary' && isDivision(node.operator) && node.right.kind === 'Variable'
      ? [node]
      : [];
  return [...own, ...(isShortCircuit(node) ? [node.left] : operandsOf(node)).flatMap(divisionsIn)];
}

/** The divisions that the first round of a loop surely makes by a counter that is still 0. */
function* inFirstRound(loop: Loop, subject: Subject): Generator<Binary> {
  const changed = new Set<string>();
  const around = subject.written
    .pathOf(loop)
    .flatMap((it) => (it.kind === 'If' ? it.branches.flatMap(({ test }) => test ?? []) : []));
  // A test that is more than one comparison may well keep the zero out.
  const guards = [
    ...around,
    ...(loop.kind !== 'Range' && isShortCircuit(loop.test) ? [loop.test] : []),
  ];
  const byZero = (roots: readonly Expression[]) =>
    roots
      .flatMap(divisionsIn)
      .filter(
        ({ right }) =>
          !changed.has((right as Variable).name) &&
          !guards.some(
            (test) => mentions(test, (right as Variable).name) && !contains(test, right),
          ) &&
          numberOnEntry(subject, right as Variable, loop, (it) => it === 0) === 0,
      );
  if (loop.kind !== 'Range') yield* byZero([loop.test]);
  if (loop.kind !== 'Range' && startWith(false, loop, subject) !== undefined) return;
  for (const node of loop.body) {
    if (!isLoop(node))
      yield* byZero(node.kind === 'If' ? [node.branches[0]!.test!] : expressionsOf(node));
    if (someStatement([node], ({ kind }) => kind === 'Break' || kind === 'Return')) return;
    eachStatement([node], (inner) => writesIn(inner).forEach(({ name }) => changed.add(name)));
  }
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
    example: inBoth(
      'var «sum|soma» = 17\nvar «count|contagem»\nshow «sum|soma» / «count|contagem»',
    ),
    instead: inBoth(
      'var «sum|soma» = 17\nvar «count|contagem» = 2\nshow «sum|soma» / «count|contagem»',
    ),
  },
  *check(subject) {
    const written = new Set<number>();
    const divisions = subject.operations(...DIVISIONS);
    // A zero that is written out is wrong even where nothing reaches it.
    for (const node of divisions) {
      if (node.right.kind !== 'Number' || node.right.value !== 0) continue;
      written.add(node.right.start);
      yield { ...spanOf(node), message: say('divisionByZero') };
    }
    if (divisions.every(({ right }) => right.kind === 'Number' && right.value >= 1)) return;
    const everChanges = ({ right }: Binary) =>
      subject.writesOf(right as Variable).some((it) => numberGiven(it) !== 0);
    for (const loop of subject.loops)
      for (const node of inFirstRound(loop, subject)) {
        if (!everChanges(node)) continue;
        written.add(node.right.start);
        const name = quote(subject.textOf(node.right));
        yield {
          ...spanOf(node),
          message: say('zeroInFirstRound', { name }),
          hint: say('startElsewhere', { name }),
        };
      }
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
