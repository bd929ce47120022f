import { hasBreak } from '../../analysis/reachability.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { phrasesOf } from '../../languages/phrases.js';
import type * as N from '../../model/nodes.js';
import type { Message } from '../../model/problem.js';
import { isVariable, numberOf, variablesIn } from '../../model/queries.js';
import { someStatement } from '../../model/walk.js';
import { mayChangeTest, missedLimit, startWith, stickingPlace, wrongStep } from '../loops.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';
import { writesWithin } from '../totals.js';
import { isInput, type Write } from '../writes.js';

/** A variable that was read before the loop may be meant to be read in each round. */
function waysOut(loop: N.While | N.For, subject: Subject): Message | undefined {
  const names = [...variablesIn(loop.test)].map(quote);
  if (names.length === 0) return undefined;
  const tested =
    loop.test.kind === 'Binary' && loop.test.left.kind === 'Variable' ? loop.test.left : undefined;
  const last =
    tested && subject.writesOf(tested).findLast(({ target }) => target.start < loop.start);
  const change = say('changeInLoop', { names });
  if (!last || !isInput(last)) return change;
  return say('sentences', {
    before: change,
    after: say('readAgain', { code: quote(phrasesOf(subject.language).read!(tested!.name)) }),
  });
}

/** The variable of `n >= 0`, if the loop only divides it. */
function onlyDivided(loop: N.While | N.For, subject: Subject): N.Variable | undefined {
  const { test } = loop;
  if (test.kind !== 'Binary' || test.operator !== 'atLeast' || numberOf(test.right) !== 0)
    return undefined;
  const { left } = test;
  if (left.kind !== 'Variable') return undefined;
  const writes = writesWithin(subject, left, loop);
  const divides = ({ value }: Write) =>
    value?.kind === 'Binary' &&
    value.operator === 'divide' &&
    isVariable(value.left, left.name) &&
    (numberOf(value.right) ?? 0) > 0;
  return writes.length > 0 && writes.every(divides) ? left : undefined;
}

export const infiniteLoop: Rule = {
  code: 'infinite-loop',
  doc: {
    what: [
      'A loop whose body can neither change the condition nor leave, whose counter moves away from its bound or steps over it, or whose step is in only one branch.',
      'Um laço cujo corpo não consegue mudar a condição nem sair, cujo contador se afasta do limite ou passa por cima dele, ou cujo passo está em um ramo só.',
    ],
    why: [
      'Once it starts, it never ends. The step was probably forgotten, or changes another variable.',
      'Depois que começa, ele nunca termina. O passo provavelmente foi esquecido, ou muda outra variável.',
    ],
    language: 'gb',
    example: inBoth('#Var n = 3;\n#Enquanto (n >> 0)\n    #Imprime ($n)\n#Fimenquanto'),
    instead: inBoth(
      '#Var n = 3;\n#Enquanto (n >> 0)\n    #Imprime ($n)\n    n = n - 1;\n#Fimenquanto',
    ),
  },
  *check(subject) {
    for (const node of subject.all('While', 'For')) {
      const step = wrongStep(node);
      const mayChange = !step && mayChangeTest(node);
      const sticking = mayChange && node.kind === 'While' ? stickingPlace(node) : undefined;
      const limit = mayChange ? missedLimit(node, subject) : undefined;
      const divided = mayChange ? onlyDivided(node, subject) : undefined;
      if (
        (mayChange && !sticking && !divided && limit === undefined) ||
        hasBreak(node.body) ||
        someStatement(node.body, ({ kind }) => kind === 'Return')
      )
        continue;
      // That is another rule's finding.
      if (startWith(false, node, subject) !== undefined) continue;
      if (divided)
        yield {
          ...subject.headOf(node),
          message: say('neverBelowZero', { name: quote(divided.name) }),
          hint: say('stopAtZero', { name: quote(divided.name) }),
        };
      else if (sticking)
        yield {
          ...subject.headOf(node),
          message: say('loopSticks', { line: subject.lines.lineOf(sticking.start) }),
          hint: say('stepInEveryRound'),
        };
      else if (limit !== undefined)
        yield {
          ...subject.headOf(node),
          message: say('missesLimit', { limit }),
          hint: say('testWithOrdering'),
        };
      else if (step) {
        const message = say(step.by > 0 ? 'onlyGrows' : 'onlyShrinks', {
          name: quote(step.target.name),
        });
        const finding = { ...subject.headOf(node), message, hint: say('stepOrTest') };
        // Unless the test is seen to hold at first, it may be the test that is the wrong way round.
        const isStepWrong = startWith(true, node, subject) !== undefined;
        if (!isStepWrong)
          yield {
            ...finding,
            message: say('runsNeverOrAlways', { name: quote(step.target.name) }),
          };
        // Nobody writes a loop for one round.
        else if (startWith(true, node, subject, -step.by) === undefined) yield finding;
        else yield subject.advise(finding, ({ reversing }, written) => reversing(written, step));
      } else if (variablesIn(node.test).size > 0 || subject.outcomeOf(node.test) !== false)
        yield {
          ...subject.headOf(node),
          message: say('infiniteLoop'),
          hint: waysOut(node, subject),
        };
    }
  },
};
