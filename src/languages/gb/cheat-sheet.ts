import { inBoth } from '../../diagnostics/bilingual.js';
import { TOPICS, type CheatSheet } from '../cheat-sheet.js';

export const cheatSheet: CheatSheet = [
  {
    topic: TOPICS.printing,
    keywords: ['#Imprime', '$'],
    summary: [
      'Prints what is between the parentheses, with no quotes. `$` before a name inserts that variable. GB has no comments.',
      'Imprime o que está entre os parênteses, sem aspas. `$` antes de um nome insere o valor da variável. GB não tem comentários.',
    ],
    form: inBoth('#Imprime («text|texto» $«name|nome»)'),
    example: inBoth('#Var total = 42;', '#Imprime («The total is|O total é» $total)'),
    output: inBoth('«The total is|O total é» 42'),
  },
  {
    topic: TOPICS.variables,
    keywords: ['#Var', '='],
    summary: [
      'Declare a variable once, before using it. It holds a number, starts at 0, and `=` gives it a new value.',
      'Declare a variável uma vez, antes de usá-la. Ela guarda um número, começa valendo 0, e `=` dá a ela um novo valor.',
    ],
    form: inBoth('#Var «name|nome» = «value|valor»;'),
    example: inBoth(
      '#Var «points|pontos» = 10;',
      '«points|pontos» = «points|pontos» + 5;',
      '#Imprime ($«points|pontos»)',
    ),
    output: inBoth('15'),
  },
  {
    topic: TOPICS.reading,
    keywords: ['#Le'],
    summary: ['Reads a number into a variable.', 'Lê um número e o guarda em uma variável.'],
    form: inBoth('#Le («name|nome»)'),
    example: inBoth(
      '#Var «age|idade»;',
      '#Imprime («Your age?|Sua idade?»)',
      '#Le («age|idade»)',
      '#Imprime («You are|Você tem» $«age|idade»«| anos»)',
    ),
    input: inBoth('17'),
    output: inBoth('«Your age?|Sua idade?»', '«You are 17|Você tem 17 anos»'),
  },
  {
    topic: TOPICS.arithmetic,
    keywords: ['+', '-', '*', '/', '%'],
    summary: [
      '`%` is the remainder. `#Imprime` does not calculate, so put the result in a variable first.',
      '`%` é o resto da divisão. O `#Imprime` não faz contas: guarde antes o resultado em uma variável.',
    ],
    form: inBoth('a = b + c * d;'),
    example: inBoth(
      '#Var a = 2 + 3 * 4;',
      '#Var b = (9 - 2) / 2;',
      '#Var c = 17 % 5;',
      '#Imprime ($a $b $c)',
    ),
    output: inBoth('14 3.5 2'),
  },
  {
    topic: TOPICS.comparing,
    keywords: ['<<', '>>', '<=', '>=', '==', '!#'],
    summary: [
      '`<<` is less, `>>` is greater and `!#` is not equal. A condition is exactly one comparison; for "and", put one `#Se` inside another.',
      '`<<` é menor, `>>` é maior e `!#` é diferente. A condição tem uma única comparação; para fazer um "e", coloque um `#Se` dentro de outro.',
    ],
    form: inBoth('a << b'),
    example: inBoth(
      '#Var n = 7;',
      '#Se (n >> 0)',
      '    #Se (n << 10)',
      '        #Imprime («one digit|um algarismo»)',
      '    #Fimse',
      '#Fimse',
    ),
    output: inBoth('«one digit|um algarismo»'),
  },
  {
    topic: TOPICS.choosing,
    keywords: ['#Se', '#Senao', '#Fimse'],
    summary: [
      'Runs the first part if the condition holds, and otherwise the `#Senao` part, which may be left out.',
      'Executa a primeira parte se a condição for verdadeira; senão, a parte do `#Senao`, que é opcional.',
    ],
    form: inBoth('#Se («condition|condição») … #Senao … #Fimse'),
    example: inBoth(
      '#Var «grade|nota» = 8;',
      '#Se («grade|nota» >= 6)',
      '    #Imprime («passed|aprovado»)',
      '#Senao',
      '    #Imprime («failed|reprovado»)',
      '#Fimse',
    ),
    output: inBoth('«passed|aprovado»'),
  },
  {
    topic: TOPICS.repeating,
    keywords: ['#Enquanto', '#Fimenquanto'],
    summary: [
      'Repeats while the condition holds. Something inside must change it.',
      'Repete enquanto a condição for verdadeira. Algo dentro do laço precisa mudá-la.',
    ],
    form: inBoth('#Enquanto («condition|condição») … #Fimenquanto'),
    example: inBoth(
      '#Var i = 1;',
      '#Enquanto (i <= 3)',
      '    #Imprime ($i)',
      '    i = i + 1;',
      '#Fimenquanto',
    ),
    output: inBoth('1', '2', '3'),
  },
  {
    topic: ['Line breaks', 'Quebras de linha'],
    keywords: ['\\'],
    summary: [
      '`\\` in a text is a line break. Once a program has one, no `#Imprime` ends its line by itself.',
      '`\\` em um texto é uma quebra de linha. Se o programa tiver alguma, nenhum `#Imprime` termina a linha sozinho.',
    ],
    form: inBoth('#Imprime («text|texto»\\)'),
    example: inBoth('#Imprime («one|um», )', '#Imprime («two|dois»\\«three|três»\\)'),
    output: inBoth('«one|um», «two|dois»', '«three|três»'),
  },
];
