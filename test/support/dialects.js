// How each language spells what the program generator builds. Written apart from the printers, so
// that the two check each other. Operands are always parenthesized where the language allows it.

const infix = (symbols) => (operator, a, b) => `(${a} ${symbols[operator] ?? operator} ${b})`;
const block = (open, body, close) => [
  open,
  ...body.map((line) => `  ${line}`),
  ...(close ? [close] : []),
];
const ORDERINGS = ['<', '>', '<=', '>='];

const blank = {
  kinds: ['number', 'text'],
  logic: ['and', 'or'],
  truthIsNumber: true,
  reads: ['number', 'text'],
  words: ['par', 'fim ', 'R$', 'não é', '', '(x)', '$a', '5'],
  operation: infix({ and: '&&', or: '||', join: '.' }),
  negate: (a) => `(-${a})`,
  text: (value) => `"${value}"`,
  comment: (words) => `// ${words}`,
  declare: (name, value, kind, g) => [
    kind === 'number' && g.chance(4) ? `var ${name}` : `var ${name} = ${value}`,
  ],
  assign: (name, value, g) => [`${name} = ${value}${g.chance(8) ? ';' : ''}`],
  read: (name) => [`${name} = ask`],
  print: (parts) => [`show ${parts.join(' . ')}`],
  branches: 'else',
  conditional: ([[test, body], otherwise]) => [
    ...block(`if (${test})`, body),
    ...(otherwise ? block('else', otherwise[1]) : []),
    'endif',
  ],
  loop: (test, body) => block(`loop (${test})`, body, 'endloop'),
};

const KRAUTS_WORDS = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '%': 'mod',
  '==': 'eq',
  '!=': 'NEQ',
  '<': 'lt',
  '>': 'gt',
  '<=': 'leq',
  '>=': 'geq',
};

const krauts = {
  kinds: ['number'],
  logic: ['and', 'or', 'xor', 'nand', 'nor', 'xnor'],
  truthIsNumber: true,
  reads: [],
  words: ['par', ' fim', 'R$', 'não é', '', 'a = b', '$a'],
  numbers: ['-2.5', '+3', '.5', '1e2'],
  operation: (operator, a, b) => `${KRAUTS_WORDS[operator] ?? operator} ${a} ${b}`,
  negate: (a) => `sub 0 ${a}`,
  not: (a) => `not ${a}`,
  comment: (words) => `~ ${words}`,
  declare: (name, value, kind, g) => [
    `new ${name}`,
    ...(g.chance(4) ? [] : [`atr ${name} ${value}`]),
  ],
  assign: (name, value) => [`atr ${name} ${value}`],
  printLine: (g) => [
    g.chance(3) ? `prt "${g.pick(krauts.words)}` : `PRT ${g.expression('number')}`,
  ],
  branches: 'if',
  conditional: ([[test, body]]) => block(`if ${test}`, body, 'fi'),
  loop: (test, body) => block(`while ${test}`, body, 'done'),
};

const GB_SIGNS = { '<': '<<', '>': '>>', '!=': '!#' };

const gb = {
  kinds: ['number'],
  logic: [],
  reads: ['number'],
  operation: (operator, a, b) =>
    [...ORDERINGS, '==', '!='].includes(operator)
      ? `${a} ${GB_SIGNS[operator] ?? operator} ${b}`
      : `(${a} ${operator} ${b})`,
  negate: (a) => `(-${a})`,
  declare: (name, value, kind, g) => [
    g.pick([
      `#Var ${name} = ${value};`,
      `#Var ${name};`,
      `#var(${name})`,
      `#Var(${name}=${value};)`,
    ]),
  ],
  assign: (name, value) => [`${name} = ${value};`],
  read: (name, g) => [g.pick([`#Le (${name})`, `#Le ${name};`])],
  printOpen: (text) => [`#Imprime (${text})`],
  printLine(g) {
    g.managesLines ??= g.chance(3);
    const piece = () =>
      g.pick([
        ' par',
        '$ 1',
        '(é) ',
        ', ',
        `$${g.variable('number')?.name ?? ''}`,
        `$${g.variable('number')?.name ?? ''}`,
        g.managesLines ? '\\' : '-',
      ]);
    return [`#Imprime (${g.several(0, 4, piece).join('')})`];
  },
  branches: 'else',
  conditional: ([[test, body], otherwise]) => [
    ...block(`#Se (${test})`, body),
    ...(otherwise ? block('#Senao', otherwise[1]) : []),
    '#Fimse',
  ],
  loop: (test, body) => block(`#Enquanto (${test})`, body, '#Fimenquanto'),
};

const AUTO_WORDS = ['par', 'fim ', 'a\\n', 'não\\né', '', 'R$', '\\t', '7'];

