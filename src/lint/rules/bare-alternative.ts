import { bareAlternatives } from '../../analysis/odd-shapes.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

export const bareAlternative: Rule = {
  code: 'bare-alternative',
  doc: {
    what: [
      'A literal that stands alone after a comparison and an "or" or an "and".',
      'Um literal sozinho depois de uma comparação e de um "ou" ou um "e".',
    ],
    why: [
      'It is a condition of its own, with the same outcome every time: `day == 1 || 7` is always true.',
      'Ele é uma condição à parte, que dá sempre o mesmo resultado: `dia == 1 || 7` é sempre verdadeiro.',
    ],
    language: 'blank',
    example: inBoth(
      'var «day|dia» = ask\nif («day|dia» == 1 || 7)\n    show "«weekend|fim de semana»"\nendif',
    ),
    instead: inBoth(
      'var «day|dia» = ask\nif («day|dia» == 1 || «day|dia» == 7)\n    show "«weekend|fim de semana»"\nendif',
    ),
  },
  *check(subject) {
    if (subject.program.semantics.typing === 'static') return;
    for (const node of subject.operations('and', 'or')) {
      const found = bareAlternatives(node);
      if (found?.joints.length !== 1) continue;
      const { right } = found.joints[0]!;
      const [value, name] = [right, found.test.left].map(({ start, end }) =>
        quote(subject.source.slice(start, end)),
      );
      const finding = {
        ...spanOf(right),
        message: say('bareAlternative', { value: value!, name: name! }),
      };
      yield subject.advise(finding, ({ spelledOutAlternatives }, written) =>
        spelledOutAlternatives(written, node),
      );
    }
  },
};
