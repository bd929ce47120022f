export const runtimeMessages = {
  calledOnLine: ['{call}, called on line {line}', '{call}, chamada na linha {line}'],
  insideCall: ['in {call}', 'em {call}'],
  callsFolded: ['… {count} more calls of {functions}', '… mais {count} chamadas de {functions}'],
  functionsListed: ['{first} and {last}', '{first} e {last}'],
  otherFunctions: ['others', 'outras'],
  twoSentences: ['{first} {second}', '{first} {second}'],
  valueHere: ['{name} is {value} here.', 'Aqui, {name} vale {value}.'],
  callGave: ['{name} returned {value}.', '{name} devolveu {value}.'],
  answerWas: ['The answer typed was {value}.', 'O valor digitado foi {value}.'],
  emptyHere: ['{name} is empty here.', 'Aqui, o tamanho de {name} é 0.'],
  equalHere: ['{left} and {right} are equal here.', 'Aqui, {left} e {right} são iguais.'],
  divisionByZero: ['division by zero', 'divisão por zero'],
  divisorCameToZero: ['The divisor came to 0.', 'A conta do divisor deu 0.'],
  testDivisor: [
    'Before dividing, test that the divisor is not 0.',
    'Antes de dividir, teste se o divisor é diferente de 0.',
  ],
  negativePowerOfZero: [
    '0 cannot be raised to a negative power: that divides by zero.',
    'Não dá para elevar 0 a um expoente negativo: isso é uma divisão por zero.',
  ],
  flooredToZero: [
    '`mod` rounds its numbers down first, and {value} becomes 0.',
    '`mod` primeiro arredonda os números para baixo, e {value} vira 0.',
  ],
  overflow: [
    'the result, {value}, does not fit in an `int`',
    'o resultado, {value}, não cabe em um `int`',
  ],
  hugeOverflow: ['the result does not fit in an `int`', 'o resultado não cabe em um `int`'],
  operandsWere: [
    'The operands were {left} and {right}.',
    'A conta foi feita com {left} e {right}.',
  ],
  intRange: [
    'An `int` goes from -2147483648 to 2147483647; for larger numbers, use a `float`.',
    'Um `int` vai de -2147483648 a 2147483647; para números maiores, use `float`.',
  ],
  unassigned: ['{name} has no value yet', '{name} ainda não tem valor'],
  noAssignmentRan: [
    'No line that gives it a value has run. Give it a first value earlier, outside any condition or loop.',
    'Nenhuma linha que dá valor a essa variável foi executada. Dê a ela um valor inicial antes, fora de condições e laços.',
  ],
  wrongKindOfValue: [
    'expected {wanted}, but {subject} is {found}',
    'esperava {wanted}, mas {subject} é {found}',
  ],
  thisValue: ['this', 'isto'],
  theText: ['the text {text}', 'o texto {text}'],
  theNumber: ['the number {value}', 'o número {value}'],
  cannotOrder: ['cannot compare {left} with {right}', 'não é possível comparar {left} com {right}'],
  joinWithDot: [
    '`+` only adds numbers. To join texts, write {code}.',
    '`+` só soma números. Para juntar textos, escreva {code}.',
  ],
  joinedFirst: [
    'A `+` beside a text joins, and gives a text. Put the calculation in parentheses of its own.',
    'Ao lado de um texto, o `+` junta, e o resultado é um texto. Coloque a conta entre parênteses.',
  ],
  numberInQuotes: [
    'Between quotes, digits are a text. For the number, write {number} without them.',
    'Entre aspas, os algarismos são um texto. Para ter o número, escreva {number} sem aspas.',
  ],
  typedAsText: [
    '{answer} was typed, and that is not a number. Type only the number, such as 7 or 4.5.',
    'Foi digitado {answer}, que não é um número. Digite só o número, como 7 ou 4,5.',
  ],
  compareTheText: [
    'A text is not a condition. Compare it, as in {code}.',
    'Um texto não serve de condição. Faça uma comparação, como {code}.',
  ],
  textsOnlyEqual: [
    'Texts can be compared only with `==` and `!=`.',
    'Textos só podem ser comparados com `==` e `!=`.',
  ],
  comparesItsOutcome: [
    'The second comparison gets the outcome of the first. Write two whole comparisons, joined by `E`.',
    'A segunda comparação recebe o resultado da primeira. Escreva duas comparações completas, ligadas por `E`.',
  ],
  gaveNothing: [
    '{name} returned no value. Does every path through it reach a `RETORNA` with one?',
    '{name} não devolveu nenhum valor. Todos os caminhos da função chegam a um `RETORNA` com valor?',
  ],
  nullComesFrom: [
    'A function that ends without `RETORNA` gives `NULO`.',
    'Uma função que termina sem `RETORNA` devolve `NULO`.',
  ],
  takeAnElement: [
    'Use one element at a time, as in {code}.',
    'Use um elemento de cada vez, como em {code}.',
  ],
  textHasNoIndexes: [
    'Only a vector has indexes; a text cannot be taken apart.',
    'Só vetores têm índices; não é possível pegar uma letra de um texto.',
  ],
  vectorOfOne: [
    'One value in parentheses makes a plain variable. A vector of one element is {code}.',
    'Um valor só entre parênteses cria uma variável comum. Um vetor de um elemento se escreve {code}.',
  ],
  thisArray: ['this array', 'um vetor'],
  outOfRange: [
    'there is no index {index} in {array}, which has {length} {length:element|elements}',
    'não existe o índice {index} em {array}, que tem {length} {length:elemento|elementos}',
  ],
  indexOfEmpty: [
    'there is no index {index} in {array}, which is empty',
    'não existe o índice {index} em {array}, que não tem nenhum elemento',
  ],
  fractionalIndex: [
    'the index of {array} must be a whole number, but is {index}',
    'o índice de {array} precisa ser um número inteiro, mas é {index}',
  ],
  countFromZero: [
    'Indexes are whole numbers from 0 to {last}.',
    'Os índices são números inteiros de 0 a {last}.',
  ],
  onePastTheEnd: [
    'Counting starts at 0, so the last index is {last}.',
    'A contagem começa em 0, então o último índice é {last}.',
  ],
  indexesOrAppend: [
    'A vector grows one element at a time: the next index is {length}.',
    'Um vetor cresce um elemento de cada vez: o próximo índice é {length}.',
  ],
  badSize: [
    'the size of an array cannot be negative, but is {size}',
    'o tamanho de um vetor não pode ser negativo, mas é {size}',
  ],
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
    'more than {limit} calls are under way at once',
    'há mais de {limit} chamadas em andamento ao mesmo tempo',
  ],
  endlessRecursion: [
    '{functions} {count:keeps calling itself|keep calling each other}: more than {limit} calls are under way',
    '{functions} {count:não para de chamar a si mesma|não param de chamar uma à outra}: há mais de {limit} chamadas em andamento',
  ],
  baseCase: [
    'A recursion needs a case that returns without calling again, and each call must come closer to it.',
    'Uma recursão precisa de um caso base, que retorna sem chamar de novo, e cada chamada deve chegar mais perto dele.',
  ],
  recursionStops: [
    'Does the recursion of {functions} reach a case that stops it?',
    'A recursão de {functions} chega a um caso base?',
  ],
  loopTooLong: [
    'this loop was still running after {limit} {limit:step|steps}',
    'este laço ainda não tinha terminado depois de {limit} {limit:passo|passos}',
  ],
  runTooLong: [
    'the program was still running after {limit} {limit:step|steps}',
    'o programa ainda não tinha terminado depois de {limit} {limit:passo|passos}',
  ],
  endlessLoop: [
    'Does its condition ever become false?',
    'A condição dele fica falsa em algum momento?',
  ],
  inputEnded: ['the input ended before this read', 'a entrada acabou antes desta leitura'],
  noAnswers: [
    'The program asks for a value, and none was given.',
    'O programa pede um valor, e nenhum foi digitado.',
  ],
  answersRanOut: [
    'The program has read {count} {count:value|values}, and asks for one more.',
    'O programa já leu {count} {count:valor|valores} e pede mais um.',
  ],
  badInput: [
    'expected {wanted} in the input, but found {found}',
    'esperava {wanted} na entrada, mas foi digitado {found}',
  ],
  aWholeNumber: ['a whole number', 'um número inteiro'],
  anIntInRange: ['a number that fits in an `int`', 'um número que caiba em um `int`'],
  typeNumber: ['Type only the number, such as 7 or 4.5.', 'Digite só o número, como 7 ou 4,5.'],
  typeWholeNumber: [
    'Type only the number, such as 7. To read a text, declare the variable as a `string`.',
    'Digite só o número, como 7. Para ler um texto, declare a variável como `string`.',
  ],
  readAFloat: [
    'To accept decimals, declare the variable as a `float`.',
    'Para aceitar casas decimais, declare a variável como `float`.',
  ],
  traceStep: ['step', 'passo'],
  traceLine: ['line', 'linha'],
  traceOutput: ['output', 'saída'],
  traceCondition: ['test', 'teste'],
  traceTrue: ['yes', 'sim'],
  traceFalse: ['no', 'não'],
} as const;
