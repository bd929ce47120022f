import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import { numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

export const backwardFor: Rule = {
  code: 'backward-for',
  doc: {
    what: [
      'A BFS `for` that is written to count down: its step is negative, or it starts above its bound.',
      'Um `for` de BFS escrito para contar para baixo: o passo é negativo, ou ele começa acima do limite.',
    ],
    why: [
      'A `for` only counts up. With a negative step the program stops there; without one, the loop never runs.',
      'O `for` só conta em ordem crescente. Com passo negativo, o programa para ali; sem ele, o laço nunca roda.',
    ],
    language: 'bfs',
    example: inBoth(
      'function main() {\n    int _i;\n    for (_i = 3, 0) {\n        SysOut(_i);\n    }\n}',
    ),
    instead: inBoth(
      'function main() {\n    int _i = 3;\n    while (_i > 0) {\n        SysOut(_i);\n        _i = _i - 1;\n    }\n}',
    ),
  },
  *check(subject) {
    for (const node of subject.all('Range')) {
      const [from, to, step] = [node.from, node.to, node.step].map(numberOf);
      const finding =
        step !== undefined && step < 0
          ? { ...spanOf(node.step!), message: say('badStep') }
          : from !== undefined && to !== undefined && from > to
            ? { ...subject.headOf(node), message: say('startsAboveBound', { from, to }) }
            : undefined;
      if (finding) yield subject.advise(finding, ({ asWhile }, written) => asWhile(written, node));
    }
  },
};
