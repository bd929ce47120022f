import { C_OPERATORS, quoted, type Phrasebook } from '../../syntax/mend/phrasebook.js';

export const phrases: Phrasebook = {
  commands: { print: 'show', read: 'ask', declare: 'var', if: 'if', else: 'else', while: 'loop' },
  operators: { ...C_OPERATORS, and: ['&&'], or: ['||'], join: ['.'] },
  constants: { true: '1', false: '0' },
  brackets: '()',
  comment: '//',
  quotes: /^["“”]/,
  print: (parts) => [`show ${parts.map(quoted).join(' . ')}`],
  read: (name, type) => [`${type ? 'var ' : ''}${name} = ask`],
  declare: ({ name, value }) => [value === undefined ? `var ${name}` : `var ${name} = ${value}`],
  assign: (target, value) => `${target} = ${value}`,
  open: (keyword, test) => (test === undefined ? keyword : `${keyword} (${test})`),
};
