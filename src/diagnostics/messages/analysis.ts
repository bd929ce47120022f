export const analysisMessages = {
  undeclared: ['{name} is not declared', '{name} não foi declarada'],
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
    'um nome tem no máximo {limit} caracteres',
  ],
  declaredTwice: [
    '{name} is already declared in this block',
    '{name} já foi declarada neste bloco',
  ],
  definedTwice: ['the function {name} is already defined', 'a função {name} já foi definida'],
  secondMain: ['the program already has a main block', 'o programa já tem um bloco principal'],
  noMain: ['the program has no main block', 'o programa não tem um bloco principal'],
  argumentCount: [
    '{name} takes {wanted} argument(s), but is given {given}',
    '{name} recebe {wanted} argumento(s), mas ganhou {given}',
  ],
  strayBreak: ['`break` is not inside a loop', '`break` não está dentro de um laço'],
  typeMismatch: ['expected {wanted}, but this is {found}', 'esperava {wanted}, mas isto é {found}'],
  operandTypes: [
    '{operator} cannot combine {left} and {right}',
    '{operator} não pode combinar {left} e {right}',
  ],
  noCoercion: [
    'Types are never converted: only a whole-number literal may stand for a `float`.',
    'Os tipos nunca são convertidos: só um literal inteiro vale como `float`.',
  ],
  joinNeedsText: ['Start with an empty text: `"" & …`.', 'Comece com um texto vazio: `"" & …`.'],
  wholeArray: [
    'an array cannot be used as a whole here',
    'um array não pode ser usado inteiro aqui',
  ],
  useElement: [
    'Use one element at a time, as in `_a[0]`.',
    'Use um elemento por vez, como em `_a[0]`.',
  ],
  noResult: ['this function gives no value', 'esta função não devolve um valor'],
  intTooLarge: ['{value} does not fit in an `int`', '{value} não cabe em um `int`'],
  tooManyElements: [
    'the array has {size} element(s), but is given {given}',
    'o array tem {size} elemento(s), mas ganhou {given}',
  ],
  anArray: ['an array', 'um vetor'],
  aNumber: ['a number', 'um número'],
  aTruthValue: ['a truth value', 'um valor lógico'],
  aNull: ['a null value', 'um valor nulo'],
} as const;
