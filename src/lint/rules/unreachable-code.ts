import { completes } from '../../analysis/reachability.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import { nextCodeIndex } from '../../model/queries.js';
import type { Rule } from '../rule.js';

export const unreachableCode: Rule = {
  code: 'unreachable-code',
  doc: {
    what: [
      'A statement after a return, a `break` or a loop that never ends.',
      'Um comando depois de um retorno, de um `break` ou de um laço que nunca termina.',
    ],
    why: [
      'It never runs. Often it belongs before the return.',
      'Ele nunca é executado. Muitas vezes o lugar dele é antes do retorno.',
    ],
    language: 'bfs',
    example: inBoth(
      'function int «_twice|_dobro»(int _n) {\n    return _n * 2;\n    SysOut("«doubling|dobrando»");\n}\n\nfunction main() {\n    SysOut(«_twice|_dobro»(4));\n}',
    ),
    instead: inBoth(
      'function int «_twice|_dobro»(int _n) {\n    SysOut("«doubling|dobrando»");\n    return _n * 2;\n}\n\nfunction main() {\n    SysOut(«_twice|_dobro»(4));\n}',
    ),
  },
  *check(subject) {
    for (const block of subject.blocks) {
      const end = block.findIndex((node) => !completes(node));
      const next = end < 0 ? undefined : block[nextCodeIndex(block, end)];
      if (next)
        yield {
          ...subject.headOf(next),
          message: say('unreachable', { line: subject.lines.lineOf(block[end]!.start) }),
        };
    }
  },
};
