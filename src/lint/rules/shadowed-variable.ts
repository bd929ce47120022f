import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { isLoop } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { counterOf } from '../loops.js';
import type { Rule } from '../rule.js';
import { isBareDeclaration } from '../writes.js';

export const shadowedVariable: Rule = {
  code: 'shadowed-variable',
  doc: {
    what: [
      'A variable with the name of one in an enclosing block, or of a parameter.',
      'Uma variável com o nome de outra de um bloco de fora, ou de um parâmetro.',
    ],
    why: [
      'It is a new variable, so what is assigned to it never reaches the outer one.',
      'É uma variável nova, então o que ela recebe nunca chega à de fora.',
    ],
    language: 'bfs',
    example: inBoth(
      'function main() {\n    int «_best|_maior» = 0, _n;\n    SysIn(_n);\n    if (_n > «_best|_maior») {\n        int «_best|_maior» = _n;\n        SysOut(«_best|_maior»);\n    }\n    SysOut(«_best|_maior»);\n}',
    ),
    instead: inBoth(
      'function main() {\n    int «_best|_maior» = 0, _n;\n    SysIn(_n);\n    if (_n > «_best|_maior») {\n        «_best|_maior» = _n;\n        SysOut(«_best|_maior»);\n    }\n    SysOut(«_best|_maior»);\n}',
    ),
  },
  *check(subject) {
    const { analysis, lines } = subject;
    for (const { name, declaration, shadows, reads, writes } of analysis.names.bindings) {
      if (!shadows?.declared || analysis.names.faults.has(declaration)) continue;
      const finding = {
        ...spanOf(declaration),
        message: say('shadows', {
          name: quote(name),
          line: lines.lineOf(shadows.declaration.start),
        }),
      };
      const { written } = subject;
      // Assigning to the counter of a loop around it would change that loop's rounds.
      const hidesCounter = written
        .pathOf(written.statementOf(declaration))
        .some((outer) => isLoop(outer) && counterOf(outer)?.name === name);
      const hinted = { ...finding, hint: say('assignInstead') };
      // Where each of the two has a value and a use, two variables may be what was meant.
      const isOneInEffect =
        reads.length === 0 ||
        (shadows.role === 'variable' &&
          subject.writesOf(shadows.declaration).every(isBareDeclaration));
      if (hidesCounter) yield finding;
      // One that is also changed may start a total, and that start belongs elsewhere.
      else if (!isOneInEffect || writes.length > 0) yield hinted;
      else
        yield subject.advise(hinted, ({ assigningInstead }) =>
          assigningInstead(written, declaration),
        );
    }
  },
};
