import { inBoth } from '../../diagnostics/bilingual.js';
import type { Rule } from '../rule.js';

export const portable: Rule = {
  code: 'portable',
  isTidiness: true,
  optional: true,
  doc: {
    what: [
      'Whatever would not translate exactly into the languages given by `--targets` (by default, all).',
      'Tudo o que não seria traduzido com exatidão para as linguagens de `--targets` (por padrão, todas).',
    ],
    why: [
      'It shows the warnings and refusals of `quinteto translate` while the program is being written.',
      'Mostra os avisos e as recusas de `quinteto translate` enquanto o programa é escrito.',
    ],
    language: 'blank',
    example: inBoth('var n = 6\nshow "«n is|n vale» " . n'),
    instead: inBoth('var n = 6\nshow "«n is|n vale»"\nshow n'),
  },
  check: ({ program, language, analysis, checkPortability }) =>
    (analysis.elaborated && checkPortability?.(program, language)) || [],
};
