import { C_OPERATORS, type Spellings } from '../../syntax/spellings.js';

export const spellings: Spellings = {
  commands: {
    print: '<<',
    read: '>>',
    if: '<SE>',
    elif: '<ESE>',
    else: '<SENAO>',
    while: '<ENQ>',
    for: '<RT>',
    function: '<FUNCTION>',
    main: '<MAIN>',
    return: 'RETORNA',
  },
  operators: {
    ...C_OPERATORS,
    equal: ['='],
    unequal: ['?'],
    multiply: ['X', '*'],
    power: ['^', '**', '¨'],
    and: ['E'],
    or: ['OU'],
    not: ['!'],
    join: ['+'],
  },
  brackets: '[]',
  comment: '##',
};
