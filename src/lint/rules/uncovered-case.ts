import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { codeOf, COMPARISONS, isVariable, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';
import type { Rule } from '../rule.js';

type Verdict = N.Branch & { test: N.Binary & { left: N.Variable } };

/** Of other quantities, such as a temperature, the number itself may be the one that needs no message. */
const GRADED = /^_?(?:nota|m[eé]dia|idade|grade|mean|age)(?![a-z])/;

const isVerdict = (branch: N.Branch | undefined): branch is Verdict =>
  branch?.test?.kind === 'Binary' &&
  branch.test.left.kind === 'Variable' &&
  GRADED.test(branch.test.left.name) &&
  !!numberOf(branch.test.right) &&
  branch.body.some(({ kind }) => kind === 'Print') &&
  codeOf(branch.body).every(({ kind }) => kind === 'Print');

/** The two branches of a choice, or its only one and that of the next. */
function pairAt([first, next]: readonly N.Statement[]): (N.Branch | undefined)[] {
  if (first?.kind !== 'If' || first.branches.length > 2) return [];
  const isLone = first.branches.length === 1 && next?.kind === 'If' && next.branches.length === 1;
  return isLone ? [first.branches[0], next.branches[0]] : first.branches;
}

export const uncoveredCase: Rule = {
  code: 'uncovered-case',
  doc: {
    what: [
      'One message for the grades or ages above a number and one for those below it, but none for the number itself.',
      'Uma mensagem para as notas ou idades acima de um número e outra para as de baixo, mas nenhuma para o próprio número.',
    ],
    why: [
      '"Greater than" and "less than" both leave the number out.',
      '"Maior que" e "menor que" deixam o próprio número de fora.',
    ],
    language: 'blank',
    example: inBoth(
      'var «grade|nota» = ask\nif («grade|nota» > 6)\n    show "«passed|passou»"\nendif\nif («grade|nota» < 6)\n    show "«failed|não passou»"\nendif',
    ),
    instead: inBoth(
      'var «grade|nota» = ask\nif («grade|nota» >= 6)\n    show "«passed|passou»"\nendif\nif («grade|nota» < 6)\n    show "«failed|não passou»"\nendif',
    ),
  },
  *check(subject) {
    for (const code of subject.all('If').length > 0 ? subject.blocks.map(codeOf) : [])
      for (const at of code.keys()) {
        const [a, b] = pairAt(code.slice(at, at + 2));
        if (!isVerdict(a) || !isVerdict(b)) continue;
        const [{ name }, limit] = [a.test.left, numberOf(a.test.right)!];
        const isOnIt = (test: N.Binary) => operandsOf(test).some((it) => isVariable(it, name));
        const isOnLimit = (test: N.Binary) => operandsOf(test).some((it) => numberOf(it) === limit);
        // Any other test of that variable or that number may see to the case.
        const isOther = (test: N.Binary) =>
          test !== a.test && test !== b.test && (isOnIt(test) || isOnLimit(test));
        if (
          [a.test.operator, b.test.operator].sort().join() === 'greater,less' &&
          isOnIt(b.test) &&
          isOnLimit(b.test) &&
          !subject.operations(...COMPARISONS).some(isOther)
        )
          yield {
            ...spanOf(b.test),
            message: say('neitherTestHolds', { name: quote(name), limit }),
            hint: say('includeInOne', { limit }),
          };
      }
  },
};
