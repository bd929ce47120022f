import { callsIn } from '../../analysis/call-graph.js';
import { argumentsOf } from '../../analysis/odd-shapes.js';
import { foreignMeaning } from '../../corrections/vocabulary.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { closest } from '../../diagnostics/suggest.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

/** Each unused name is compared with every function's. */
const MAX_EXAMINED = 200;

export const assignmentLikeCall: Rule = {
  code: 'assignment-like-call',
  doc: {
    what: [
      "In VAL, a `name(…)` whose variable is never used, and whose name is nearly a function's, or a command of another language.",
      'Em VAL, um `nome(…)` cuja variável nunca é usada, e cujo nome é quase o de uma função, ou um comando de outra linguagem.',
    ],
    why: [
      'Unless a function has exactly that name, the line assigns a variable, and seems to do nothing.',
      'Se nenhuma função tem exatamente esse nome, a linha atribui a uma variável, e parece não fazer nada.',
    ],
    language: 'val',
    example: inBoth('<MAIN>\n    print("«Hi|Oi»")\n</MAIN>'),
    instead: inBoth('<MAIN>\n    << "«Hi|Oi»"\n</MAIN>'),
  },
  *check(subject) {
    if (subject.program.semantics.scope !== 'function') return;
    const unused = subject.analysis.names.bindings.filter(
      ({ role, reads }) => role === 'variable' && reads.length === 0,
    );
    for (const { name, writes } of unused.slice(0, MAX_EXAMINED)) {
      const functions = subject.functions.map((fn) => fn.name);
      for (const target of writes) {
        const node = subject.written.statementOf(target);
        if (node.kind !== 'Assign' || node.spelling || subject.isMisused(name)) continue;
        const { length } = argumentsOf(node);
        const meaning = foreignMeaning(name);
        // `area2(area(3))` keeps a result, under a name like its function's.
        const called = callsIn([node]);
        const meant = closest(
          name,
          functions.filter((it) => !called.includes(it)),
        );
        const isCommand =
          meaning === 'print' ||
          meaning === 'return' ||
          (meaning === 'read' && node.value.kind !== 'Number') ||
          (meaning === 'append' && length === 2);
        if (!meant && !isCommand && length > 0) continue;
        const finding = {
          ...spanOf(target),
          message: say('assignsNotCalls', { name: quote(name) }),
        };
        yield subject.advise(finding, ({ calling }, written) => calling(written, node, meant));
      }
    }
  },
};
