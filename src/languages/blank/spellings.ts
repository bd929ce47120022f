import { C_OPERATORS, type Spellings } from '../../syntax/spellings.js';

export const spellings: Spellings = {
  commands: { print: 'show', read: 'ask', declare: 'var', if: 'if', else: 'else', while: 'loop' },
  operators: { ...C_OPERATORS, and: ['&&'], or: ['||'], join: ['.'] },
  brackets: '()',
  comment: '//',
};
