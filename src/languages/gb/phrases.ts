import { C_OPERATORS, type Phrasebook } from '../../syntax/mend/phrasebook.js';

export const phrases: Phrasebook = {
  commands: {
    print: '#Imprime',
    read: '#Le',
    declare: '#Var',
    if: '#Se',
    else: '#Senao',
    while: '#Enquanto',
  },
  operators: { ...C_OPERATORS, less: ['<<'], greater: ['>>'], unequal: ['!#', '#='] },
  constants: { true: '1', false: '0' },
  brackets: '()',
  print: (parts) =>
    parts.every((part) => 'text' in part || part.isName)
      ? [
          `#Imprime (${parts.map((part) => ('text' in part ? part.text : `$${part.code}`)).join('')})`,
        ]
      : undefined,
  read: (name) => [`#Le (${name})`],
  declare: ({ name, value }) => [
    value === undefined ? `#Var ${name};` : `#Var ${name} = ${value};`,
  ],
  assign: (target, value) => `${target} = ${value};`,
  open: (keyword, test) => (test === undefined ? keyword : `${keyword} (${test})`),
};
