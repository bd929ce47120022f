import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, isLoop, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { eachPart, somePart } from '../../model/walk.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';
import { isInput, numberGiven, type Write } from '../writes.js';

/** The read that first gives a variable a value other than 0, if it comes after a place. A number that nothing then uses stands for a read. */
function laterRead(subject: Subject, variable: N.Variable): Write | undefined {
  const writes = subject.writesOf(variable);
  const at = writes.findIndex((it) => numberGiven(it) !== 0);
  const read = writes[at];
  const isParameter = subject.analysis.names.bindingOf.get(variable)?.role === 'parameter';
  const isGiven = () =>
    numberOf(subject.onlyValueOf(variable)) !== undefined &&
    !subject.readsAfter(variable, read!.statement);
  return at > 0 &&
    !isParameter &&
    read!.target.start > variable.start &&
    (isInput(read!) || isGiven())
    ? read
    : undefined;
}

export const computedBeforeRead: Rule = {
  code: 'computed-before-read',
  doc: {
    what: [
      'A value that is worked out from a variable before that variable is read or given its number.',
      'Um valor calculado a partir de uma variável antes de ela ser lida ou receber seu número.',
    ],
    why: [
      'An assignment is not a formula: it uses the value that the variable has at that moment, which is still 0.',
      'Uma atribuição não é uma fórmula: ela usa o valor que a variável tem naquele momento, que ainda é 0.',
    ],
    language: 'blank',
    example: inBoth(
      'var «side|lado»\nvar area = «side|lado» * «side|lado»\n«side|lado» = ask\nshow area',
    ),
    instead: inBoth('var «side|lado» = ask\nvar area = «side|lado» * «side|lado»\nshow area'),
  },
  *check(subject) {
    for (const [binding, writes] of subject.writes) {
      const { statement, value, target } = writes.at(-1)!;
      if (value?.kind !== 'Binary' || hasEffects(value) || isLoop(statement)) continue;
      const reads: { operand: N.Variable; read: Write }[] = [];
      eachPart(value, (operand) => {
        const read = operand.kind === 'Variable' && laterRead(subject, operand);
        if (read) reads.push({ operand, read });
      });
      const last = reads.map(({ read }) => read.statement).sort((a, b) => b.start - a.start)[0];
      const isUsedAfter =
        last &&
        binding.reads.some(({ start }) => start > last.end) &&
        !binding.reads.some(({ start }) => statement.end <= start && start < last.end);
      if (!isUsedAfter || subject.written.pathOf(statement).some(isLoop)) continue;
      const { operand, read } = reads[0]!;
      const words = {
        name: quote(target.name),
        operand: quote(operand.name),
        line: subject.lines.lineOf(read.target.start),
      };
      const finding = {
        ...spanOf(operand),
        message: say('computedBeforeRead', words),
        hint: say('whyAfterRead'),
      };
      // With a second read, or any other change to an operand, its place is not clear. With no read, it may be a lesson.
      const isChangedAgain = (part: N.Expression) =>
        part.kind === 'Variable' &&
        subject
          .writesOf(part)
          .some((it) => it.target.start > statement.end && it !== laterRead(subject, part));
      const canMove =
        reads.every((it) => isInput(it.read)) &&
        !somePart(value, isChangedAgain) &&
        subject.blocks.some((block) => block.includes(statement) && block.includes(last));
      yield canMove
        ? subject.advise(finding, ({ movingAfter }, written) =>
            movingAfter(written, statement, last),
          )
        : finding;
    }
  },
};
