export const syntaxMessages = {
  either: ['{first} or {last}', '{first} ou {last}'],
  hintLabel: ['hint:', 'dica:'],
  didYouMean: ['Did you mean {word}?', 'Você quis dizer {word}?'],
  didYouMeanEither: ['Did you mean {word} or {other}?', 'Você quis dizer {word} ou {other}?'],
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
  unclosedBlock: ['this {open} is not closed', 'este {open} não foi fechado'],
  addCloser: ['Write {close} where the block ends.', 'Escreva {close} onde o bloco termina.'],
  wrongCloser: [
    'expected {close} to close the {open} on line {line}, but found {found}',
    'esperava {close} para fechar o {open} da linha {line}, mas encontrei {found}',
  ],
  strayCloser: ['{found} has no block to close', '{found} não tem um bloco para fechar'],
  openOrDelete: [
    'If the lines above are a block, write its first line. If not, delete this one.',
    'Se as linhas acima são um bloco, escreva a primeira linha dele. Se não, apague esta.',
  ],
  branchOrDelete: [
    'If the lines below are for when the test is false, start that branch here. If not, delete this line.',
    'Se as linhas abaixo são para quando o teste é falso, comece essa parte aqui. Se não, apague esta linha.',
  ],
  strayBranch: [
    '{found} must come right after the block of an {open}',
    '{found} precisa vir logo depois do bloco de um {open}',
  ],
  unclosedText: ['this text is not closed', 'este texto não foi fechado'],
  closeText: [
    'It needs a closing quote on the same line.',
    'Faltam as aspas do fim, na mesma linha.',
  ],
  outsideFunction: [
    'this command must be inside {main} or a function',
    'este comando precisa ficar dentro de {main} ou de uma função',
  ],
  tooFewOperands: [
    '{operator} takes {arity} {arity:operand|operands}, but has {count}',
    '{operator} espera {arity} {arity:operando|operandos}, mas recebeu {count}',
  ],
  operandsLike: ['Complete it: {example}', 'Complete assim: {example}'],
  tooManyOperands: [
    '{operator} takes {arity} {arity:operand|operands}, so {found} is one too many',
    '{operator} espera {arity} {arity:operando|operandos}, então {found} está sobrando',
  ],
  operatorEach: [
    'Each further value needs an operator of its own, in front.',
    'Cada valor a mais precisa de mais um operador, escrito antes.',
  ],
  nameAlone: [
    'To show a variable, write {print}; to give it a value, {assign}',
    'Para mostrar uma variável, escreva {print}; para dar um valor a ela, {assign}',
  ],
  seeCheatSheet: ['{list} lists the commands.', '{list} lista os comandos.'],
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
  raiseHeap: ['Split it, or {remedy}.', 'Divida-o, ou {remedy}.'],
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
  doesNotParse: ['this is not valid {language}', 'isto não é {language} válido'],
  deleteLineAt: ['Delete line {line}.', 'Apague a linha {line}.'],
  writeAfterLine: ['After line {line}, write {code}', 'Depois da linha {line}, escreva {code}'],
  writeUnderIt: ['Under it, write {code}', 'Abaixo, escreva {code}'],
  otherLanguage: [
    'this program is written in {other}, not in {language}',
    'este programa está escrito em {other}, e não em {language}',
  ],
  rewriteIt: [
    'Quinteto does not read {other}. Write the program again in {language}: {list} lists its commands.',
    'O Quinteto não lê {other}. Escreva o programa de novo em {language}: {list} lista os comandos.',
  ],
} as const;
