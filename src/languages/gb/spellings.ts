import { C_OPERATORS, type Spellings } from '../../syntax/spellings.js';

export const spellings: Spellings = {
  commands: {
    print: '#Imprime',
    read: '#Le',
    declare: '#Var',
    if: '#Se',
    else: '#Senao',
    while: '#Enquanto',
  },
  operators: { ...C_OPERATORS, less: ['<<'], greater: ['>>'], unequal: ['!#', '#='] },
  brackets: '()',
};
