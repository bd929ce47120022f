import { C_OPERATORS, quoted, type Phrasebook } from '../../syntax/mend/phrasebook.js';

const STEPS: Record<number, string | undefined> = { 1: '++', [-1]: '--' };

export const phrases: Phrasebook = {
  commands: {
    print: '<<',
    read: '>>',
    if: '<SE>',
    elif: '<ESE>',
    else: '<SENAO>',
    while: '<ENQ>',
    for: '<RT>',
    function: '<FUNCTION>',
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
  constants: { true: 'vdd', false: 'falso', null: 'NULO' },
  brackets: '[]',
  comment: '##',
  quotes: /^["“”']/,
  length: '.TAM',
  hasEscapes: true,
  hasArrays: true,
  print(parts) {
    const pieces = parts.map((part) =>
      'code' in part && part.isCompound && parts.length > 1 ? `(${part.code})` : quoted(part),
    );
    // Two numbers in a row would be added.
    const adds = parts.length > 1 && parts.slice(0, 2).every((part) => 'code' in part);
    return [`<< ${(adds ? pieces.toSpliced(1, 0, '" "') : pieces).join(' + ')}`];
  },
  read: (name) => (name.includes('[') ? ['>> valor', `${name}(valor)`] : [`>> ${name}`]),
  ask: (name, question) => `>> ${name}(${question})`,
  declare: ({ name, type, value, size, elements }) => [
    size === undefined
      ? `${name}(${value ?? (type === 'string' ? '""' : type === 'bool' ? 'falso' : '0')})`
      : `${name} = [${elements?.join(', ') ?? ''}]`,
  ],
  assign: (target, value) => `${target}(${value})`,
  append: (vector, value) => `${vector}[${vector}.TAM](${value})`,
  open: (keyword, test) => (test === undefined ? keyword : `${keyword} [${test}]`),
  count: ({ name, from, test, step }) => [
    `<RT> [${name}(${from}); ${test}; ${name}${STEPS[step] ?? `(${name} ${step < 0 ? '-' : '+'} ${Math.abs(step)})`}]`,
  ],
  define: (name, parameters) => `<FUNCTION> ${name}(${parameters.map((it) => it.name).join(', ')})`,
  main: '<MAIN>',
  command: (keyword, value) => (value === undefined ? keyword : `${keyword} ${value}`),
};
