import { inBoth } from '../../diagnostics/bilingual.js';
import { TOPICS, type CheatSheet } from '../cheat-sheet.js';

export const cheatSheet: CheatSheet = [
  {
    topic: TOPICS.printing,
    keywords: ['show'],
    summary: ['Prints a value and ends the line.', 'Imprime um valor e termina a linha.'],
    form: inBoth('show «value|valor»'),
    example: inBoth('show "«Hello|Olá»!"', 'show 6 * 7'),
    output: inBoth('«Hello|Olá»!', '42'),
  },
  {
    topic: TOPICS.variables,
    keywords: ['var', '='],
    summary: [
      'Declare a variable once, before using it. It starts at 0, and `=` gives it a new value.',
      'Declare a variável uma vez, antes de usá-la. Ela começa valendo 0, e `=` dá a ela um novo valor.',
    ],
    form: inBoth('var «name|nome» = «value|valor»'),
    example: inBoth(
      'var «points|pontos» = 10',
      '«points|pontos» = «points|pontos» + 5',
      'show «points|pontos»',
    ),
    output: inBoth('15'),
  },
  {
    topic: TOPICS.reading,
    keywords: ['ask'],
    summary: [
      'Gives what was typed: a number if it looks like one, and otherwise a text.',
      'Devolve o que foi digitado: um número, se tiver forma de número; senão, um texto.',
    ],
    form: inBoth('var «name|nome» = ask'),
    example: inBoth(
      'show "«Your age?|Sua idade?»"',
      'var «age|idade» = ask',
      'show «age|idade» + 1',
    ),
    input: inBoth('17'),
    output: inBoth('«Your age?|Sua idade?»', '18'),
  },
  {
    topic: TOPICS.arithmetic,
    keywords: ['+', '-', '*', '/', '%'],
    summary: [
      '`%` is the remainder. `*`, `/` and `%` come before `+` and `-`, and parentheses change the order.',
      '`%` é o resto da divisão. `*`, `/` e `%` vêm antes de `+` e `-`, e os parênteses mudam a ordem.',
    ],
    form: inBoth('a + b * c'),
    example: inBoth('show 2 + 3 * 4', 'show (9 - 2) / 2', 'show 17 % 5'),
    output: inBoth('14', '3.5', '2'),
  },
  {
    topic: TOPICS.texts,
    keywords: ['.'],
    summary: [
      'A text stands in double quotes. A dot, with a space on each side, joins two values; `+` only adds.',
      'Um texto fica entre aspas duplas. Um ponto, com um espaço de cada lado, junta dois valores; o `+` só soma.',
    ],
    form: inBoth('"«text|texto»" . «value|valor»'),
    example: inBoth(
      'var «name|nome» = "Lia"',
      'show «name|nome» . "« is | tem »" . 9 . "«| anos»"',
    ),
    output: inBoth('«Lia is 9|Lia tem 9 anos»'),
  },
  {
    topic: TOPICS.comparing,
    keywords: ['==', '!=', '<', '<=', '>', '>='],
    summary: [
      'A comparison gives 1 if it holds and 0 if not. Texts take only `==` and `!=`.',
      'Uma comparação vale 1 se for verdadeira e 0 se for falsa. Textos só aceitam `==` e `!=`.',
    ],
    form: inBoth('a == b'),
    example: inBoth('var n = 4', 'show n >= 3', 'show n != 4'),
    output: inBoth('1', '0'),
  },
  {
    topic: TOPICS.logic,
    keywords: ['&&', '||'],
    summary: [
      '`&&` is "and", and `||` is "or". There is no "not": compare with `== 0`.',
      '`&&` é "e", e `||` é "ou". Não existe "não": compare com `== 0`.',
    ],
    form: inBoth('a > 0 && a < 10'),
    example: inBoth('var n = 7', 'show n > 0 && n < 10', 'show n == 1 || n == 2'),
    output: inBoth('1', '0'),
  },
  {
    topic: TOPICS.choosing,
    keywords: ['if', 'else', 'endif'],
    summary: [
      'Runs the first part if the condition is not 0, and otherwise the `else` part, which may be left out. There is no `else if`: put one `if` inside another.',
      'Executa a primeira parte se a condição não for 0; senão, a parte do `else`, que é opcional. Não existe `else if`: coloque um `if` dentro de outro.',
    ],
    form: inBoth('if («condition|condição») … else … endif'),
    example: inBoth(
      'var «grade|nota» = 8',
      'if («grade|nota» >= 6)',
      '    show "«passed|aprovado»"',
      'else',
      '    show "«failed|reprovado»"',
      'endif',
    ),
    output: inBoth('«passed|aprovado»'),
  },
  {
    topic: TOPICS.repeating,
    keywords: ['loop', 'endloop'],
    summary: [
      'Repeats while the condition holds. Something inside must change it.',
      'Repete enquanto a condição for verdadeira. Algo dentro do laço precisa mudá-la.',
    ],
    form: inBoth('loop («condition|condição») … endloop'),
    example: inBoth('var i = 1', 'loop (i <= 3)', '    show i', '    i = i + 1', 'endloop'),
    output: inBoth('1', '2', '3'),
  },
  {
    topic: TOPICS.comments,
    keywords: ['//'],
    summary: [
      'The rest of the line is a note for the reader.',
      'O resto da linha é uma anotação para quem lê.',
    ],
    form: inBoth('// «note|anotação»'),
    example: inBoth('// «Minutes in a day|Minutos de um dia»', 'show 24 * 60'),
    output: inBoth('1440'),
  },
];
