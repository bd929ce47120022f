import type { Corrections } from '../../analysis/advice/correction.js';
import { replace, Written } from '../../analysis/advice/written.js';
import { fixedStepOf } from '../../analysis/counting.js';
import { hasBreak } from '../../analysis/reachability.js';
import { targetsOf } from '../../analysis/resolve-names.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { Message } from '../../model/problem.js';
import { codeOf, hasEffects, isOrdering, variablesIn } from '../../model/queries.js';
import { eachStatement, someExpression, somePart, someStatement } from '../../model/walk.js';
import type { Rule } from '../rule.js';

const writesIn = (node: N.Statement): N.Variable[] => [
  ...targetsOf(node),
  ...(node.kind === 'Declare' ? node.declarators.map(({ target }) => target) : []),
];

function mayChangeTest(loop: N.While | N.For): boolean {
  const tested = variablesIn(loop.test);
  const body = loop.kind === 'For' ? [...loop.body, loop.step] : loop.body;
  if (
    hasEffects(loop.test) ||
    someStatement(body, (node) => writesIn(node).some(({ name }) => tested.has(name)))
  )
    return true;
  // An array can change under any of its names.
  const looksInArray = somePart(
    loop.test,
    (part) => part.kind === 'Index' || (part.kind === 'Unary' && part.operator === 'length'),
  );
  return (
    looksInArray &&
    (someStatement(body, ({ kind }) => kind === 'Store' || kind === 'Input') ||
      someExpression(body, ({ kind }) => kind === 'Call'))
  );
}

/** The one step of a loop's counter, if it leads away from a bound that stays where it is. */
function wrongStep(loop: N.While | N.For): (N.Assign & { by: number }) | undefined {
  const { test } = loop;
  if (test.kind !== 'Binary' || !isOrdering(test.operator) || test.left.kind !== 'Variable')
    return undefined;
  const { name } = test.left;
  const writes: N.Statement[] = [];
  eachStatement(loop.kind === 'For' ? [...loop.body, loop.step] : loop.body, (node) => {
    if (writesIn(node).some((it) => it.name === name)) writes.push(node);
  });
  const by = writes.length === 1 ? fixedStepOf(writes[0]) : undefined;
  const mustRise = test.operator === 'less' || test.operator === 'atMost';
  const isWrong =
    by !== undefined &&
    by !== 0 &&
    by > 0 !== mustRise &&
    !mayChangeTest({ ...loop, test: test.right });
  return isWrong ? { ...(writes[0] as N.Assign), by } : undefined;
}

function* reversing(written: Written, step: N.Assign & { by: number }): Corrections {
  const { assign, signs } = written.phrases;
  const { name } = step.target;
  const value = written.operation(
    name,
    (step.by > 0 ? signs.subtract : signs.add)!,
    String(Math.abs(step.by)),
  );
  const code = step.spelling === 'step' ? name + (step.by > 0 ? '--' : '++') : assign(name, value);
  yield {
    edits: [step.spelling === 'step' ? replace(step, code) : written.replaceStatement(step, code)],
  };
}

/** The step that a loop such as `while i < 10` lacks. */
function* stepping(written: Written, loop: N.While | N.For, reason?: Message): Corrections {
  const { test } = loop;
  const last = codeOf(loop.body).at(-1);
  if (test.kind !== 'Binary' || !isOrdering(test.operator) || test.left.kind !== 'Variable') return;
  const { name } = test.left;
  const { assign, signs } = written.phrases;
  const rises = test.operator === 'less' || test.operator === 'atMost';
  const step = assign(name, written.operation(name, (rises ? signs.add : signs.subtract)!, '1'));
  if (loop.kind === 'For') yield { reason, edits: [replace(loop.step, step)] };
  else if (last) yield { reason, edits: [written.insertAfter(last, step)] };
}

export const infiniteLoop: Rule = {
  code: 'infinite-loop',
  doc: {
    what: [
      'A loop whose body can neither change the condition nor leave, or whose counter moves away from its bound.',
      'Um laço cujo corpo não consegue mudar a condição nem sair, ou cujo contador se afasta do limite.',
    ],
    why: [
      'Once it starts, it never ends. The step was probably forgotten, or changes another variable.',
      'Depois que começa, ele nunca termina. O passo provavelmente foi esquecido, ou muda outra variável.',
    ],
    language: 'gb',
    example: '#Var n = 3;\n#Enquanto (n >> 0)\n    #Imprime ($n)\n#Fimenquanto',
    instead: '#Var n = 3;\n#Enquanto (n >> 0)\n    #Imprime ($n)\n    n = n - 1;\n#Fimenquanto',
  },
  *check(subject) {
    for (const node of subject.statements) {
      if (node.kind !== 'While' && node.kind !== 'For') continue;
      const step = wrongStep(node);
      if (
        (!step && mayChangeTest(node)) ||
        hasBreak(node.body) ||
        someStatement(node.body, ({ kind }) => kind === 'Return')
      )
        continue;
      if (step) {
        const message = say(step.by > 0 ? 'onlyGrows' : 'onlyShrinks', {
          name: quote(step.target.name),
        });
        yield subject.advise({ ...subject.headOf(node), message }, (written) =>
          reversing(written, step),
        );
        continue;
      }
      const names = [...variablesIn(node.test)].map(quote);
      if (names.length === 0 && subject.outcomeOf(node.test) === false) continue;
      const finding = {
        ...subject.headOf(node),
        message: say('infiniteLoop'),
        hint: names.length > 0 ? say('changeInLoop', { names }) : undefined,
      };
      yield subject.advise(finding, (written) => stepping(written, node, finding.hint));
    }
  },
};
