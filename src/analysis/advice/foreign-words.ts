import { plain } from '../../diagnostics/suggest.js';
import { APPENDS, CONSTANTS, LENGTHS, TOPICS, type Constant } from '../../syntax/mend/habits.js';

/** Names that mean something elsewhere, besides the commands and constants that a syntax error knows. */
const WORDS = {
  null: 'undefined',
  pi: 'pi',
  lineBreak: 'endl',
  print: 'log alert output',
  read: 'rawinput readline scan prompt nextint nextline entrada pergunte',
  length: `${[...LENGTHS].join(' ')} sizeof strlen count compr comprimento`,
  squareRoot: 'sqrt raiz raizq raizquadrada',
  power: 'pow power pot potencia',
  square: 'quad sqr',
  remainder: 'mod resto',
  toWhole: 'int inteiro trunc floor parseint',
  toNumber: 'float real double number parsefloat',
  toText: 'str string tostring texto',
  append: `${[...APPENDS].join(' ')} adicionar adiciona inserir`,
  library: 'abs round ceil max min sum sort sorted range rand random randi upper lower exit',
};

export type Meaning = keyof typeof WORDS | Constant | 'return';

const MEANINGS = new Map(
  Object.entries(WORDS).flatMap(([meaning, words]) =>
    words.split(' ').map((word) => [word, meaning as Meaning] as const),
  ),
);

export function foreignMeaning(name: string): Meaning | undefined {
  const word = plain(name).replaceAll('_', '');
  const topic = TOPICS.get(word);
  const isCall = topic === 'print' || topic === 'read' || topic === 'return';
  return MEANINGS.get(word) ?? (isCall ? topic : CONSTANTS.get(word));
}
