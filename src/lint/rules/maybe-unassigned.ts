import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { functionsOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';
import { canSkipAssignments } from '../skipped-assignments.js';
import type { Subject } from '../subject.js';

/** Whether each variable starts with an assignment in its function's outermost block, before any use. */
function assignsAllFirst({ program, analysis }: Subject): boolean {
  const ends = new Map<N.Variable, number>();
  for (const { body } of functionsOf(program))
    for (const node of body) if (node.kind === 'Assign') ends.set(node.target, node.end);
  return analysis.names.bindings.every(
    ({ role, declaration, reads }) =>
      role === 'parameter' ||
      reads.every(({ start }) => start >= (ends.get(declaration) ?? Infinity)),
  );
}

export const maybeUnassigned: Rule = {
  code: 'maybe-unassigned',
  doc: {
    what: [
      'A variable that may be used before it has a value.',
      'Uma variável que pode ser usada antes de ter um valor.',
    ],
    why: [
      'In VAL that stops the program, and often only for some inputs. Where tests may depend on each other, as with a flag, two opposite tests or the first round of a loop, nothing is reported.',
      'Em VAL isso para o programa, e muitas vezes só com algumas entradas. Quando os testes podem depender uns dos outros, como em um sinalizador, dois testes opostos ou a primeira volta de um laço, nada é apontado.',
    ],
    language: 'val',
    example: inBoth(
      '<MAIN>\n    >> «age|idade»\n    <SE> [«age|idade» < 12]\n        «price|preco»(5)\n    </SE>\n    << «price|preco»\n</MAIN>',
    ),
    instead: inBoth(
      '<MAIN>\n    >> «age|idade»\n    «price|preco»(10)\n    <SE> [«age|idade» < 12]\n        «price|preco»(5)\n    </SE>\n    << «price|preco»\n</MAIN>',
    ),
  },
  *check(subject) {
    if (subject.program.semantics.scope !== 'function') return;
    if (assignsAllFirst(subject) || !subject.flow) return;
    const { expressions } = subject.flow;
    const doubts = new Map(
      expressions.flatMap((node) =>
        node.kind === 'Variable' && node.unassigned ? [[node.start, node.unassigned]] : [],
      ),
    );
    if (doubts.size === 0) return;
    const doubtOf = (read: N.Variable) => doubts.get((read.inner ?? read).start);
    for (const binding of subject.analysis.names.bindings) {
      const read = binding.reads.find(
        (it) =>
          doubtOf(it) === 'always' ||
          (doubtOf(it) && canSkipAssignments(subject.written, it, binding)),
      );
      if (!read) continue;
      const name = quote(binding.name);
      const finding = {
        ...spanOf(read.inner ?? read),
        message: say(doubtOf(read) === 'always' ? 'unassigned' : 'maybeUnassigned', { name }),
        hint: say('assignFirst'),
      };
      yield subject.advise(finding, ({ firstValue }, written) =>
        firstValue(written, read, binding),
      );
    }
  },
};
