import type { Phrasebook } from '../../syntax/mend/phrasebook.js';
import { OPERATORS } from './lexer.js';

export const phrases: Phrasebook = {
  commands: { print: 'prt', declare: 'new', assign: 'atr', if: 'if', while: 'while' },
  operators: {
    ...Object.fromEntries([...OPERATORS].map(([word, operator]) => [operator, [word]])),
    remainder: ['mod'],
    not: ['not'],
  },
  isPrefix: true,
  constants: { true: '1', false: '0' },
  brackets: '',
  comment: '~',
  print: (parts) =>
    parts.map((part) => `prt ${'text' in part ? `"${part.text.trim()}` : part.code}`),
  declare: ({ name, value }) => [
    `new ${name}`,
    ...(value === undefined ? [] : [`atr ${name} ${value}`]),
  ],
  assign: (target, value) => `atr ${target} ${value}`,
  open: (keyword, test) => `${keyword} ${test}`,
};
