import { fixedStepOf } from '../../analysis/counting.js';
import type { Binding } from '../../analysis/resolve-names.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isOperation, isVariable } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { bodiesOf, operandsOf } from '../../model/walk.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { ANY_TOTAL } from '../totals.js';
import { numberGiven, type Write } from '../writes.js';

const MEANS_DEFAULT = /zero|vazi|empty|nul|fals/i;

const LARGEST = /^_?(?:maior|largest)/;

/** Two branches that add 1 to the same variable, of which one was copied. */
function countsTwice({ body }: N.Loop): boolean {
  const names = body
    .filter((it) => it.kind === 'If')
    .flatMap((choice) => bodiesOf(choice).flat())
    .flatMap((it) => (it.kind === 'Assign' && fixedStepOf(it) === 1 ? it.target.name : []));
  return new Set(names).size < names.length;
}

/** The use of a result that starts at 0, and that the loop before that use never touches. */
function untouchedResult(
  { name, role, reads }: Binding,
  writes: readonly Write[],
  subject: Subject,
): { use: N.Variable; loop: N.Loop } | undefined {
  const [use] = reads;
  if (!use || role === 'parameter' || !writes.every((it) => numberGiven(it) === 0))
    return undefined;
  const loop = subject.loops.find(
    ({ start }) => writes.at(-1)!.target.start < start && start < use.start,
  );
  if (!loop || MEANS_DEFAULT.test(name)) return undefined;
  const { written } = subject;
  // Nobody means 0 as an upper limit.
  const isResult = (read: N.Variable) =>
    contains(loop, read) ? LARGEST.test(name) : written.isShown(read);
  const isTally = ANY_TOTAL.test(name) || LARGEST.test(name) || countsTwice(loop);
  return isTally && reads.every(isResult) ? { use, loop } : undefined;
}

const joins = (node: N.Expression, name: string): boolean =>
  isOperation(node, 'join') &&
  operandsOf(node).some((it) => isVariable(it, name) || joins(it, name));

/** A `string` with no first value, that is only ever joined to. */
function unstartedText(
  [first, ...rest]: readonly Write[],
  subject: Subject,
): N.Variable | undefined {
  if (first!.statement.kind !== 'Declare' || first!.statement.declared?.array) return undefined;
  const isJoin = ({ target, value }: Write) => value !== undefined && joins(value, target.name);
  const [use] = subject.readsOf(first!.target);
  return !first!.value &&
    use &&
    subject.analysis.staticTypes.get(use) === 'string' &&
    rest.length > 0 &&
    rest.every(isJoin)
    ? rest[0]!.target
    : undefined;
}

export const neverAssigned: Rule = {
  code: 'never-assigned',
  doc: {
    what: [
      'A variable that is declared and calculated with, but never given a value, a BFS `string` that is only joined to, or a result that is still at its first 0 after a loop.',
      'Uma variável declarada e usada em uma conta ou comparação, mas que nunca recebe valor, uma `string` de BFS que só recebe acréscimos, ou um resultado que continua no 0 inicial depois de um laço.',
    ],
    why: [
      'It keeps its default, such as 0. A read was probably forgotten, or an assignment went to another variable.',
      'Ela fica com o valor padrão, como 0. Provavelmente faltou uma leitura, ou a atribuição foi para outra variável.',
    ],
    language: 'gb',
    example: inBoth('#Var «side|lado»;\n#Var area = «side|lado» * «side|lado»;\n#Imprime ($area)'),
    instead: inBoth(
      '#Var «side|lado»;\n#Le («side|lado»)\n#Var area = «side|lado» * «side|lado»;\n#Imprime ($area)',
    ),
  },
  *check(subject) {
    const { bindingOf, faults } = subject.analysis.names;
    // An error, such as a misspelt name, may be why it gets no value.
    if (faults.size + subject.blocking.length > 0) return;
    const told = new Set<Binding>();
    for (const node of subject.all('Declare'))
      for (const { target, value, size } of node.declarators) {
        const binding = value || size ? undefined : bindingOf.get(target);
        if (!binding || binding.writes.length + binding.redeclarations.length > 0) continue;
        const use = binding.reads.find((read) => {
          const parent = subject.written.parentOf(read);
          return parent
            ? parent.kind === 'Binary' &&
                parent.operator !== 'join' &&
                subject.analysis.staticTypes.get(parent) !== 'string'
            : subject.written.statementOf(read).kind === 'Assign';
        });
        if (!use || MEANS_DEFAULT.test(target.name)) continue;
        told.add(binding);
        yield {
          ...spanOf(use),
          message: say('keepsDefault', { name: quote(target.name) }),
          hint: say('assignOrRead'),
        };
      }
    for (const [binding, writes] of subject.writes) {
      const text = unstartedText(writes, subject);
      if (text)
        yield {
          ...spanOf(text),
          message: say('startsAsNull', { name: quote(binding.name) }),
          hint: say('startEmpty'),
        };
      const found = told.has(binding) ? undefined : untouchedResult(binding, writes, subject);
      if (found)
        yield {
          ...spanOf(found.use),
          message: say('staysZero', { name: quote(binding.name) }),
          hint: say('changeItInLoop', { line: subject.lines.lineOf(found.loop.start) }),
        };
    }
  },
};
