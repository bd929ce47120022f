import { ESCAPED_TEXT, UNCLOSED_TEXT } from '../../syntax/escapes.js';
import { Precedence } from '../../syntax/infix.js';
import { lexerOf } from '../../syntax/lexer.js';
import { INVALID, LAYOUT, NAME, scan, symbols } from '../../syntax/scan.js';
import type { Token } from '../../syntax/token.js';

const typed = (type: string | undefined, words: string) =>
  words.split(' ').map((word) => [word, type ?? word] as const);

export const WORDS = new Map([
  ...typed(
    undefined,
    'function main return void array SysIn SysOut if elif else while break for not',
  ),
  ...typed('type', 'int float char string str bool'),
  ...typed('constantWord', 'true false'),
  ...typed('logicWord', 'and or'),
]);

export const precedence = new Precedence([
  { binary: { and: 'and', or: 'or' } },
  { binary: { '==': 'equal', '!=': 'unequal' } },
  { binary: { '<': 'less', '>': 'greater', '<=': 'atMost', '>=': 'atLeast' }, chains: false },
  { binary: { '&': 'join' } },
  { prefix: { not: 'not' } },
  { binary: { '+': 'plus', '-': 'subtract' } },
  { binary: { '*': 'multiply', '/': 'divide', '%': 'remainder' } },
  { prefix: { '~': 'negate', '-': 'negate' } },
]);

const lexer = lexerOf({
  main: {
    space: LAYOUT.space,
    newline: { ...LAYOUT.newline, type: () => 'space' },
    comment: /#[^\r\n]*/u,
    name: new RegExp(`_${NAME.source}`, 'u'),
    word: { match: NAME, type: (text) => WORDS.get(text) ?? 'word' },
    number: /\d+(?:\.\d+)?/u,
    text: [ESCAPED_TEXT, /'(?:[^'\\\r\n][\p{M}]*|\\[nt"'\\])'/u],
    unclosedText: UNCLOSED_TEXT,
    longCharacter: /'[^'\r\n]*'/u,
    equalsSign: ['==', '!='],
    orderSign: ['<=', '>=', '<', '>'],
    productSign: ['*', '/', '%'],
    symbol: symbols('+ - ~ & = ( ) [ ] { } ; ,'),
    invalid: INVALID,
  },
});

/** The braces of `= {1, 2}` get types of their own, so that every other brace is a block's. */
export function tokenize(source: string): Token[] {
  const tokens = scan(lexer, source);
  let previous = '';
  let inList = false;
  for (const token of tokens) {
    if (token.type === 'comment') continue;
    if (token.type === '{' && previous === '=') token.type = 'listOpen';
    else if (token.type === '}' && inList) token.type = 'listClose';
    previous = token.type;
    inList = previous === 'listOpen' || (inList && previous !== 'listClose' && previous !== ';');
  }
  return tokens;
}
