import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import {
  assignmentsOf,
  hasEffects,
  isOperation,
  isVariable,
  keyOf,
  lastCodeIndex,
  mentions,
  nextCodeIndex,
  type Assignment,
} from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import type { Write } from '../writes.js';

interface Copy {
  to: N.Expression;
  from: N.Expression;
}

/** Of a statement that only copies one variable or element to another. */
function copyIn(node: N.Statement | undefined): Copy | undefined {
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

/** The operand that a copy has just overwritten, in a step such as Euclid's `a = b` and `b = a % b`. */
function lostOperand(
  copy: N.Statement,
  step: Assignment | undefined,
  subject: Subject,
): N.Variable | undefined {
  if (copy.kind !== 'Assign' || copy.value.kind !== 'Variable' || !step) return undefined;
  const [to, from] = [copy.target.name, copy.value.name];
  const operands = step.value.kind === 'Binary' ? operandsOf(step.value) : [];
  const lost = operands.find((it): it is N.Variable => isVariable(it, to));
  const isStep =
    to !== from && to !== step.target.name && operands.some((it) => isVariable(it, from));
  if (!lost || !isStep) return undefined;
  // The step may go through a third variable. One that stays there follows a first value.
  const isCopiedOn = ({ value, statement }: Write) =>
    value !== undefined &&
    value.start > copy.end &&
    isVariable(value, step.target.name) &&
    subject.written.loopOf(copy)?.body.includes(statement);
  const movesOn = step.target.name === from || subject.writesOf(copy.value).some(isCopiedOn);
  if (!movesOn) return undefined;
  if (isOperation(step.value, 'remainder')) return lost;
  // A difference may be meant to empty it, and a sum to double it.
  const isFibonacci = isOperation(step.value, 'add', 'plus') && /fibo/i.test(subject.source);
  return isFibonacci ? lost : undefined;
}

/** `c = a + b`, `b = c` and only then `a = b`, which leaves the three alike. */
function isLateShift(before: N.Statement | undefined, first: Copy, second: Copy): boolean {
  const [sum] = before ? assignmentsOf(before) : [];
  return (
    sum !== undefined &&
    isOperation(sum.value, 'add', 'plus') &&
    isVariable(first.from, sum.target.name) &&
    keyOf(second.from) === keyOf(first.to) &&
    keyOf(second.to) !== keyOf(first.to) &&
    operandsOf(sum.value).map(keyOf).sort().join() ===
      [first.to, second.to].map(keyOf).sort().join()
  );
}

export const lostSwap: Rule = {
  code: 'lost-swap',
  doc: {
    what: [
      'Two assignments that try to swap two values with no third variable, or to move both a step on, as in `a = b` and `b = a % b`.',
      'Duas atribuições que tentam trocar dois valores sem uma terceira variável, ou avançar os dois, como em `a = b` e `b = a % b`.',
    ],
    why: [
      'The first one overwrites a value that the second still needs.',
      'A primeira apaga um valor de que a segunda ainda precisa.',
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
        const [step] = next && next.kind !== 'For' ? assignmentsOf(next) : [];
        const operand = lostOperand(node, step, subject);
        const wordsFor = (name: string) => ({
          name: quote(name),
          other: quote(subject.textOf(first!.from)),
          line: subject.lines.lineOf(node.start),
        });
        if (operand) {
          const words = wordsFor(operand.name);
          const isOwnStep = isVariable(first!.from, step!.target.name);
          yield {
            ...spanOf(operand),
            message: say('lostOperand', words),
            hint: say(isOwnStep ? 'workOutInThird' : 'putBeforeLine', words),
          };
        }
        if (!first || !second || hasEffects(first.from) || hasEffects(first.to)) continue;
        const sum = block
          .slice(Math.max(at - 3, 0), at)
          .findLast(({ kind }) => kind === 'Assign' || kind === 'Declare');
        const words = wordsFor(subject.textOf(second.from));
        if (isLateShift(sum, first, second) && subject.written.loopOf(node))
          yield {
            ...spanOf(second.from),
            message: say('lostOperand', words),
            hint: say('putBeforeLine', words),
          };
        const [lost, kept] = [keyOf(first.to), keyOf(first.from)];
        // In `i = v[i]` the place of the element changes too.
        if (
          lost === kept ||
          keyOf(second.to) !== kept ||
          keyOf(second.from) !== lost ||
          (first.to.kind === 'Variable' && mentions(first.from, first.to.name))
        )
          continue;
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
