import type { Spellings } from '../../syntax/spellings.js';
import { OPERATORS } from './lexer.js';

export const spellings: Spellings = {
  commands: { print: 'prt', declare: 'new', assign: 'atr', if: 'if', while: 'while' },
  operators: {
    ...Object.fromEntries([...OPERATORS].map(([word, operator]) => [operator, [word]])),
    remainder: ['mod'],
    not: ['not'],
  },
  isPrefix: true,
  brackets: '',
  comment: '~',
};
