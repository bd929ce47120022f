import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type { Rule } from '../rule.js';

export const unusedFunction: Rule = {
  code: 'unused-function',
  isTidiness: true,
  doc: {
    what: [
      'A function that the main block never calls, even through others.',
      'Uma função que o bloco principal nunca chama, nem por meio de outras.',
    ],
    why: [
      'Defining a function does not run it. The call may have been forgotten.',
      'Definir uma função não a executa. A chamada pode ter sido esquecida.',
    ],
    language: 'val',
    example: inBoth(
      '<FUNCTION> «greet|saudar»()\n    << "«Hi|Oi»"\n</FUNCTION>\n\n<MAIN>\n    << "«End|Fim»"\n</MAIN>',
    ),
    instead: inBoth(
      '<FUNCTION> «greet|saudar»()\n    << "«Hi|Oi»"\n</FUNCTION>\n\n<MAIN>\n    «greet|saudar»()\n    << "«End|Fim»"\n</MAIN>',
    ),
  },
  check(subject) {
    const { uncalledFunctions, analysis } = subject;
    if (analysis.names.blocking.length > 0) return [];
    return uncalledFunctions
      .filter(({ name }) => !subject.isMisused(name))
      .map(({ name, nameSpan }) => ({
        ...nameSpan,
        message: say('unusedFunction', { name: quote(name) }),
      }));
  },
};
