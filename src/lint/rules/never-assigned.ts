import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

const MEANS_DEFAULT = /zero|vazi|empty|nul|fals/i;

export const neverAssigned: Rule = {
  code: 'never-assigned',
  doc: {
    what: [
      'A variable that is declared and calculated with, but never given a value.',
      'Uma variável declarada e usada em uma conta ou comparação, mas que nunca recebe valor.',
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
        if (use && !MEANS_DEFAULT.test(target.name))
          yield {
            ...spanOf(use),
            message: say('keepsDefault', { name: quote(target.name) }),
            hint: say('assignOrRead'),
          };
      }
  },
};
