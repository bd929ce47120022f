import { distinctFaults } from '../../analysis/resolve-names.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import type { Rule } from '../rule.js';

export const undefinedName: Rule = {
  code: 'undefined-name',
  doc: {
    what: [
      'A variable or function that is used but was never declared.',
      'Uma variável ou função que é usada, mas nunca foi declarada.',
    ],
    why: [
      'The program stops when it gets there. It is usually a slip in the spelling. A name is reported once in each function.',
      'O programa para ao chegar ali. Quase sempre é um erro de digitação. Cada nome é apontado uma vez por função.',
    ],
    language: 'blank',
    example: inBoth('var total = 10\nshow total\nshow totl'),
    instead: inBoth('var total = 10\nshow total\nshow total'),
  },
  check: ({ analysis }) =>
    distinctFaults(analysis.names).filter(({ code }) => code === 'undefined-name'),
};
