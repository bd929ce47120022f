/** The limits of the authors' own interpreters, for `--edition original`. */
export const originalMessages = {
  resultTooLarge: [
    "this value may reach 10,000,000 in size, which the authors' interpreter misreads",
    'este valor pode chegar a 10.000.000 em módulo, e aí o interpretador dos autores o lê errado',
  ],
  resultTooSmall: [
    "this value may be a fraction below 0.001, which the authors' interpreter misreads",
    'este valor pode ser uma fração menor que 0,001, que o interpretador dos autores lê errado',
  ],
  resultTruncated: [
    "this value may be a negative fraction, whose decimals the authors' interpreter drops",
    'este valor pode ser uma fração negativa, e o interpretador dos autores corta as casas decimais dela',
  ],
  resultRounded: [
    "the authors' interpreter keeps only about 7 digits of this value",
    'o interpretador dos autores só guarda cerca de 7 algarismos deste valor',
  ],
  keepToSmallWholes: [
    'It is exact for whole numbers of up to 7 digits.',
    'Ele é exato com números inteiros de até 7 algarismos.',
  ],
  answerMisread: [
    "the authors' interpreter may misread what is typed here",
    'o interpretador dos autores pode entender mal o que for digitado aqui',
  ],
  typePlainAnswers: [
    'Type one answer a line: a whole number of up to 7 digits, a positive fraction with a point, or a text with no operator or command in it.',
    'Digite uma resposta por linha: um inteiro de até 7 algarismos, uma fração positiva com ponto ou um texto sem operadores nem comandos.',
  ],
  printedWithExponent: [
    "the authors' interpreter may print this number with an exponent, as in `2.5E7` or `1.0E-4`",
    'o interpretador dos autores pode imprimir este número com expoente, como em `2.5E7` ou `1.0E-4`',
  ],
  exponentSizes: [
    'It does so from 10,000,000 up, and below 0.001.',
    'Ele faz isso a partir de 10.000.000 e abaixo de 0,001.',
  ],
  printedMinusZero: [
    "if this number is zero, the authors' interpreter may print it with a minus sign",
    'se este número for zero, o interpretador dos autores pode imprimi-lo com sinal de menos',
  ],
  addZero: ['Add 0 to it before printing.', 'Some 0 a ele antes de imprimir.'],
  comparedLoosely: [
    "the authors' interpreter takes numbers within {tolerance} of each other as equal",
    'o interpretador dos autores considera iguais os números que diferem em até {tolerance}',
  ],
  comparedNaN: [
    "if a side of this comparison is NaN, the authors' interpreter takes it as true",
    'se um dos lados desta comparação for NaN, o interpretador dos autores a considera verdadeira',
  ],
  remainderSaturates: [
    "the authors' interpreter gets this remainder wrong if an operand is beyond {limit} in size",
    'o interpretador dos autores erra este resto se um operando passar de {limit} em módulo',
  ],
  zeroGoesOn: [
    "if this divisor is zero, the authors' interpreter goes on instead of stopping",
    'se este divisor for zero, o interpretador dos autores continua em vez de parar',
  ],
  testDivisorFirst: ['Test the divisor before dividing.', 'Teste o divisor antes de dividir.'],
  tabsDropped: [
    "the authors' interpreter drops the tabs in this text",
    'o interpretador dos autores apaga as tabulações deste texto',
  ],
  useSpaces: ['Use spaces.', 'Use espaços.'],
  rewordText: ['Reword the text.', 'Mude as palavras do texto.'],
  storedTextMisread: [
    "the authors' interpreter takes part of this text for code when it stores it",
    'ao guardar este texto, o interpretador dos autores confunde parte dele com código',
  ],
  printTextDirectly: [
    'Print the text directly, or keep it in a variable that never holds an answer.',
    'Imprima o texto diretamente, ou guarde-o em uma variável que nunca receba uma resposta.',
  ],
  emptyBecameBlank: [
    "the authors' interpreter has no empty text, so this one becomes a space",
    'o interpretador dos autores não tem texto vazio, então este vira um espaço',
  ],
  textsNotCompared: [
    "the authors' interpreter cannot compare texts",
    'o interpretador dos autores não compara textos',
  ],
  compareNumbers: [
    'Ask for a number, such as 1 for yes and 2 for no, or {edition}.',
    'Peça um número, como 1 para sim e 2 para não, ou {edition}.',
  ],
  joinInPrint: [
    'Join the pieces in the print itself, or {edition}.',
    'Junte os pedaços na própria impressão, ou {edition}.',
  ],
  unprintableThere: [
    "the authors' interpreter cannot print {character}",
    'o interpretador dos autores não consegue imprimir {character}',
  ],
  changeCharacterOrEdition: [
    'Use another character, or {edition}.',
    'Use outro caractere, ou {edition}.',
  ],
  balancesText: [
    "{words}: keeps the authors' interpreter from misreading this text",
    '{words}: evita que o interpretador dos autores entenda mal este texto',
  ],
  tooManyLinesThere: [
    "the translation has {count} lines, and the authors' interpreter takes {limit}",
    'a tradução tem {count} linhas, e o interpretador dos autores aceita {limit}',
  ],
  tooManyVariablesThere: [
    "the translation has {count} variables, and the authors' interpreter takes {limit}",
    'a tradução tem {count} variáveis, e o interpretador dos autores aceita {limit}',
  ],
  tooManyLoopsThere: [
    "the translation nests {count} loops, and the authors' interpreter takes {limit}",
    'a tradução aninha {count} laços, e o interpretador dos autores aceita {limit}',
  ],
  shrinkItOrChangeEdition: [
    'Use smaller arrays, lower {bounds}, or {edition}.',
    'Use vetores menores, diminua {bounds}, ou {edition}.',
  ],
} as const;
