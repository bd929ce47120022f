import { hasBreak } from '../../analysis/reachability.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isLoop, isOperation, isVariable, keyOf, mentions, numberOf } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { somePart } from '../../model/walk.js';
import { counterOf } from '../loops.js';
import { questionsFor } from '../questions.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { swappedSigns } from '../swapped-signs.js';
import { ANY_TOTAL, COUNT, SUM, writesWithin } from '../totals.js';
import { isInput, numberGiven } from '../writes.js';

/** Whether the value is that of one round, and not a total that is kept elsewhere. */
function isOfOneRound({ target, value }: N.Assign, loop: N.Loop, subject: Subject): boolean {
  const { name } = target;
  const reads = subject.readsOf(target);
  // One that is only tested afterwards is a flag.
  if (COUNT.test(name))
    return (
      numberOf(value) === 1 && reads.some((it) => subject.written.statementOf(it).kind === 'Print')
    );
  const counter = counterOf(loop);
  if (counter && isVariable(value, counter.name)) return SUM.test(name);
  const isCarried = (part: N.Expression) =>
    part.kind === 'Call' ||
    (part.kind === 'Variable' &&
      subject
        .writesOf(part)
        .some((it) => it.value && it.value.kind !== 'Read' && contains(loop, it.target)));
  return value.kind === 'Index' || (value.kind !== 'Number' && !somePart(value, isCarried));
}

/** In a loop that a certain answer ends, the next one is read after the last is used. */
const isReadAfter = ({ value }: N.Assign, loop: N.Loop, subject: Subject): boolean =>
  value.kind === 'Variable' &&
  writesWithin(subject, value, loop).some((it) => isInput(it) && it.target.start > value.end);

function losesRounds(node: N.Assign, subject: Subject): boolean {
  const writes = subject.writesOf(node.target);
  const reads = subject.readsOf(node.target);
  if (writes.length < 2 || writes.at(-1)!.statement !== node || reads.length === 0) return false;
  const path = subject.written.pathOf(node);
  const loop = path.findLast(isLoop);
  // Beside another assignment in a branch, it may be keeping what goes with the best or the last value.
  const isAlone = (outer: N.Statement) =>
    outer.kind !== 'If' ||
    !outer.branches.some(
      ({ body }) => body.includes(node) && body.some((it) => it !== node && it.kind === 'Assign'),
    );
  return (
    loop !== undefined &&
    (counterOf(loop) !== undefined || (path[1] === loop && isReadAfter(node, loop, subject))) &&
    path.every(isAlone) &&
    writes.slice(0, -1).every((it) => numberGiven(it) === 0 && !contains(loop, it.target)) &&
    reads.every(({ start }) => start >= loop.end) &&
    !hasBreak(loop.body) &&
    isOfOneRound(node, loop, subject)
  );
}

/** Whatever its name, unless the last one is wanted: the amounts of all other rounds would be asked for nothing. */
function takesLoneAnswer(node: N.Assign, subject: Subject): boolean {
  const { value } = node;
  if (value.kind !== 'Variable' || !subject.writesOf(value).some(isInput)) return false;
  if (subject.readsOf(value).length !== 1) return false;
  const loop = subject.written.pathOf(node)[1];
  return (
    loop !== undefined &&
    isLoop(loop) &&
    writesWithin(subject, value, loop).some(isInput) &&
    questionsFor(subject, value).some((it) => /\bquant[oa]s?\b/i.test(it)) &&
    !/[uú]ltim|last|recente|atual|agora|final/i.test(subject.source)
  );
}

export const overwrittenTotal: Rule = {
  code: 'overwritten-total',
  doc: {
    what: [
      'A sum or a count that a loop replaces and does not add to, or `=-` written for `-=`.',
      'Uma soma ou contagem que o laço substitui em vez de acumular, ou `=-` escrito no lugar de `-=`.',
    ],
    why: [
      'An assignment throws the old value away, unless that value is part of the new one.',
      'Uma atribuição joga fora o valor antigo, a não ser que ele faça parte do novo.',
    ],
    language: 'blank',
    example: inBoth(
      'var «sum|soma» = 0\nvar i = 1\nloop (i <= 3)\n    «sum|soma» = i\n    i = i + 1\nendloop\nshow «sum|soma»',
    ),
    instead: inBoth(
      'var «sum|soma» = 0\nvar i = 1\nloop (i <= 3)\n    «sum|soma» = «sum|soma» + i\n    i = i + 1\nendloop\nshow «sum|soma»',
    ),
  },
  *check(subject) {
    for (const node of subject.all('Assign')) {
      const { target, value } = node;
      const slip = swappedSigns(node, subject);
      if (slip) {
        const finding = {
          ...spanOf(node),
          message: say('signsSwapped', { name: quote(target.name) }),
        };
        yield slip.isSure
          ? subject.advise(finding, ({ updating }, written) =>
              updating(written, node, 'subtract', slip.amount),
            )
          : finding;
        continue;
      }
      const isNamed = ANY_TOTAL.test(target.name);
      if (!(isNamed || takesLoneAnswer(node, subject)) || mentions(value, target.name)) continue;
      if (!losesRounds(node, subject)) continue;
      const finding = {
        ...spanOf(node),
        message: say('overwrittenTotal', { name: quote(target.name) }),
      };
      // In `total = n + 1` and `total = saldo + n`, one operand stands for the total.
      const isMiswritten =
        value.kind === 'Binary' &&
        (isOperation(value, 'add', 'plus', 'subtract') ||
          value.right.kind === 'Number' ||
          keyOf(value.left) === keyOf(value.right));
      yield isMiswritten || !isNamed
        ? { ...finding, hint: say('whyOldValue') }
        : subject.advise(finding, ({ updating }, written) => updating(written, node, 'add', value));
    }
  },
};