const val = {
  kinds: ['number', 'number', 'text', 'bool', 'array', 'any', 'table'],
  logic: ['and', 'or'],
  reads: ['number', 'text'],
  words: AUTO_WORDS,
  dynamic: true,
  operation: infix({ '*': 'X', '==': '=', '!=': '?', and: 'E', or: 'OU', join: '+' }),
  negate: (a) => `(-${a})`,
  not: (a) => `(!${a})`,
  truths: ['falso', 'vdd'],
  text: (value, g) => (g.chance(6) ? `'${value}'` : `"${value}"`),
  comment: (words, g) => g.pick([`## ${words}`, `# ${words} #`]),
  declare: (name, value, kind, g) => val.assign(name, value, g),
  assign: (name, value, g) => [g.chance(4) ? `${name} = ${value}` : `${name}(${value})`],
  declareArray: (name, items, g) => [
    items.length === 1 || g.chance(3)
      ? `${name} = [${items.join(', ')}]`
      : `${name}(${items.join(', ')})`,
  ],
  store: (array, index, value) => [`${array}[${index}](${value})`],
  read: (name, g) =>
    g.pick([[`>> ${name}`], [`>> ${name}("? ")`], [`<< ${name}("diga")`, `>> ${name}`]]),
  print: (parts) => [`<< ${parts.length > 1 ? '"" + ' : ''}${parts.join(' + ')}`],
  branches: 'chain',
  conditional: (branches) =>
    branches.flatMap(([test, body], at) =>
      test
        ? block(`<${at ? 'ESE' : 'SE'}> [${test}]`, body, at ? '</ESE>' : '</SE>')
        : block('<SENAO>', body, '</SENAO>'),
    ),
  loop: (test, body) => block(`<ENQ> [${test}]`, body, '</ENQ>'),
  counted: (name, limit, body, g) =>
    block(
      g.pick([
        `<RT> [${name}(0); ${name} < ${limit}; ${name}++]`,
        `<rt> [${name}(0); ${name}++; ${name} < ${limit}]`,
      ]),
      body,
      '</RT>',
    ),
  giveBack: (value) => [`RETORNA ${value ?? 'NULO'}`],
  call: (text) => [text],
  define: ({ name, parameters }, body) =>
    block(`<FUNCTION> ${name}(${parameters.map((it) => it.name).join(', ')})`, body, '</FUNCTION>'),
  main: (body) => block('<MAIN>', body, '</MAIN>'),
};

const BFS_TYPES = {
  number: 'int',
  float: 'float',
  text: 'string',
  bool: 'bool',
  array: 'array int',
};

const bfs = {
  kinds: ['number', 'number', 'float', 'text', 'bool', 'array'],
  logic: ['and', 'or'],
  reads: ['number', 'float', 'text'],
  words: AUTO_WORDS,
  typed: true,
  prefix: '_',
  operation: infix({ join: '&' }),
  negate: (a) => `(~${a})`,
  not: (a) => `(not ${a})`,
  truths: ['false', 'true'],
  text: (value) => `"${value}"`,
  comment: (words) => `# ${words}`,
  declare: (name, value, kind, g) => [
    `${BFS_TYPES[kind]} ${name}${g.chance(4) ? '' : ` = ${value}`};`,
  ],
  assign: (name, value) => [`${name} = ${value};`],
  declareArray: (name, items, g) => [
    g.chance(2)
      ? `array int ${name}[${g.chance(2) ? 3 : `3 + ${g.small()}`}];`
      : `array int ${name}[${Math.max(items.length, 3)}] = {${items.join(', ')}};`,
  ],
  store: (array, index, value) => [`${array}[${index}] = ${value};`],
  read: (name) => [`SysIn(${name});`],
  print: (parts, g) => [
    `SysOut(${g.chance(2) ? parts.join(', ') : ['""', ...parts].join(' & ')}${g.chance(9) ? ", 'c'" : ''});`,
  ],
  branches: 'chain',
  conditional: (branches) =>
    branches.flatMap(([test, body], at) =>
      block(test ? `${at ? 'elif' : 'if'} (${test}) {` : 'else {', body, '}'),
    ),
  loop: (test, body) => block(`while (${test}) {`, body, '}'),
  counted: (name, limit, body, g) => [
    `int ${name};`,
    ...block(
      g.pick([
        `for (${name} = 0, ${limit}) {`,
        `for (${name}, ${limit}, 2) {`,
        `for (0, ${limit}) {`,
      ]),
      body,
      '}',
    ),
  ],
  leave: ['break;'],
  giveBack: (value) => [value ? `return ${value};` : 'return;'],
  call: (text) => [`${text};`],
  define: ({ name, parameters, kind }, body) =>
    block(
      `function ${BFS_TYPES[kind] ?? 'void'} ${name}(${parameters.map((it) => `${BFS_TYPES[it.kind]} ${it.name}`).join(', ')}) {`,
      body,
      '}',
    ),
  main: (body) => block('function main() {', body, '}'),
};

export const DIALECTS = { blank, krauts, gb, val, bfs };
