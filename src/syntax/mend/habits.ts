// How Python, C, Java, Portugol, VisuAlg and these five languages say things, without accents or capitals.

import { plain } from '../../diagnostics/suggest.js';
import type { TypeName } from '../../model/nodes.js';
import type { Word } from './words.js';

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

const COMMANDS = {
  print:
    'print println printf puts echo show prt escreva escreval escreve escrever imprima imprime imprimir mostre mostra mostrar exiba exibe exibir write writeln sysout system.out.println system.out.print system.out.printf console.log console.writeline cout std::cout <<',
  read: 'input read readln scanf leia ler le sysin ask cin std::cin gets >>',
  declare: `var let const new dim declare auto variavel array vetor ${[...TYPES.keys()].join(' ')}`,
  assign: 'atr set atribua',
  if: 'if se',
  elif: 'elif elsif elseif senaose ese',
  else: 'else senao',
  while: 'while enquanto loop enq',
  for: 'for para rt',
  repeat: 'do faca repita repeat',
  choose: 'switch escolha match',
  close:
    'end fim endif fi fimse endloop endwhile wend done od fimenquanto fimenq fimloop fimpara endfor next fimfuncao endfunction fimprocedimento fimalgoritmo fimprograma until ate }',
  function: 'def function funcao func fun procedimento procedure void public static',
  main: 'main inicio begin principal',
  header: 'include import from using algoritmo programa program package class {',
  return: 'return retorne retorna retornar devolva',
  break: 'break pare interrompa',
  continue: 'continue',
};

/** What a line is meant to do. */
export type Topic = keyof typeof COMMANDS;
export const TOPICS = byWord(COMMANDS);

const OPERATORS = {
  or: '|| | or ou',
  and: '&& & and e',
  equal: '== = === eq',
  unequal: '!= <> >< !# #! #= ? =! =/= ≠ !== neq',
  less: '< << lt',
  greater: '> >> gt',
  atMost: '<= =< ≤ leq',
  atLeast: '>= => ≥ geq',
  join: '. ..',
  add: '+ add',
  subtract: '- – — − sub',
  multiply: '* x × · mul',
  divide: '/ ÷ : \\ div',
  remainder: '% mod resto',
  quotient: '//',
  power: '^ ** ¨',
};

/** Loosest first. */
export type Operation = keyof typeof OPERATORS;
export const OPERATIONS = byWord(OPERATORS);
export const operationOf = ({ kind, text }: Word): Operation | undefined =>
  kind === 'name' || kind === 'sign' ? OPERATIONS.get(plain(text).replace(' ', '')) : undefined;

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

export type Constant = 'true' | 'false' | 'null';
export const CONSTANTS = byWord<Constant>({
  true: 'true verdadeiro verdade vdd',
  false: 'false falso',
  null: 'null none nil nulo',
});

/** What follows a condition elsewhere. */
export const BLOCK_OPENERS = new Set([':', '{', ';', 'then', 'entao', 'do', 'faca', 'begin']);

export const ASSIGNMENTS = new Set(['=', '<-', ':=', '←', '==']);
export const LENGTHS = new Set(['length', 'size', 'len', 'tam', 'tamanho']);
export const APPENDS = new Set(['append', 'push', 'add']);
/** The functions and methods that give what was typed. */
export const READERS =
  /^(?:input|raw_input|prompt|ask|sysin|leia|ler|le|read|readline|scanf|next(?:int|double|float|line)?)$/;
