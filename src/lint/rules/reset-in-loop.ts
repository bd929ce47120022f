import { hasBreak } from '../../analysis/reachability.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { assignmentsOf, isOperation, isVariable, mentions } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';
import { isWantedAfter, writesWithin } from '../totals.js';
import { numberGiven, type Write } from '../writes.js';

const addsTo = ({ target, value }: Write): boolean =>
  value !== undefined &&
  isOperation(value, 'add', 'plus', 'subtract', 'multiply') &&
  mentions(value, target.name);

/** Adding once to a fresh start is no total, whatever is done with it. */
function addsOnce(start: Write, [update, second]: readonly Write[], loop: N.Loop): boolean {
  return (
    update !== undefined &&
    !second &&
    loop.body.includes(update.statement) &&
    operandsOf(update.value!).some((it) => isVariable(it, start.target.name)) &&
    numberGiven(start) === (isOperation(update.value!, 'multiply') ? 1 : 0)
  );
}

function losesRounds(subject: Subject, reset: Write, loop: N.Loop): boolean {
  const { reads } = subject.analysis.names.bindingOf.get(reset.target)!;
  const [first, ...updates] = writesWithin(subject, reset.target, loop);
  if (first !== reset || updates.length === 0 || !updates.every(addsTo)) return false;
  if (addsOnce(reset, updates, loop)) return true;
  const isUsedInside = reads.some(
    (read) => contains(loop, read) && !updates.some(({ value }) => contains(value!, read)),
  );
  return !isUsedInside && isWantedAfter(subject, reset.target, loop) && !hasBreak(loop.body);
}

export const resetInLoop: Rule = {
  code: 'reset-in-loop',
  doc: {
    what: [
      'A total or a counter that is set back to its start in every round of the loop that adds to it.',
      'Um total ou contador que volta ao valor inicial a cada volta do laço que soma nele.',
    ],
    why: [
      'What the earlier rounds added is lost, and only the last one counts.',
      'O que as voltas anteriores somaram se perde, e só a última conta.',
    ],
    language: 'gb',
    example: inBoth(
      '#Var total;\n#Var i = 1;\n#Enquanto (i <= 3)\n    total = 0;\n    total = total + i;\n    i = i + 1;\n#Fimenquanto\n#Imprime ($total)',
    ),
    instead: inBoth(
      '#Var total = 0;\n#Var i = 1;\n#Enquanto (i <= 3)\n    total = total + i;\n    i = i + 1;\n#Fimenquanto\n#Imprime ($total)',
    ),
  },
  *check(subject) {
    for (const loop of subject.loops)
      for (const statement of loop.body) {
        const [own, second] = statement.kind === 'For' ? [] : assignmentsOf(statement);
        if (!own || second || own.value.kind !== 'Number' || own.value.value > 1) continue;
        const reset = subject.writesOf(own.target).find(({ target }) => target === own.target);
        if (!reset || !losesRounds(subject, reset, loop)) continue;
        const finding = {
          ...spanOf(own.target),
          message: say('resetInLoop', { name: quote(own.target.name), value: own.value.value }),
        };
        // One that is used only inside may be each round's own.
        yield isWantedAfter(subject, own.target, loop)
          ? subject.advise(finding, ({ startingBefore }, written) =>
              startingBefore(written, statement, loop),
            )
          : { ...finding, hint: say('startOnceIfTotal') };
      }
  },
};
