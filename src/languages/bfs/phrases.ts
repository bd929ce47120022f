import {
  C_OPERATORS,
  quoted,
  type Declared,
  type Phrasebook,
} from '../../syntax/mend/phrasebook.js';

const typed = ({ name, type = 'int', size }: Declared): string =>
  `${size === undefined ? '' : 'array '}${type} ${name}`;

export const phrases: Phrasebook = {
  commands: {
    print: 'SysOut',
    read: 'SysIn',
    if: 'if',
    elif: 'elif',
    else: 'else',
    while: 'while',
    for: 'for',
    function: 'function',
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
  constants: { true: 'true', false: 'false' },
  brackets: '()',
  comment: '#',
  namePrefix: '_',
  isTyped: true,
  quotes: /^["“”]|^'\\?.'$/u,
  hasEscapes: true,
  hasArrays: true,
  print: (parts) => [`SysOut(${parts.map(quoted).join(', ')});`],
  read: (name, type) => [...(type ? [`${type} ${name};`] : []), `SysIn(${name});`],
  declare(variable) {
    const { value, size, elements } = variable;
    const given = elements ? `{${elements.join(', ')}}` : value;
    return [
      `${typed(variable)}${size === undefined ? '' : `[${size}]`}${given === undefined ? '' : ` = ${given}`};`,
    ];
  },
  assign: (target, value) => `${target} = ${value};`,
  open: (keyword, test) => `${keyword} ${test === undefined ? '' : `(${test}) `}{`,
  count: ({ name, from, below, step, isNew }) =>
    below === undefined
      ? undefined
      : [
          ...(isNew ? [`int ${name};`] : []),
          `for (${name} = ${from}, ${below}${step === 1 ? '' : `, ${step}`}) {`,
        ],
  repeat: (times, body) => `for (0, ${times}) { ${body} }`,
  define: (name, parameters, result) =>
    `function ${result ?? 'void'} ${name}(${parameters.map(typed).join(', ')}) {`,
  main: 'function main() {',
  command: (keyword, value) => (value === undefined ? `${keyword};` : `${keyword} ${value};`),
};
