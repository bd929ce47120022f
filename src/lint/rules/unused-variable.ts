import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { closest } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import { isLiteral } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { initializersOf } from '../../model/walk.js';
import { removalOf } from '../removal.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';

const MAX_COMPARED = 50;

/** Where a read declares its variable, a misspelt one leaves one of these at its default. */
function neverAssigned({ analysis, statements }: Subject): string[] {
  return statements
    .flatMap((node) => (node.kind === 'Declare' ? node.declarators : []))
    .filter(
      ({ target, value }) => !value && analysis.names.bindingOf.get(target)?.writes.length === 0,
    )
    .map(({ target }) => target.name)
    .slice(0, MAX_COMPARED);
}

export const unusedVariable: Rule = {
  code: 'unused-variable',
  isTidiness: true,
  fixable: true,
  doc: {
    what: ['A variable whose value is never used.', 'Uma variável cujo valor nunca é usado.'],
    why: [
      'It is either left over, or another name was written where this one was meant. A variable that only takes input is not reported, as a read may be there to wait or to skip an answer, unless its name is nearly that of a variable that never gets a value.',
      'Ou ela sobrou, ou outro nome foi escrito no lugar dela. Uma variável que só recebe entrada não é apontada, pois a leitura pode estar ali para esperar ou pular uma resposta, a não ser que o nome seja quase o de uma variável que nunca recebe valor.',
    ],
    language: 'blank',
    example: inBoth('var «price|preco» = 8\nvar «tax|imposto» = 2\nshow «price|preco»'),
    instead: inBoth(
      'var «price|preco» = 8\nvar «tax|imposto» = 2\nshow «price|preco» + «tax|imposto»',
    ),
  },
  *check(subject) {
    const takesInput = new Set<N.Expression>();
    const removable = new Map<N.Variable, N.Statement>();
    for (const node of subject.statements) {
      if (node.kind === 'Input') node.targets.forEach((target) => takesInput.add(target));
      if (node.kind === 'Assign' && node.value.kind === 'Read') takesInput.add(node.target);
      if (node.kind === 'Assign' && isLiteral(node.value)) removable.set(node.target, node);
      if (node.kind !== 'Declare') continue;
      const [only, second] = node.declarators;
      if (only!.value?.kind === 'Read') takesInput.add(only!.target);
      if (!second && initializersOf(only!).every(isLiteral)) removable.set(only!.target, node);
    }
    let waiting: string[] | undefined;
    const { bindings, faults } = subject.analysis.names;
    for (const { name, role, declaration, reads, writes, redeclarations } of bindings) {
      const meant =
        reads.length === 0 &&
        takesInput.has(declaration) &&
        writes.includes(declaration) &&
        closest(name, (waiting ??= neverAssigned(subject)));
      if (meant) {
        const finding = {
          ...spanOf(declaration),
          message: say('unusedVariable', { name: quote(name) }),
        };
        yield subject.advise(finding, ({ misspelt }) => misspelt(name, meant, [declaration]));
      }
      if (
        role !== 'variable' ||
        reads.length > 0 ||
        subject.isMisused(name) ||
        [declaration, ...writes].some((it) => takesInput.has(it))
      )
        continue;
      const statement =
        redeclarations.length === 0 && writes.every((it) => it === declaration)
          ? removable.get(declaration)
          : undefined;
      // With a bad name about, this may be the variable that was meant.
      const fix =
        statement && faults.size === 0 && subject.analysis.problems.length === 0
          ? removalOf(statement, subject)
          : undefined;
      yield {
        start: declaration.start,
        end: declaration.end,
        message: say('unusedVariable', { name: quote(name) }),
        fix,
      };
    }
  },
};
