import type { Rule } from '../rule.js';

export const undefinedName: Rule = {
  code: 'undefined-name',
  doc: {
    what: [
      'A variable or function that is used but was never declared.',
      'Uma variável ou função que é usada, mas nunca foi declarada.',
    ],
    why: [
      'The program stops when it gets there. It is usually a slip in the spelling.',
      'O programa para ao chegar ali. Quase sempre é um erro de digitação.',
    ],
    language: 'blank',
    example: 'var total = 10\nshow total\nshow totl',
    instead: 'var total = 10\nshow total\nshow total',
  },
  check: ({ analysis }) =>
    [...analysis.names.faults.values()].filter(({ code }) => code === 'undefined-name'),
};
