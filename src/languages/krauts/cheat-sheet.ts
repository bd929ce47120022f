import { inBoth } from '../../diagnostics/bilingual.js';
import { TOPICS, type CheatSheet } from '../cheat-sheet.js';

export const cheatSheet: CheatSheet = [
  {
    topic: TOPICS.printing,
    keywords: ['prt'],
    summary: [
      'Prints one number, or one text, and ends the line. A text has only an opening quote, and runs to the end of the line.',
      'Imprime um número ou um texto e termina a linha. O texto só tem as aspas de abertura e vai até o fim da linha.',
    ],
    form: inBoth('prt «value|valor»'),
    example: inBoth('prt "«Hello|Olá»!', 'prt 42'),
    output: inBoth('«Hello|Olá»!', '42'),
  },
  {
    topic: TOPICS.variables,
    keywords: ['new', 'atr'],
    summary: [
      '`new` declares a variable, which starts at 0, and `atr` gives it a value. Variables hold only numbers, and there is no command to read one.',
      '`new` declara uma variável, que começa valendo 0, e `atr` dá a ela um valor. As variáveis só guardam números, e não há comando de leitura.',
    ],
    form: inBoth('new «name|nome» … atr «name|nome» «value|valor»'),
    example: inBoth('new «points|pontos»', 'atr «points|pontos» 10', 'prt «points|pontos»'),
    output: inBoth('10'),
  },
  {
    topic: TOPICS.arithmetic,
    keywords: ['add', 'sub', 'mul', 'div'],
    summary: [
      'Add, subtract, multiply and divide. The operator comes before its two operands, with no parentheses: 2 + 3 × 4 is `add 2 mul 3 4`.',
      'Somam, subtraem, multiplicam e dividem. O operador vem antes dos dois operandos, sem parênteses: 2 + 3 × 4 é `add 2 mul 3 4`.',
    ],
    form: inBoth('add a b'),
    example: inBoth('prt add 2 mul 3 4', 'prt div sub 9 2 2'),
    output: inBoth('14', '3.5'),
  },
  {
    topic: ['Remainder', 'Resto'],
    keywords: ['mod'],
    summary: [
      'The remainder of a division, after rounding both operands down.',
      'O resto da divisão, depois de arredondar os dois operandos para baixo.',
    ],
    form: inBoth('mod a b'),
    example: inBoth('prt mod 17 5', 'prt mod 9.9 4.5'),
    output: inBoth('2', '1'),
  },
  {
    topic: TOPICS.comparing,
    keywords: ['eq', 'neq', 'lt', 'leq', 'gt', 'geq'],
    summary: [
      'Equal, not equal, less, less or equal, greater, and greater or equal. They give 1 or 0, which `prt` shows as `True` or `False`.',
      'Igual, diferente, menor, menor ou igual, maior e maior ou igual. Valem 1 ou 0, que o `prt` mostra como `True` ou `False`.',
    ],
    form: inBoth('lt a b'),
    example: inBoth('new n', 'atr n 4', 'prt geq n 3', 'prt neq n 4'),
    output: inBoth('True', 'False'),
  },
  {
    topic: TOPICS.logic,
    keywords: ['and', 'or', 'not'],
    summary: [
      '"And" and "or" take two conditions, and "not" takes one.',
      'São "e", "ou" e "não". `and` e `or` recebem duas condições, e `not`, uma.',
    ],
    form: inBoth('and gt a 0 lt a 10'),
    example: inBoth('new n', 'atr n 7', 'prt and gt n 0 lt n 10', 'prt not or eq n 7 eq n 8'),
    output: inBoth('True', 'False'),
  },
  {
    topic: ['More logic', 'Outros operadores lógicos'],
    keywords: ['xor', 'xnor', 'nand', 'nor'],
    summary: [
      '`xor` holds when exactly one operand does. `xnor`, `nand` and `nor` are the opposites of `xor`, `and` and `or`.',
      '`xor` é verdadeiro quando só um dos operandos é. `xnor`, `nand` e `nor` são as negações de `xor`, `and` e `or`.',
    ],
    form: inBoth('xor a b'),
    example: inBoth('prt xor 1 0', 'prt nand 1 1'),
    output: inBoth('True', 'False'),
  },
  {
    topic: TOPICS.choosing,
    keywords: ['if', 'fi'],
    summary: [
      'Runs its lines if the condition is not 0. There is no `else`: write a second `if` with the opposite test.',
      'Executa as linhas se a condição não for 0. Não existe `else`: escreva um segundo `if` com o teste contrário.',
    ],
    form: inBoth('if «condition|condição» … fi'),
    example: inBoth(
      'new «grade|nota»',
      'atr «grade|nota» 8',
      'if geq «grade|nota» 6',
      '    prt "«passed|aprovado»',
      'fi',
      'if lt «grade|nota» 6',
      '    prt "«failed|reprovado»',
      'fi',
    ),
    output: inBoth('«passed|aprovado»'),
  },
  {
    topic: TOPICS.repeating,
    keywords: ['while', 'done'],
    summary: [
      'Repeats while the condition holds. Something inside must change it.',
      'Repete enquanto a condição for verdadeira. Algo dentro do laço precisa mudá-la.',
    ],
    form: inBoth('while «condition|condição» … done'),
    example: inBoth('new i', 'atr i 1', 'while leq i 3', '    prt i', '    atr i add i 1', 'done'),
    output: inBoth('1', '2', '3'),
  },
  {
    topic: TOPICS.comments,
    keywords: ['~'],
    summary: [
      'The rest of the line is a note for the reader, even inside a text.',
      'O resto da linha é uma anotação para quem lê, mesmo dentro de um texto.',
    ],
    form: inBoth('~ «note|anotação»'),
    example: inBoth('~ «Minutes in a day|Minutos de um dia»', 'prt mul 24 60'),
    output: inBoth('1440'),
  },
];
