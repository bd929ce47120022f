import type { Corrections } from '../../analysis/advice/correction.js';
import { Written } from '../../analysis/advice/written.js';
import type { Binding } from '../../analysis/resolve-names.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { functionsOf, isOperation, mentions } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { somePart } from '../../model/walk.js';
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

function* firstValue(written: Written, read: N.Variable, { name, writes }: Binding): Corrections {
  const statement = written.statementOf(read);
  const first = writes[0]!.start < read.start ? written.statementOf(writes[0]!) : statement;
  const value = written.valueGiven(writes[0]!);
  const isTotal = value !== undefined && mentions(value, name);
  if (!isTotal && written.pathOf(written.statementOf(writes[0]!)).length === 1)
    return yield { reason: say('assignedLater', { line: written.lineOf(writes[0]!) }) };
  const isText = value && somePart(value, ({ kind }) => kind === 'Text');
  const start = isText
    ? '""'
    : value?.kind === 'Boolean'
      ? written.program.semantics.words!.false
      : isTotal && isOperation(value, 'multiply')
        ? '1'
        : '0';
  const edit = written.insertBefore(
    written.pathOf(first).at(-1)!,
    written.phrases.assign(name, start),
  );
  yield { reason: say('assignFirst'), edits: [edit] };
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
    example:
      '<MAIN>\n    >> age\n    <SE> [age < 12]\n        price(5)\n    </SE>\n    << price\n</MAIN>',
    instead:
      '<MAIN>\n    >> age\n    price(10)\n    <SE> [age < 12]\n        price(5)\n    </SE>\n    << price\n</MAIN>',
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
      yield subject.advise(finding, (written) => firstValue(written, read, binding));
    }
  },
};
