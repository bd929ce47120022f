import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

export const unusedParameter: Rule = {
  code: 'unused-parameter',
  isTidiness: true,
  doc: {
    what: ['A parameter that its function never uses.', 'Um parâmetro que a função nunca usa.'],
    why: [
      'Whatever a call passes there makes no difference.',
      'O que uma chamada passa ali não faz diferença.',
    ],
    language: 'val',
    example: inBoth(
      '<FUNCTION> area(«width|largura», «height|altura»)\n    RETORNA «width|largura» X «width|largura»\n</FUNCTION>\n\n<MAIN>\n    << area(2, 3)\n</MAIN>',
    ),
    instead: inBoth(
      '<FUNCTION> area(«width|largura», «height|altura»)\n    RETORNA «width|largura» X «height|altura»\n</FUNCTION>\n\n<MAIN>\n    << area(2, 3)\n</MAIN>',
    ),
  },
  check: ({ analysis }) =>
    analysis.names.bindings
      .filter(({ role, reads }) => role === 'parameter' && reads.length === 0)
      .map(({ name, declaration }) => ({
        ...spanOf(declaration),
        message: say('unusedParameter', { name: quote(name) }),
      })),
};
