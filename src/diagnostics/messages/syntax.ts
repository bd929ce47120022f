export const syntaxMessages = {
  either: ['{first} or {last}', '{first} ou {last}'],
  hintLabel: ['hint:', 'dica:'],
  didYouMean: ['Did you mean {word}?', 'Você quis dizer {word}?'],
  writeThis: ['Write {code}', 'Escreva {code}'],
  aValue: ['a value', 'um valor'],
  aName: ['a name', 'um nome'],
  aText: ['a text', 'um texto'],
  aType: ['a type', 'um tipo'],
  aCommand: ['a command', 'um comando'],
  anOperator: ['an operator', 'um operador'],
  aComparison: ['a comparison', 'uma comparação'],
  aTextInParentheses: ['a text in parentheses', 'um texto entre parênteses'],
  endOfLine: ['the end of the line', 'o fim da linha'],
  endOfFile: ['the end of the file', 'o fim do arquivo'],
  expected: [
    'expected {expected}, but found {found}',
    'esperava {expected}, mas encontrei {found}',
  ],
  missingToken: ['{token} is missing here', 'falta {token} aqui'],
  unclosedBlock: ['this {open} is never closed', 'este {open} nunca é fechado'],
  addCloser: ['Write {close} where the block ends.', 'Escreva {close} onde o bloco termina.'],
  wrongCloser: [
    'expected {close} to close the {open} on line {line}, but found {found}',
    'esperava {close} para fechar o {open} da linha {line}, mas encontrei {found}',
  ],
  strayCloser: ['{found} has no block to close', '{found} não tem um bloco para fechar'],
  strayBranch: [
    '{found} must come right after a branch of {open}',
    '{found} precisa vir logo depois de um ramo de {open}',
  ],
  unclosedText: ['this text is never closed', 'este texto nunca é fechado'],
  closeText: ['End it with a quote on the same line.', 'Termine-o com aspas na mesma linha.'],
  unknownCommand: ['{found} is not a command', '{found} não é um comando'],
  outsideFunction: [
    'this command must be inside {main} or a function',
    'este comando precisa ficar dentro de {main} ou de uma função',
  ],
  reservedWord: [
    '{word} is a reserved word; choose another name.',
    '{word} é uma palavra reservada; escolha outro nome.',
  ],
  decimalPoint: ['Decimals take a point: {number}.', 'Os decimais usam ponto: {number}.'],
  writeInstead: [
    '{language} writes {right}, not {wrong}.',
    'Em {language} se escreve {right}, e não {wrong}.',
  ],
  compareWith: [
    'To compare, write {operator}; `=` assigns.',
    'Para comparar, escreva {operator}; `=` atribui.',
  ],
  oneComparison: [
    'A condition is exactly one comparison; put one `#Se` inside another to combine them.',
    'Uma condição é exatamente uma comparação; ponha um `#Se` dentro de outro para combiná-las.',
  ],
  noComments: ['GB has no comments.', 'GB não tem comentários.'],
  noChaining: [
    'Comparisons do not chain; join two with `and`.',
    'Comparações não se encadeiam; junte duas com `and`.',
  ],
  needsUnderscore: [
    'Names start with `_` in BFS: {name}.',
    'Em BFS os nomes começam com `_`: {name}.',
  ],
  oneCharacter: [
    'Single quotes hold one character; a text takes double quotes.',
    'Aspas simples guardam um caractere; um texto usa aspas duplas.',
  ],
  rangeForm: ['A `for` is written `for (_i = 0, 10)`.', 'Um `for` se escreve `for (_i = 0, 10)`.'],
  needsValue: ['To give it a value, write {example}.', 'Para dar um valor, escreva {example}.'],
  tooFewOperands: [
    '{operator} takes {arity} operand(s), but has {count}',
    '{operator} recebe {arity} operando(s), mas tem {count}',
  ],
  tooManyOperands: [
    '{operator} takes {arity} operand(s), so {found} is one too many',
    '{operator} recebe {arity} operando(s), então {found} está sobrando',
  ],
  prefixOperators: [
    'Operators are words, and come first: `add a b`.',
    'Os operadores são palavras e vêm primeiro: `add a b`.',
  ],
  noSemicolon: ['A line ends without `;` in {language}.', 'Em {language} a linha termina sem `;`.'],
  noElse: [
    'Krauts has no `else`; write a second `if` with `not`.',
    'Krauts não tem `else`; escreva um segundo `if` com `not`.',
  ],
  noElseIf: [
    'Put the second `if` on its own line, with its own `endif`.',
    'Ponha o segundo `if` em sua própria linha, com seu próprio `endif`.',
  ],
  noNot: ['Blank has no `!`; compare with `== 0`.', 'Blank não tem `!`; compare com `== 0`.'],
  spacedJoin: [
    'To join texts, put a space on each side of the `.`.',
    'Para juntar textos, ponha um espaço de cada lado do `.`.',
  ],
  blocksTooDeep: [
    'blocks are nested more than {limit} deep',
    'há mais de {limit} blocos aninhados',
  ],
  expressionTooDeep: [
    'this expression has more than {limit} levels of operators or parentheses',
    'esta expressão tem mais de {limit} níveis de operadores ou parênteses',
  ],
  splitIt: ['Split it into smaller parts.', 'Divida em partes menores.'],
  fileFillsMemory: [
    'this program is too large for the memory that there is',
    'este programa é grande demais para a memória disponível',
  ],
  raiseHeap: [
    'Split it, or give Node more memory with NODE_OPTIONS=--max-old-space-size=8192.',
    'Divida-o, ou dê mais memória ao Node com NODE_OPTIONS=--max-old-space-size=8192.',
  ],
  tooLarge: ['the file is larger than {limit} MB', 'o arquivo tem mais de {limit} MB'],
  binaryFile: [
    'this is a binary file, not a program',
    'este é um arquivo binário, não um programa',
  ],
  tooManyErrors: ['stopped reading after {limit} errors', 'parei de ler depois de {limit} erros'],
  ambiguous: ['the program can be read in two ways', 'o programa pode ser lido de duas maneiras'],
  formatChangesProgram: [
    'formatting would change the program, so the file was left as it is',
    'formatar mudaria o programa, então o arquivo ficou como está',
  ],
  reportBug: [
    'This is a bug in Quinteto; please report it with this file.',
    'Isto é um defeito do Quinteto; por favor, relate-o com este arquivo.',
  ],
} as const;
