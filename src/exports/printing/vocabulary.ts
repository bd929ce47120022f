/** What helpers and their variables are called, in English and Portuguese. */
export const VOCABULARY: Record<string, readonly [string, string]> = {
  add: ['add', 'somar'],
  allowDeepCalls: ['allowDeepCalls', 'ampliarPilha'],
  divide: ['divide', 'dividir'],
  ended: ['ended', 'acabou'],
  exitIfUnread: ['exitIfUnread', 'sairSeNinguemLe'],
  exponent: ['exponent', 'expoente'],
  flag: ['flag', 'opcao'],
  index: ['index', 'indice'],
  isTrue: ['isTrue', 'ehVerdadeiro'],
  items: ['items', 'itens'],
  limited: ['limited', 'limitado'],
  line: ['line', 'linha'],
  number: ['number', 'numero'],
  numberOrText: ['numberOrText', 'numeroOuTexto'],
  numbers: ['numbers', 'numeros'],
  power: ['power', 'potencia'],
  prompt: ['prompt', 'prompt'],
  put: ['put', 'guardar'],
  question: ['question', 'pergunta'],
  readChar: ['readChar', 'lerCaractere'],
  readNumber: ['readNumber', 'lerNumero'],
  readOr: ['readOr', 'lerOu'],
  readText: ['readText', 'lerTexto'],
  readValue: ['readValue', 'lerValor'],
  readWord: ['readWord', 'lerPalavra'],
  remainder: ['remainder', 'restoDe'],
  rest: ['rest', 'sobra'],
  result: ['result', 'resultado'],
  roundDown: ['roundDown', 'piso'],
  same: ['same', 'iguais'],
  sample: ['sample', 'exemplo'],
  show: ['show', 'formatar'],
  square: ['square', 'quadrado'],
  squareRoot: ['squareRoot', 'raizQuadrada'],
  text: ['text', 'texto'],
  unread: ['unread', 'pendente'],
  value: ['value', 'valor'],
  word: ['word', 'palavra'],
  write: ['write', 'escrever'],
};

/** The comments and error messages of helpers. */
export const PHRASES: readonly (readonly [string, string])[] = [
  [
    'Joins if either side is a text, and adds otherwise.',
    'Junta se um dos lados for texto; senão, soma.',
  ],
  [
    'Starts Node again with room for 10,000 nested calls.',
    'Reinicia o Node com espaço para 10.000 chamadas aninhadas.',
  ],
  ['Dividing by zero is an error, not Infinity.', 'Dividir por zero é um erro, e não Infinity.'],
  [
    'Only false, zero, the empty text and null are false.',
    'Só são falsos o próprio falso, o zero, o texto vazio e o nulo.',
  ],
  [
    'Gives infinity for an int that is too large for a float.',
    'Devolve infinito se o int for grande demais para um float.',
  ],
  [
    'Raises to a whole exponent by repeated squaring.',
    'Eleva a um expoente inteiro por quadrados sucessivos.',
  ],
  [
    'Sets an element, or appends one just past the end.',
    'Troca um elemento, ou acrescenta um logo depois do último.',
  ],
  [
    'Reads the next character that is not a blank.',
    'Lê o próximo caractere que não seja um espaço.',
  ],
  ['Reads the next number; 4,5 means 4.5.', 'Lê o próximo número; 4,5 vale 4.5.'],
  [
    'Reads a value, or gives the sample if the input has ended.',
    'Lê um valor, ou devolve o exemplo se a entrada acabou.',
  ],
  [
    'Reads what is left of the line, or the next line that is not empty.',
    'Lê o que sobrou da linha, ou a próxima linha que não esteja vazia.',
  ],
  [
    'Reads a number if the line has only numbers, and a text otherwise.',
    'Lê um número se a linha só tiver números; senão, lê um texto.',
  ],
  ['Reads up to the next blank.', 'Lê até o próximo espaço.'],
  [
    'Rounds down, and leaves infinity and NaN as they are.',
    'Arredonda para baixo, e deixa infinito e NaN como estão.',
  ],
  [
    'The remainder with the sign of a: -7 and 3 give -1, where % gives 2.',
    'O resto com o sinal de a: -7 e 3 dão -1, enquanto % dá 2.',
  ],
  ['A remainder by zero is an error, not NaN.', 'O resto por zero é um erro, e não NaN.'],
  [
    'A list equals only itself, and True is not 1.',
    'Uma lista só é igual a si mesma, e True não é 1.',
  ],
  [
    'The text that the original program prints for a value.',
    'O texto que o programa original imprime para um valor.',
  ],
  [
    'Multiplies, as ** may round the last digit another way.',
    'Multiplica, pois ** pode arredondar o último algarismo de outro jeito.',
  ],
  [
    'The root of a negative number is NaN, not an error.',
    'A raiz de um número negativo é NaN, e não um erro.',
  ],
  [
    'Ends the line, unless the text ends in a blank or a line break.',
    'Termina a linha, a menos que o texto acabe em espaço ou quebra de linha.',
  ],
  [
    'Ends an endless loop once nobody reads what it prints.',
    'Encerra um laço sem fim quando ninguém mais lê o que ele imprime.',
  ],
  ['Shows 8.0 as 8.', 'Mostra 8 em vez de 8.0.'],
  ['Shows 8.0 as 8, and -0.0 as 0.', 'Mostra 8 em vez de 8.0, e 0 em vez de -0.0.'],
  ['Gives a number if the text is one.', 'Devolve um número, se o texto for um.'],
  ['Shows a question, and reads a line.', 'Mostra uma pergunta e lê uma linha.'],
  ['Division by zero', 'Divisão por zero'],
  ['The input has ended', 'A entrada acabou'],
  ['A number was expected', 'Era esperado um número'],
];
