import { adviceMessages } from './advice.js';

export const analysisMessages = {
  ...adviceMessages,
  usedBeforeDeclaration: [
    '{name} is used before line {line} declares it',
    '{name} é usada antes de ser declarada, na linha {line}',
  ],
  usedInOwnDeclaration: [
    '{name} is used in its own declaration, before it has a value',
    '{name} é usada na própria declaração, antes de ter um valor',
  ],
  outOfScope: [
    '{name} exists only inside the block that declares it, on line {line}',
    '{name} só existe dentro do bloco que a declara, na linha {line}',
  ],
  belongsElsewhere: ['{name} exists only in {owner}', '{name} só existe {owner}'],
  theMainBlock: ['the main block', 'no bloco principal'],
  theFunction: ['the function {name}', 'na função {name}'],
  notAWordOf: [
    '{name} is neither a word of {language} nor a variable',
    '{name} não é uma palavra de {language} nem uma variável',
  ],
  calledWithoutBrackets: [
    '{name} is a function, and a call needs parentheses',
    '{name} é uma função, e a chamada precisa de parênteses',
  ],
  variableNotFunction: [
    '{name} is a variable, not a function',
    '{name} é uma variável, e não uma função',
  ],
  parameterTakes: [
    'the parameter {name} of {callee} takes {wanted}, but this is {found}',
    'o parâmetro {name} de {callee} espera {wanted}, mas recebeu {found}',
  ],
  variableHolds: [
    '{name} holds {wanted}, but this is {found}',
    '{name} é do tipo {wanted}, mas este valor é {found}',
  ],
  functionReturns: [
    '{name} returns {wanted}, but this is {found}',
    '{name} devolve {wanted}, mas este valor é {found}',
  ],
  conditionIsBool: [
    'a condition must be {wanted}, but this is {found}',
    'uma condição precisa ser {wanted}, mas esta é {found}',
  ],
  forCountsInts: [
    'a `for` counts with {wanted}, but this is {found}',
    'o `for` conta com {wanted}, mas este valor é {found}',
  ],
  indexIsInt: [
    'an index or a size must be {wanted}, but this is {found}',
    'um índice ou tamanho precisa ser {wanted}, mas este é {found}',
  ],
  givesNoValue: ['{name} returns no value', '{name} não devolve nenhum valor'],
  voidReturnsValue: [
    '{name} is `void`, so it cannot return a value',
    '{name} é `void`, então não pode devolver um valor',
  ],
  undeclared: ['{name} is not declared', 'a variável {name} não foi declarada'],
  neverAssigned: ['{name} is never given a value', '{name} nunca recebe um valor'],
  declareFirst: ['Declare it on an earlier line.', 'Declare-a em uma linha anterior.'],
  ownVariables: [
    'A function sees only its own parameters and variables.',
    'Uma função só enxerga seus próprios parâmetros e variáveis.',
  ],
  unknownFunction: ['there is no function {name}', 'não existe a função {name}'],
  functionAsVariable: [
    '{name} is a function, so it cannot also be a variable',
    '{name} é uma função, então não pode ser também uma variável',
  ],
  nameTooLong: [
    'a name has at most {limit} characters',
    'um nome pode ter no máximo {limit} caracteres',
  ],
  declaredTwice: [
    '{name} is already declared in this block',
    '{name} já foi declarada neste bloco',
  ],
  definedTwice: ['the function {name} is already defined', 'a função {name} já foi definida'],
  secondMain: ['the program already has a main block', 'o programa já tem um bloco principal'],
  noMain: ['the program has no main block', 'o programa não tem um bloco principal'],
  argumentCount: [
    '{name} takes {wanted} {wanted:argument|arguments}, but is given {given}',
    '{name} espera {wanted} {wanted:argumento|argumentos}, mas recebeu {given}',
  ],
  strayBreak: ['`break` is not inside a loop', '`break` não está dentro de um laço'],
  typeMismatch: [
    'expected {wanted}, but this is {found}',
    'esperava {wanted}, mas este valor é {found}',
  ],
  operandTypes: [
    '{operator} cannot combine {left} and {right}',
    'não é possível usar {operator} entre {left} e {right}',
  ],
  noCoercion: [
    'A value never changes type. Only a whole number that is written out, such as 2, also counts as a `float`.',
    'Um valor nunca muda de tipo. Só um inteiro escrito no programa, como 2, também vale como `float`.',
  ],
  joinNeedsText: [
    '`&` needs a text on one side, so start with an empty one.',
    '`&` precisa de um texto em um dos lados, então comece com um vazio.',
  ],
  wholeArray: [
    'an array cannot be used as a whole here',
    'um vetor não pode ser usado inteiro aqui',
  ],
  useElement: [
    'Use one element at a time, as in {element}.',
    'Use um elemento por vez, como em {element}.',
  ],
  noResult: ['this function gives no value', 'esta função não devolve um valor'],
  intTooLarge: ['{value} does not fit in an `int`', '{value} não cabe em um `int`'],
  tooManyElements: [
    'the array has room for {size} {size:element|elements}, but is given {given}',
    'o vetor tem espaço para {size} {size:elemento|elementos}, mas recebeu {given}',
  ],
  anArray: ['an array', 'um vetor'],
  aNumber: ['a number', 'um número'],
  aTruthValue: ['a truth value', 'um valor lógico'],
  aNull: ['a null value', 'um valor nulo'],
} as const;
