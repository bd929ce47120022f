import { plain } from '../../diagnostics/suggest.js';

/** Words of Python, C, Java, Portugol, VisuAlg and the five languages, by what they mean there. */
const WORDS = {
  true: 'true verdadeiro verdade vdd',
  false: 'false falso',
  null: 'null none nil nulo undefined',
  pi: 'pi',
  lineBreak: 'endl',
  print:
    'print println printf puts write writeln echo cout log alert show prt sysout output escreva escreval escrever escreve imprima imprime imprimir mostre mostra mostrar exiba exibir',
  read: 'input rawinput read readln readline scanf scan gets cin prompt ask sysin nextint nextline leia ler le entrada pergunte',
  return: 'return retorna retorne retornar devolva',
  length: 'len length size sizeof strlen count tam tamanho compr comprimento',
  squareRoot: 'sqrt raiz raizq raizquadrada',
  power: 'pow power pot potencia',
  square: 'quad sqr',
  remainder: 'mod resto',
  toWhole: 'int inteiro trunc floor parseint',
  toNumber: 'float real double number parsefloat',
  toText: 'str string tostring texto',
  append: 'append push add adicionar adiciona inserir',
  library: 'abs round ceil max min sum sort sorted range rand random randi upper lower exit',
};

export type Meaning = keyof typeof WORDS;

const MEANINGS = new Map(
  Object.entries(WORDS).flatMap(([meaning, words]) =>
    words.split(' ').map((word) => [word, meaning as Meaning] as const),
  ),
);

export const foreignMeaning = (name: string): Meaning | undefined =>
  MEANINGS.get(plain(name).replaceAll('_', ''));
