import { completes } from '../../analysis/reachability.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import {
  assignmentsOf,
  codeOf,
  isComparison,
  isLiteral,
  isOperation,
  keyOf,
  onlyCodeOf,
} from '../../model/queries.js';
import { someStatement } from '../../model/walk.js';
import { implies } from '../implication.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { writesIn } from '../writes.js';

const NO_SUCH_OPTION = /\b(?:invalid|inexistente|desconhecid|unknown)/;
/** Nobody gets two of these at once. */
const RANK = /^(?:medalha de|conceito|nota|nivel|grade|level)(?= \S+$)/;
const NEITHER = /^(?!.*\b(?:nao|ou|not|or)\b).*\b(?:zero|neutr|iguais|empat|acertou|equal)/;

type Comparing = N.Binary & { left: N.Variable };

const isComparing = (test: N.Expression | undefined): test is Comparing =>
  test?.kind === 'Binary' && isComparison(test.operator) && test.left.kind === 'Variable';

/** The fixed text that is all that a branch prints. */
function verdictOf(branch: N.Branch): string {
  const only = onlyCodeOf(branch.body);
  const [text, second] = only?.kind === 'Print' ? only.parts : [];
  return text?.kind === 'Text' && !second ? plain(text.value).trim() : '';
}

/** The variable that is all that a branch sets, to a fixed value. */
function targetOf(branch: N.Branch): string | undefined {
  const only = onlyCodeOf(branch.body);
  return only?.kind === 'Assign' && isLiteral(only.value) ? only.target.name : undefined;
}

/** Whether a lone branch is one more case of the choice that follows it, and not a remark of its own. */
function isCaseOf(lone: N.Branch, { branches }: N.If): boolean {
  const [next, otherwise] = [branches[0]!, branches.at(-1)!];
  const [a, b] = [lone.test as Comparing, next.test as Comparing];
  // Chained in this order, the second could never run.
  if (implies(b, a)) return false;
  const target = targetOf(lone);
  if (target) return branches.every((it) => targetOf(it) === target);
  const hasOneLimit = keyOf(a.right) === keyOf(b.right);
  if (isOperation(a, 'equal') && isOperation(b, 'equal') && !hasOneLimit)
    return NO_SUCH_OPTION.test(verdictOf(otherwise));
  if (hasOneLimit)
    return (
      [a.operator, b.operator].sort().join() === 'greater,less' &&
      NEITHER.test(verdictOf(otherwise))
    );
  const [kind, nextKind] = [lone, next].map((it) => RANK.exec(verdictOf(it))?.[0]);
  return a.operator === b.operator && kind !== undefined && kind === nextKind;
}

/** Of `if (x == 1) x = 0`. In a loop, one that does more may be a turn. */
function flipIn(
  node: N.Statement,
  subject: Subject,
): { name: string; from: string; to: string } | undefined {
  if (node.kind !== 'If' || node.branches.length > 1) return undefined;
  const { test, body } = node.branches[0]!;
  if (!isComparing(test) || test.operator !== 'equal' || !isLiteral(test.right)) return undefined;
  const { name } = test.left;
  const set = body.flatMap(assignmentsOf).findLast(({ target }) => target.name === name);
  if (!set || !body.every(completes)) return undefined;
  if (!onlyCodeOf(body) && subject.written.loopOf(node)) return undefined;
  return { name, from: keyOf(test.right), to: keyOf(set.value) };
}

/** Whether the second of two tests sets back what the first has set. */
function undoes(second: N.Statement, first: N.Statement, subject: Subject): boolean {
  const [a, b] = [flipIn(first, subject), flipIn(second, subject)];
  return !!a && !!b && a.name === b.name && a.to === b.from && b.to === a.from && a.from !== a.to;
}

export const separateTests: Rule = {
  code: 'separate-tests',
  doc: {
    what: [
      'Cases of one choice that are written as separate tests, with an "else" on the last, or so that the second undoes the first.',
      'Casos de uma mesma escolha escritos como testes separados, com um "senão" no último, ou de modo que o segundo desfaz o primeiro.',
    ],
    why: [
      'An "else" belongs only to its own test, so that test and its "else" also run after an earlier case.',
      'O "senão" só pertence ao próprio teste, então esse teste e o "senão" também são executados depois de um caso anterior.',
    ],
    language: 'val',
    example: inBoth(
      '<MAIN>\n    >> n\n    <SE> [n > 0]\n        << "«positive|positivo»"\n    </SE>\n    <SE> [n < 0]\n        << "«negative|negativo»"\n    </SE>\n    <SENAO>\n        << "zero"\n    </SENAO>\n</MAIN>',
    ),
    instead: inBoth(
      '<MAIN>\n    >> n\n    <SE> [n > 0]\n        << "«positive|positivo»"\n    </SE>\n    <ESE> [n < 0]\n        << "«negative|negativo»"\n    </ESE>\n    <SENAO>\n        << "zero"\n    </SENAO>\n</MAIN>',
    ),
  },
  *check(subject) {
    const { elif, else: otherwise } = subject.language.spellings.commands;
    for (const block of subject.blocks) {
      let earlier: N.Statement | undefined;
      for (const node of codeOf(block)) {
        const lone = earlier?.kind === 'If' ? earlier.branches.at(-1)! : undefined;
        if (lone && undoes(node, earlier!, subject))
          yield {
            ...subject.headOf(node),
            message: say('setsItBack', { line: subject.lines.lineOf(lone.start) }),
            hint: otherwise ? say('makeItElse', { keyword: quote(otherwise) }) : say('testACopy'),
          };
        earlier = node;
        if (node.kind !== 'If' || node.branches.at(-1)!.test || !isComparing(lone?.test)) continue;
        const [{ test }, { name }] = [node.branches[0]!, lone.test.left];
        const isCase =
          isComparing(test) &&
          test.left.name === name &&
          isCaseOf(lone, node) &&
          lone.body.every(completes) &&
          !someStatement(lone.body, (it) => writesIn(it).some((target) => target.name === name));
        const line = subject.lines.lineOf(lone.start);
        if (isCase)
          yield {
            ...subject.headOf(node),
            message: say('startsAnotherChoice', { line }),
            hint: elif
              ? say('chainWith', { keyword: quote(elif) })
              : say('nestInElse', { keyword: quote(otherwise!) }),
          };
      }
    }
  },
};
