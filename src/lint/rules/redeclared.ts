import type { Corrections } from '../../analysis/advice/correction.js';
import { asAssignment, assigningInstead } from '../../analysis/advice/declarations.js';
import { Written } from '../../analysis/advice/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isLiteral } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { bodiesOf } from '../../model/walk.js';
import type { Rule } from '../rule.js';

function* beforeLoop(written: Written, node: N.Declare): Corrections {
  const { target, value } = node.declarators[0]!;
  const loop = written.pathOf(node).findLast(({ kind }) => kind === 'While')!;
  // A value that is worked out belongs to its round, and a literal is where a total starts.
  const edits =
    value && !isLiteral(value)
      ? [
          written.insertBefore(loop, written.phrases.declare!(target.name)),
          asAssignment(written, target)!,
        ]
      : [
          written.insertBefore(loop, written.textOf(written.replaceStatement(node))),
          written.remove(node),
        ];
  yield { reason: say('declareBeforeLoop'), edits };
}

export const redeclared: Rule = {
  code: 'redeclared',
  doc: {
    what: [
      'A name declared twice or, in Blank, Krauts and GB, declared inside a loop.',
      'Um nome declarado duas vezes ou, em Blank, Krauts e GB, declarado dentro de um laço.',
    ],
    why: [
      'These three have one scope, so running a declaration again resets the variable. In BFS a second declaration in one block is an error.',
      'Essas três têm um só escopo, então executar a declaração de novo reinicia a variável. Em BFS, uma segunda declaração no mesmo bloco é um erro.',
    ],
    language: 'krauts',
    example:
      'new i\nwhile lt i 3\n    new sum\n    atr sum add sum i\n    atr i add i 1\ndone\nprt sum',
    instead:
      'new i\nnew sum\nwhile lt i 3\n    atr sum add sum i\n    atr i add i 1\ndone\nprt sum',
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
          (written) => assigningInstead(written, target),
        );
      else if (repeated.has(node))
        yield subject.advise(
          {
            ...spanOf(target),
            message: say('declaredInLoop', { name }),
            hint: say('declareBeforeLoop'),
          },
          (written) => beforeLoop(written, node),
        );
    }
  },
};
