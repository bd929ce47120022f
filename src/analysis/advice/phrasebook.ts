import type { LanguageId } from '../../languages/language.js';
import type { BinaryOperator } from '../../model/nodes.js';

/** How a language says what a hint may suggest. What it cannot say is absent. */
export interface Phrasebook {
  /** Without a `value`, where a declaration cannot take one. */
  declare?(name: string, value?: string, type?: string): string;
  declareArray?(name: string, size: string, type: string): string;
  assign(name: string, value: string): string;
  print(value: string): string;
  /** Prints several values, where that takes no joining. */
  printAll?(values: string[]): string;
  text?(value: string): string;
  read?(name: string): string;
  readWithPrompt?(name: string, prompt: string): string;
  /** The expression that reads. */
  answer?: string;
  giveBack?(value?: string): string;
  call?(call: string): string;
  length?(operand: string): string;
  /** A loop on one line that counts from 0 up to a bound. */
  count?(bound: string, body: string): string;
  emptyVector?(name: string): string;
  mainHeader?: string;
  signs: Partial<Record<BinaryOperator, string>>;
  /** An operator comes before its operands. */
  prefix?: boolean;
}

const quoted = (value: string) => `"${value}"`;
const initial = (value?: string) => (value === undefined ? '' : ` = ${value}`);
const ARITHMETIC = { add: '+', subtract: '-', multiply: '*', remainder: '%' };

export const PHRASEBOOKS: Record<LanguageId, Phrasebook> = {
  blank: {
    declare: (name, value = '0') => `var ${name} = ${value}`,
    assign: (name, value) => `${name} = ${value}`,
    print: (value) => `show ${value}`,
    text: quoted,
    read: (name) => `${name} = ask`,
    answer: 'ask',
    signs: { ...ARITHMETIC, and: '&&', or: '||', equal: '==', unequal: '!=', join: '.' },
  },
  krauts: {
    declare: (name) => `new ${name}`,
    assign: (name, value) => `atr ${name} ${value}`,
    print: (value) => `prt ${value}`,
    text: (value) => `"${value}`,
    signs: { add: 'add', subtract: 'sub', and: 'and', or: 'or' },
    prefix: true,
  },
  gb: {
    declare: (name, value) => `#Var ${name}${initial(value)};`,
    assign: (name, value) => `${name} = ${value};`,
    print: (value) => `#Imprime (${value})`,
    read: (name) => `#Le (${name})`,
    signs: ARITHMETIC,
  },
  val: {
    assign: (name, value) => `${name}(${value})`,
    print: (value) => `<< ${value}`,
    text: quoted,
    read: (name) => `>> ${name}`,
    readWithPrompt: (name, prompt) => `>> ${name}(${prompt})`,
    giveBack: (value) => (value ? `RETORNA ${value}` : 'RETORNA'),
    call: (call) => call,
    length: (operand) => `${operand}.TAM`,
    emptyVector: (name) => `${name}()`,
    mainHeader: '<MAIN>',
    signs: {
      ...ARITHMETIC,
      multiply: 'X',
      power: '^',
      and: 'E',
      or: 'OU',
      equal: '=',
      unequal: '?',
      join: '+',
    },
  },
  bfs: {
    declare: (name, value, type = 'int') => `${type} ${name}${initial(value)};`,
    declareArray: (name, size, type) => `array ${type} ${name}[${size}];`,
    assign: (name, value) => `${name} = ${value};`,
    print: (value) => `SysOut(${value});`,
    printAll: (values) => `SysOut(${values.join(', ')});`,
    text: quoted,
    read: (name) => `SysIn(${name});`,
    giveBack: (value) => (value ? `return ${value};` : 'return;'),
    call: (call) => `${call};`,
    count: (bound, body) => `for (0, ${bound}) { ${body} }`,
    mainHeader: 'function main() {',
    signs: { ...ARITHMETIC, and: 'and', or: 'or', equal: '==', unequal: '!=', join: '&' },
  },
};
