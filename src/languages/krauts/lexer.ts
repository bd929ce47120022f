import type { BinaryOperator } from '../../model/nodes.js';
import { lexerOf } from '../../syntax/lexer.js';
import { INVALID, keywords, LAYOUT, NAME, oneBreakPerLine, scan } from '../../syntax/scan.js';
import type { Token } from '../../syntax/token.js';

export const OPERATORS = new Map<string, BinaryOperator>([
  ['add', 'add'],
  ['sub', 'subtract'],
  ['mul', 'multiply'],
  ['div', 'divide'],
  ['mod', 'flooredRemainder'],
  ['eq', 'equal'],
  ['neq', 'unequal'],
  ['lt', 'less'],
  ['gt', 'greater'],
  ['leq', 'atMost'],
  ['geq', 'atLeast'],
  ['and', 'and'],
  ['or', 'or'],
  ['xor', 'xor'],
  ['nand', 'nand'],
  ['nor', 'nor'],
  ['xnor', 'xnor'],
]);

export const COMMANDS = ['new', 'atr', 'prt', 'if', 'fi', 'while', 'done'];

const commandOrName = keywords([...COMMANDS, 'not'], 'name', true);

export const wordType = (text: string): string =>
  OPERATORS.has(text.toLowerCase()) ? 'binaryWord' : commandOrName(text);

const lexer = lexerOf({
  main: {
    ...LAYOUT,
    comment: /~[^\r\n]*/u,
    name: { match: NAME, type: wordType },
    number: /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?(?![\p{L}\p{N}_.+-])/u,
    text: /["“”][^~\r\n]*/u,
    malformed: /\d[\p{L}\p{N}_.+-]*/u,
    comma: { match: ',', type: () => ',' },
    invalid: INVALID,
  },
});

export const tokenize = (source: string): Token[] =>
  oneBreakPerLine(scan(lexer, source), source.length);
