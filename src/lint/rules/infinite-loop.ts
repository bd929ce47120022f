import type { Corrections } from '../../analysis/advice/correction.js';
import { replace, Written } from '../../analysis/advice/written.js';
import { hasBreak } from '../../analysis/reachability.js';
import { targetsOf } from '../../analysis/resolve-names.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { Message } from '../../model/problem.js';
import { codeOf, hasEffects, isOrdering, variablesIn } from '../../model/queries.js';
import { someExpression, somePart, someStatement } from '../../model/walk.js';
import type { Rule } from '../rule.js';

function mayChangeTest(loop: N.While | N.For): boolean {
  const tested = variablesIn(loop.test);
  const body = loop.kind === 'For' ? [...loop.body, loop.step] : loop.body;
  const writes = (node: N.Statement) => [
    ...targetsOf(node),
    ...(node.kind === 'Declare' ? node.declarators.map(({ target }) => target) : []),
  ];
  if (
    hasEffects(loop.test) ||
    someStatement(body, (node) => writes(node).some(({ name }) => tested.has(name)))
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
      'A loop whose body can neither change the condition nor leave.',
      'Um laço cujo corpo não consegue mudar a condição nem sair.',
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
      if (
        mayChangeTest(node) ||
        hasBreak(node.body) ||
        someStatement(node.body, ({ kind }) => kind === 'Return')
      )
        continue;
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
