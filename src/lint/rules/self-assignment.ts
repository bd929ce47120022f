import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import { index } from '../../model/build.js';
import { hasEffects, isVariable, keyOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { removalOf } from '../removal.js';
import type { Rule } from '../rule.js';

export const selfAssignment: Rule = {
  code: 'self-assignment',
  fixable: true,
  doc: {
    what: [
      'A variable or an element that is assigned to itself.',
      'Uma variável ou um elemento que recebe a si mesmo.',
    ],
    why: [
      'It changes nothing. Part of the expression, or another name, was probably meant.',
      'Isso não muda nada. Provavelmente falta parte da expressão, ou o nome era outro.',
    ],
    language: 'gb',
    example: inBoth('#Var n = 1;\nn = n;\n#Imprime ($n)'),
    instead: inBoth('#Var n = 1;\nn = n + 1;\n#Imprime ($n)'),
  },
  *check(subject) {
    // Where reading the variable may stop the program, removing the statement would change that.
    let risky: Set<number> | undefined;
    for (const node of subject.all('Assign', 'Store')) {
      if (
        node.kind === 'Store' &&
        !hasEffects(node.value) &&
        keyOf(index(node.array, node.index)) === keyOf(node.value)
      )
        yield { ...spanOf(node), message: say('selfAssignment') };
      if (node.kind !== 'Assign' || !isVariable(node.value, node.target.name)) continue;
      risky ??= new Set(
        subject.flow?.expressions
          .filter((it) => it.kind === 'Fail' || (it.kind === 'Variable' && it.unassigned))
          .map(({ start }) => start),
      );
      const isSafe =
        subject.flow &&
        !risky.has((node.value.inner ?? node.value).start) &&
        !risky.has(node.target.start);
      yield {
        ...spanOf(node),
        message: say('selfAssignment'),
        fix: isSafe ? removalOf(node, subject) : undefined,
      };
    }
  },
};
