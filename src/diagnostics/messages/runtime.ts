export const runtimeMessages = {
  divisionByZero: ['division by zero', 'divisão por zero'],
  flooredToZero: [
    '`mod` rounds its operands down first, and {value} becomes 0.',
    '`mod` arredonda os operandos para baixo antes, e {value} vira 0.',
  ],
  overflow: [
    'the result, {value}, does not fit in an `int`',
    'o resultado, {value}, não cabe em um `int`',
  ],
  intRange: [
    'An `int` goes from -2147483648 to 2147483647; a `float` goes further.',
    'Um `int` vai de -2147483648 a 2147483647; um `float` vai além.',
  ],
  unassigned: ['{name} has no value yet', '{name} ainda não tem valor'],
  cannotOrder: [
    '{left} and {right} cannot be put in order',
    'não é possível ordenar {left} e {right}',
  ],
  outOfRange: [
    'index {index} is outside an array of {length} element(s)',
    'o índice {index} está fora de um vetor de {length} elemento(s)',
  ],
  countFromZero: [
    'Indexes are whole numbers from 0 to {last}.',
    'Os índices são números inteiros de 0 a {last}.',
  ],
  badSize: ['an array cannot have {size} elements', 'um array não pode ter {size} elementos'],
  arrayTooLong: [
    'an array can have at most {limit} elements',
    'um vetor pode ter no máximo {limit} elementos',
  ],
  textTooLong: [
    'a text can have at most {limit} characters',
    'um texto pode ter no máximo {limit} caracteres',
  ],
  runFillsMemory: ['the program has used up the memory', 'o programa esgotou a memória'],
  keepsGrowing: [
    'Is there a loop or a recursion that keeps making arrays or texts?',
    'Há um laço ou uma recursão que não para de criar vetores ou textos?',
  ],
  nestedTooDeep: [
    'this vector holds itself, or is nested too deeply to print',
    'este vetor contém a si mesmo, ou tem níveis demais para ser impresso',
  ],
  badStep: ['the step of a `for` must be positive', 'o passo de um `for` precisa ser positivo'],
  callsTooDeep: [
    'more than {limit} calls are waiting for each other',
    'há mais de {limit} chamadas esperando umas pelas outras',
  ],
  baseCase: [
    'Does the recursion ever reach a case that stops it?',
    'A recursão chega a um caso que a faça parar?',
  ],
  loopTooLong: [
    'this loop was still running after {limit} steps',
    'este laço ainda rodava depois de {limit} passos',
  ],
  runTooLong: [
    'the program was still running after {limit} steps',
    'o programa ainda rodava depois de {limit} passos',
  ],
  endlessLoop: ['Does its condition ever become false?', 'A condição dele chega a ficar falsa?'],
  inputEnded: ['the input ended before this read', 'a entrada acabou antes desta leitura'],
  badInput: [
    'expected {wanted} in the input, but found {found}',
    'esperava {wanted} na entrada, mas encontrei {found}',
  ],
  aWholeNumber: ['a whole number that fits in an `int`', 'um número inteiro que caiba em um `int`'],
  traceStep: ['step', 'passo'],
  traceLine: ['line', 'linha'],
  traceOutput: ['output', 'saída'],
  traceCondition: ['test', 'teste'],
  traceTrue: ['yes', 'sim'],
  traceFalse: ['no', 'não'],
} as const;
