import { PLAIN_TEXT, UNCLOSED_TEXT } from '../../syntax/escapes.js';
import { Precedence } from '../../syntax/infix.js';
import { lexerOf } from '../../syntax/lexer.js';
import {
  INVALID,
  keywords,
  LAYOUT,
  NAME,
  oneBreakPerLine,
  scan,
  symbols,
  withoutFinalSemicolons,
} from '../../syntax/scan.js';
import type { Token } from '../../syntax/token.js';
import { closeByIndentation } from './indentation.js';

export const KEYWORDS = ['var', 'show', 'if', 'else', 'endif', 'loop', 'endloop', 'ask'];

export const precedence = new Precedence([
  { binary: { '.': 'join' } },
  { binary: { '||': 'or' } },
  { binary: { '&&': 'and' } },
  { binary: { '==': 'equal', '!=': 'unequal' } },
  { binary: { '<': 'less', '>': 'greater', '<=': 'atMost', '>=': 'atLeast' } },
  { binary: { '+': 'add', '-': 'subtract' } },
  { binary: { '*': 'multiply', '/': 'divide', '%': 'remainder' } },
  { prefix: { '-': 'negate' } },
]);

const lexer = lexerOf({
  main: {
    ...LAYOUT,
    comment: /\/\/[^\r\n]*/u,
    name: { match: NAME, type: keywords(KEYWORDS, 'name') },
    number: /\d+(?:\.\d+)?/u,
    text: PLAIN_TEXT,
    unclosedText: UNCLOSED_TEXT,
    join: { match: /(?<=\s)\.(?=\s)/u, type: () => '.' },
    equalsSign: ['==', '!='],
    orderSign: ['<=', '>=', '<', '>'],
    productSign: ['*', '/', '%'],
    symbol: symbols('|| && + - = ( ) ; ,'),
    invalid: INVALID,
  },
});

export function tokenize(source: string): Token[] {
  const tokens = oneBreakPerLine(withoutFinalSemicolons(scan(lexer, source)), source.length);
  return tokens.some(({ type }) => type === 'endif') ? tokens : closeByIndentation(tokens, source);
}
