import type { Finding } from '../../corrections/index.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { contains, spanOf } from '../../model/span.js';
import { bodiesOf } from '../../model/walk.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';
import { isWantedAfter, writesWithin } from '../totals.js';

/** Whether the first thing that happens to a variable after its declaration is that it gets a whole new value. */
function getsOwnValue(subject: Subject, node: N.Declare): boolean {
  const { target, value } = node.declarators[0]!;
  const reads = subject.readsOf(target);
  const next = subject.writesOf(target).find((it) => it.target.start > target.start);
  const isBeside =
    next && subject.written.pathOf(next.statement)[1] === subject.written.pathOf(node)[1];
  return (
    value !== undefined ||
    (isBeside === true &&
      !reads.some(({ start }) => target.start < start && start < next!.statement.end))
  );
}

/** A bare declaration that starts each round's own counter or total is needed where it is. */
function* declaredInLoop(subject: Subject, node: N.Declare): Generator<Finding> {
  const { target } = node.declarators[0]!;
  const { written } = subject;
  const loop = written.loopOf(node)!;
  const [, ...updates] = writesWithin(subject, target, loop);
  const reads = subject.readsOf(target);
  const isUsedInside = reads.some(
    (read) => contains(loop, read) && !updates.some(({ statement }) => contains(statement, read)),
  );
  if (isUsedInside && updates.some(({ statement }) => written.loopOf(statement) !== loop)) return;
  // A use ahead of the update finds only 0, and so does an update of every round that adds to it.
  const wantsRoundBefore = ({ start }: N.Variable, update: N.Statement) =>
    target.start < start && start < (loop.body.includes(update) ? update.end : update.start);
  const finding = {
    ...spanOf(target),
    message: say('declaredInLoop', { name: quote(target.name) }),
  };
  const wantsEarlier = reads.some((read) =>
    updates.some(({ statement }) => wantsRoundBefore(read, statement)),
  );
  // What is set and then used within a round may be meant to start from 0 in each.
  const mayBeOwn = isUsedInside && !wantsEarlier;
  if (updates.length === 0 || (!mayBeOwn && isWantedAfter(subject, target, loop)))
    yield subject.advise({ ...finding, hint: say('declareBeforeLoop') }, ({ startingBefore }) =>
      startingBefore(written, node, loop),
    );
  else if ((updates.length === 1 && wantsEarlier) || isWantedAfter(subject, target, loop))
    yield { ...finding, hint: say('startOnceIfTotal') };
}

export const redeclared: Rule = {
  code: 'redeclared',
  doc: {
    what: [
      'A name declared twice or, in Blank, Krauts and GB, declared inside a loop that should keep its value.',
      'Um nome declarado duas vezes ou, em Blank, Krauts e GB, declarado dentro de um laço que deveria manter o valor dele.',
    ],
    why: [
      'These three have one scope, so running a declaration again resets the variable. In BFS a second declaration in one block is an error.',
      'Essas três têm um só escopo, então executar a declaração de novo reinicia a variável. Em BFS, uma segunda declaração no mesmo bloco é um erro.',
    ],
    language: 'krauts',
    example: inBoth(
      'new i\nwhile lt i 3\n    new «sum|soma»\n    atr «sum|soma» add «sum|soma» i\n    atr i add i 1\ndone\nprt «sum|soma»',
    ),
    instead: inBoth(
      'new i\nnew «sum|soma»\nwhile lt i 3\n    atr «sum|soma» add «sum|soma» i\n    atr i add i 1\ndone\nprt «sum|soma»',
    ),
  },
  *check(subject) {
    const { analysis, statements, program, lines } = subject;
    yield* [...analysis.names.faults.values()].filter(({ code }) => code === 'redeclared');
    if (program.semantics.scope !== 'global') return;
    const repeated = new Set<N.Statement>();
    for (const node of statements) {
      if (node.kind === 'While' || repeated.has(node))
        for (const inner of bodiesOf(node).flat()) repeated.add(inner);
      if (node.kind !== 'Declare') continue;
      const { target } = node.declarators[0]!;
      const { declaration } = analysis.names.bindingOf.get(target)!;
      const name = quote(target.name);
      if (declaration !== target)
        yield subject.advise(
          {
            ...spanOf(target),
            message: say('declaredAgain', { name, line: lines.lineOf(declaration.start) }),
            hint: say('assignInstead'),
          },
          ({ assigningInstead }, written) => assigningInstead(written, target),
        );
      else if (repeated.has(node) && !getsOwnValue(subject, node))
        yield* declaredInLoop(subject, node);
    }
  },
};
