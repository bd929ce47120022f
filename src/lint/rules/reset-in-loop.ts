import { hasBreak } from '../../analysis/reachability.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import {
  assignmentsOf,
  codeOf,
  isLiteral,
  isOperation,
  isShortCircuit,
  isVariable,
  keyOf,
  mentions,
  variablesIn,
} from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { operandsOf, somePart, someStatement } from '../../model/walk.js';
import { counterOf } from '../loops.js';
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

/** Whether a loop makes all its rounds, and a test in it tries its counter against something that stays the same. */
function isSearch(subject: Subject, test: N.Expression, loop: N.Loop): boolean {
  const counter = counterOf(loop);
  if (!counter || (loop.kind !== 'Range' && isShortCircuit(loop.test))) return false;
  const changesOf = (variable: N.Variable) =>
    subject.writesOf(variable).filter(({ target }) => loop.body.some((it) => contains(it, target)));
  const mayChange = (part: N.Expression) =>
    part.kind === 'Call' ||
    part.kind === 'Read' ||
    (part.kind === 'Variable' && part.name !== counter.name && changesOf(part).length > 0);
  // In `i * i == n` under `i * i <= n`, the last round is the one that matters.
  const sides = (it: N.Expression) => operandsOf(it).map(keyOf).sort().join();
  if (loop.kind !== 'Range' && sides(test) === sides(loop.test)) return false;
  return (
    changesOf(counter).length === (loop.kind === 'While' ? 1 : 0) &&
    mentions(test, counter.name) &&
    variablesIn(test).size > 1 &&
    ![test, ...(loop.kind === 'Range' ? [] : [loop.test])].some((it) => somePart(it, mayChange)) &&
    !someStatement(loop.body, ({ kind }) => ['Break', 'Return', 'Store'].includes(kind))
  );
}

/** The flag that a test sets either way in each round of a counted search, where nothing looks at it until the end. */
function forgottenFlag(subject: Subject, node: N.Statement, loop: N.Loop): N.Variable | undefined {
  if (node.kind !== 'If' || node.branches.length !== 2 || node.branches[1]!.test) return undefined;
  const [found, missed] = node.branches.map(({ body }) => {
    const [only, second] = codeOf(body);
    return only?.kind === 'Assign' && !second && isLiteral(only.value) ? only : undefined;
  });
  if (!found || !missed) return undefined;
  const { target } = missed;
  const reads = subject.readsOf(target);
  const isForgotten =
    found.target.name === target.name &&
    keyOf(found.value) !== keyOf(missed.value) &&
    reads.length > 0 &&
    writesWithin(subject, target, loop).length === 2 &&
    !reads.some((read) => contains(loop, read)) &&
    isWantedAfter(subject, target, loop) &&
    isSearch(subject, node.branches[0]!.test!, loop);
  return isForgotten ? target : undefined;
}

export const resetInLoop: Rule = {
  code: 'reset-in-loop',
  doc: {
    what: [
      'A total or a counter that is set back to its start in every round of the loop that adds to it, or a flag that every round sets anew.',
      'Um total ou contador que volta ao valor inicial a cada volta do laço que soma nele, ou uma variável de sim ou não que toda volta redefine.',
    ],
    why: [
      'What the earlier rounds added or found is lost, and only the last one counts.',
      'O que as voltas anteriores somaram ou acharam se perde, e só a última conta.',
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
        const flag = forgottenFlag(subject, statement, loop);
        if (flag)
          yield {
            ...spanOf(flag),
            message: say('flagReset', { name: quote(flag.name) }),
            hint: say('setFlagOnce'),
          };
        const [own, second] = statement.kind === 'For' ? [] : assignmentsOf(statement);
        if (!own || second || own.value.kind !== 'Number' || own.value.value > 1) continue;
        const reset = subject.writesOf(own.target).find(({ target }) => target === own.target);
        if (!reset || !losesRounds(subject, reset, loop)) continue;
        const finding = {
          ...spanOf(own.target),
          message: say('resetInLoop', { name: quote(own.target.name), value: own.value.value }),
        };
        // One that is used only inside, or that an inner loop builds, may be each round's own.
        const isBuiltInside = subject.loops.some(
          (inner) =>
            inner !== loop &&
            contains(loop, inner) &&
            writesWithin(subject, own.target, inner).length > 0,
        );
        yield isWantedAfter(subject, own.target, loop) && !isBuiltInside
          ? subject.advise(finding, ({ startingBefore }, written) =>
              startingBefore(written, statement, loop),
            )
          : { ...finding, hint: say('startOnceIfTotal') };
      }
  },
};
