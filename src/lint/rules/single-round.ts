import { fixedStepOf } from '../../analysis/counting.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import {
  isLoop,
  isOperation,
  isOrdering,
  isVariable,
  lastCodeIndex,
  keyOf,
  mentions,
  numberOf,
} from '../../model/queries.js';
import { someExpression, somePart } from '../../model/walk.js';
import { exitOfEveryRound } from '../loops.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { isInput, numberGiven } from '../writes.js';

/** With any other name, such as `vidas`, one step down may be all that is meant. */
const COUNTER = /^_?(?:[a-z]|cont(?:ador|agem)?|count(?:er)?|num(?:ero|ber)?|ind(?:ice|ex))\d?$/i;
/** Not `dias` or `horas`, which are also rounded up by one. */
const ROUNDS = /^_?(?:meses|anos|semanas|passos|rodadas|voltas|months|years|weeks|steps)$/i;

/** The counter of an `if` that tests it, uses it, ends by moving it by one towards the limit, and is done with it. */
function counterIn(node: N.If, subject: Subject): N.Variable | undefined {
  const [{ test, body }, second] = node.branches as [N.Branch, N.Branch?];
  if (second || test?.kind !== 'Binary' || test.left.kind !== 'Variable') return undefined;
  const { left } = test;
  const at = lastCodeIndex(body);
  const step = body[at];
  if (step?.kind !== 'Assign' || step.target.name !== left.name) return undefined;
  const isTowards = isOperation(test, 'less', 'atMost')
    ? fixedStepOf(step) === 1
    : isOperation(test, 'greater', 'atLeast') &&
      fixedStepOf(step) === -1 &&
      COUNTER.test(left.name);
  const isUsed = isTowards && someExpression(body.slice(0, at), (it) => isVariable(it, left.name));
  if (!isUsed || subject.readsAfter(left, step) || subject.writesOf(left).some(isInput))
    return undefined;
  return left;
}

/** The tested variable of an `if` that changes it and counts the months, or the like, from 0. */
function amountIn(node: N.If, subject: Subject): N.Variable | undefined {
  const [{ test, body }, second] = node.branches as [N.Branch, N.Branch?];
  if (second || test?.kind !== 'Binary' || !isOrdering(test.operator)) return undefined;
  const updates = body.filter((it) => it.kind === 'Assign');
  const count = updates.find(
    (it) => fixedStepOf(it) === 1 && ROUNDS.test(it.target.name) && !mentions(test, it.target.name),
  );
  // Taking the limit itself away is a carry, as from months to years, and a step of one may be one move.
  const isCarry = (value: N.Expression) =>
    somePart(value, (it) => keyOf(it) === keyOf(test.right) || [1, 7, 12].includes(numberOf(it)!));
  const amount = updates.find(
    ({ target, value }) =>
      isVariable(test.left, target.name) && mentions(value, target.name) && !isCarry(value),
  );
  return count &&
    subject.writesOf(count.target).every((it) => it.statement === count || numberGiven(it) === 0)
    ? amount?.target
    : undefined;
}

const runsOnce = (node: N.If, inside: N.Variable, { written }: Subject): boolean =>
  !written.pathOf(node).some(isLoop) && (written.ownerOf(inside)?.main ?? true);

export const singleRound: Rule = {
  code: 'single-round',
  doc: {
    what: [
      'A loop that is always left in its first round, or an `if` that is written like a counted loop.',
      'Um laço que sempre termina na primeira volta, ou um `if` escrito como um laço com contador.',
    ],
    why: [
      'Nothing is repeated. A `break` or a return probably belongs inside a test or after the loop; an `if` runs at most once.',
      'Nada se repete. O `break` ou o retorno provavelmente deveria estar dentro de um teste ou depois do laço; um `if` executa no máximo uma vez.',
    ],
    language: 'blank',
    example: inBoth('var i = 1\nif (i <= 3)\n    show i\n    i = i + 1\nendif'),
    instead: inBoth('var i = 1\nloop (i <= 3)\n    show i\n    i = i + 1\nendloop'),
  },
  *check(subject) {
    for (const node of subject.loops) {
      const exit = exitOfEveryRound(node);
      if (exit)
        yield {
          ...subject.headOf(exit),
          message: say('leavesInFirstRound', { line: subject.lines.lineOf(node.start) }),
          hint: say(exit.kind === 'If' ? 'decideAfterLoop' : 'leaveLater'),
        };
    }
    for (const node of subject.all('If')) {
      const counter = counterIn(node, subject) ?? amountIn(node, subject);
      if (counter && runsOnce(node, counter, subject))
        yield {
          ...subject.headOf(node),
          message: say('ifRunsOnce', { name: quote(counter.name) }),
          hint: say('repeatWithLoop', {
            keyword: quote(subject.language.spellings.commands.while!),
          }),
        };
    }
  },
};
