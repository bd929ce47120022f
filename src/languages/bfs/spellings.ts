import { C_OPERATORS, type Spellings } from '../../syntax/spellings.js';

export const spellings: Spellings = {
  commands: {
    print: 'SysOut',
    read: 'SysIn',
    if: 'if',
    elif: 'elif',
    else: 'else',
    while: 'while',
    for: 'for',
    function: 'function',
    main: 'function main()',
    return: 'return',
    break: 'break',
  },
  operators: {
    ...C_OPERATORS,
    and: ['and'],
    or: ['or'],
    not: ['not'],
    join: ['&'],
    quotient: ['/'],
  },
  brackets: '()',
  comment: '#',
};
