// How Python, C, Java, Portugol, VisuAlg and these five languages say things, without accents or capitals.

import { closest, plain } from '../diagnostics/suggest.js';
import type { BinaryOperator, TypeName } from '../model/nodes.js';

function byWord<Meaning extends string>(table: Record<Meaning, string>): Map<string, Meaning> {
  return new Map(
    (Object.keys(table) as Meaning[]).flatMap((meaning) =>
      table[meaning].split(' ').map((word) => [word, meaning] as const),
    ),
  );
}

export const TYPES = byWord<TypeName>({
  int: 'int integer inteiro long short',
  float: 'float double real decimal numero number',
  string: 'string str cadeia caractere literal texto',
  char: 'char caracter',
  bool: 'bool boolean logico booleano',
});

/** What each closer ends; `any` does not say. */
export const CLOSERS = byWord({
  if: 'endif fi fimse fimif endse fimsenao endelse',
  while:
    'endloop endwhile wend done od fimenquanto fimenq fimloop fimwhile fimpara endfor next fimfor',
  function: 'fimfuncao endfunction fimprocedimento',
  main: 'fimalgoritmo fimprograma',
  repeat: 'until ate fimrepita',
  choose: 'fimescolha endswitch',
  any: 'end fim }',
});

const COMMANDS = {
  print:
    'print println printf puts echo show prt escreva escreval escreve escrever imprima imprime imprimir mostre mostra mostrar exiba exibe exibir write writeln display alert sysout system.out.println system.out.print system.out.printf console.log console.writeline cout std::cout <<',
  read: 'input read readln scanf leia ler le sysin ask cin std::cin gets >>',
  declare: `var let const final constante new dim declare auto variavel array vetor ${[...TYPES.keys()].join(' ')}`,
  assign: 'atr set atribua',
  if: 'if se',
  elif: 'elif elsif elseif senaose ese',
  else: 'else senao',
  while: 'while enquanto loop enq',
  for: 'for para rt',
  repeat: 'do faca repita repeat',
  choose: 'switch escolha match',
  close: [...CLOSERS.keys()].join(' '),
  function: 'def function funcao func fun procedimento procedure void public static',
  main: 'main inicio begin principal',
  header: 'include import from using algoritmo programa program package class',
  return: 'return retorne retorna retornar devolva',
  break: 'break pare interrompa',
  continue: 'continue',
};

/** What a line is meant to do. */
export type Topic = keyof typeof COMMANDS;
export const TOPICS = byWord(COMMANDS);

/** The prints that put a space between their arguments, and those that take a format. */
export const SPACING_PRINTS = new Set(['print', 'console.log']);
export const FORMATTING_PRINTS = /printf$/;

export type Operation = Exclude<BinaryOperator, 'add' | 'flooredRemainder'>;

export const OPERATIONS = byWord<Operation>({
  or: '|| | or ou',
  and: '&& & and e',
  xor: 'xor xou',
  xnor: 'xnor',
  nand: 'nand',
  nor: 'nor',
  equal: '== = === eq',
  unequal: '!= <> >< !# #! #= ? =! =/= ≠ !== ~= neq',
  less: '< << lt',
  greater: '> >> gt',
  atMost: '<= =< ≤ <<= leq',
  atLeast: '>= => ≥ >>= geq',
  join: '. ..',
  plus: '+ add',
  subtract: '- – — − sub',
  multiply: '* x × · mul',
  divide: '/ ÷ :',
  remainder: '% mod resto',
  quotient: '// \\ div',
  power: '^ ** ¨',
});

/** Operators as they are said aloud. Of two that fit, the longer comes first. */
export const SPOKEN_OPERATIONS = Object.entries<Operation>({
  'maior ou igual': 'atLeast',
  'menor ou igual': 'atMost',
  'mais de': 'greater',
  'mais que': 'greater',
  'menos de': 'less',
  'menos que': 'less',
  maior: 'greater',
  menor: 'less',
  igual: 'equal',
  diferente: 'unequal',
  mais: 'plus',
  menos: 'subtract',
  vezes: 'multiply',
  'dividido por': 'divide',
}).map(([phrase, operation]) => ({ phrase: phrase.split(' '), operation }));

export const UNITS = /^(?:[km]?g|[kcm]?m|m?l|h|min|s|seg|anos?|dias?|reais|horas?|graus)$/i;

/** Near misses of the operators that are words. */
export const OPERATOR_WORDS = byWord({
  add: 'sum soma plus',
  sub: 'subt minus',
  mul: 'mult times',
  mod: 'rem',
  eq: 'equ equal equals',
  neq: 'ne noteq diff dif',
  lt: '1t less',
  gt: 'greater',
  leq: 'le lte lteq',
  geq: 'ge gte gteq',
});

export const NEGATIONS = new Set(['!', 'not', 'nao']);

/** What follows a condition elsewhere. */
export const BLOCK_OPENERS = new Set([':', '{', ';', 'then', 'entao', 'do', 'faca', 'begin']);

export const ASSIGNMENTS = new Set(['=', '<-', ':=', '←', '==']);

export const LOOP_WORDS = byWord({ in: 'in', from: 'de from', to: 'ate to', by: 'passo step' });

export const MODIFIERS = new Set(['public', 'private', 'static', 'final', 'const', 'unsigned']);

const NAMES = {
  true: 'true verdadeiro verdade vdd',
  false: 'false falso',
  null: 'null none nil nulo undefined',
  pi: 'pi',
  lineBreak: 'endl',
  print: 'log output',
  read: 'rawinput readline scan prompt next nextint nextdouble nextfloat nextline entrada pergunte',
  length: 'length size len tam tamanho sizeof strlen count compr comprimento',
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

export type Meaning = keyof typeof NAMES | 'return';
const MEANINGS = byWord(NAMES);

/** What a name stands for elsewhere, as a value or a function. */
export function foreignMeaning(name: string): Meaning | undefined {
  const word = plain(name).replace(/[_#]/g, '');
  const topic = TOPICS.get(word);
  const isCall = topic === 'print' || topic === 'read' || topic === 'return';
  return MEANINGS.get(word) ?? (isCall ? topic : undefined);
}

/** The student's function that a foreign command may be a slip for: one spelt nearly so, or an uncalled one that starts alike. */
export function ownFunctionLike(
  command: string,
  functions: readonly string[],
  isCalled: (name: string) => boolean,
): string | undefined {
  const stemOf = (name: string) =>
    plain(name)
      .replace(/^_/, '')
      .replace(/^le[ri].*/, 'ler')
      .slice(0, 4);
  return functions.find(
    (name) =>
      closest(command, [name.replace(/^_/, '')]) ??
      (stemOf(name).startsWith(stemOf(command)) && !isCalled(name)),
  );
}
