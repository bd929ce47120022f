import type { Comment } from '../../model/nodes.js';
import { readLineComment } from '../../syntax/block-printer.js';
import { ESCAPED_TEXT, UNCLOSED_TEXT } from '../../syntax/escapes.js';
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
} from '../../syntax/scan.js';
import { virtual, type Token } from '../../syntax/token.js';
import { markFunctionNames, markPrompts, markSteps } from './lookahead.js';

export const TAG_NAMES = ['MAIN', 'FUNCTION', 'SE', 'ESE', 'SENAO', 'RT', 'ENQ'];
export const TAGS = TAG_NAMES.flatMap((name) => [`<${name}>`, `</${name}>`]);

export const WORDS = new Map([
  ['RETORNA', 'RETORNA'],
  ['E', 'E'],
  ['OU', 'OU'],
  ['X', 'productSign'],
  ['vdd', 'constantWord'],
  ['falso', 'constantWord'],
  ['NULO', 'constantWord'],
]);

export const precedence = new Precedence([
  { binary: { OU: 'or' } },
  { binary: { E: 'and' } },
  {
    binary: {
      '=': 'equal',
      '?': 'unequal',
      '<': 'less',
      '<=': 'atMost',
      '>': 'greater',
      '>=': 'atLeast',
    },
  },
  { binary: { '+': 'plus', '-': 'subtract' } },
  { binary: { X: 'multiply', '*': 'multiply', '/': 'divide', '%': 'remainder' } },
  { binary: { '^': 'power', '**': 'power', '¨': 'power' } },
  { prefix: { '-': 'negate', '!': 'not' } },
]);

const anyCase = (word: string): string =>
  [...word].map((letter) => `[${letter}${letter.toLowerCase()}]`).join('');
const tagType = keywords(TAGS, 'word', true);

const lexer = lexerOf({
  main: {
    ...LAYOUT,
    // A single `#` is closed by the next one, if that is on the same line or ends a later line.
    comment: {
      match: /##[^\r\n]*|#[^#\r\n]*#|#[^#]*#(?=[^\S\r\n]*(?![^\r\n]))|#[^\r\n]*/u,
      lineBreaks: true,
    },
    name: { match: NAME, type: (text) => WORDS.get(text) ?? 'name' },
    number: /\d+(?:\.(?!TAM)\d*)?/u,
    text: [ESCAPED_TEXT, /'(?:[^'\\\r\n]|\\[^\r\n])*'/u],
    unclosedText: UNCLOSED_TEXT,
    tag: {
      match: new RegExp(`<[/\\\\]?(?:${TAG_NAMES.map(anyCase).join('|')})>`, 'u'),
      type: (text) => tagType(text.replace('\\', '/')),
    },
    // At the start of a line, `<` can only be a tag that was misspelt.
    word: /<(?<=^[ \t]*<)[/\\]?[\p{L}\p{M}]+>/u,
    length: { match: /\.TAM(?![\p{L}\p{N}_])/u, type: () => '.TAM' },
    // `a--1` is a subtraction.
    stepSign: /(?:\+\+|--)(?=[^\S\r\n]*(?:[;\]#]|<[/\\]|(?![^\r\n])))/u,
    arrow: symbols('<< >>'),
    orderSign: ['<=', '>=', '<', '>', '?'],
    powerSign: ['**', '^', '¨'],
    productSign: ['*', '/', '%'],
    symbol: symbols('+ - ! = ( ) [ ] ; ,'),
    invalid: INVALID,
  },
});

const readOpenComment = readLineComment(/^#+/);

export function readComment(text: string): Pick<Comment, 'text' | 'marker' | 'closed'> {
  const closed = text.length > 2 && text[1] !== '#' && text.endsWith('#');
  return closed
    ? { marker: '#', text: text.slice(1, -1).replace(/\r\n?/g, '\n'), closed }
    : readOpenComment(text);
}

const TAG_TYPES = new Set(TAGS);
const WHOLE_LINE_TAGS = new Set([
  ...TAGS.filter((tag) => tag.startsWith('</')),
  '<MAIN>',
  '<SENAO>',
]);

/** A tag needs no line of its own: `</SE> <SENAO>` is read as two lines. */
function breakAroundTags(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  let previous = 'newline';
  tokens.forEach((token) => {
    const isCode = token.type !== 'newline' && token.type !== 'comment';
    if (
      isCode &&
      previous !== 'newline' &&
      (TAG_TYPES.has(token.type) || WHOLE_LINE_TAGS.has(previous))
    )
      result.push(virtual('newline', token.offset));
    if (token.type !== 'comment') previous = token.type;
    result.push(token);
  });
  return result;
}

export function tokenize(source: string): Token[] {
  const tokens = breakAroundTags(oneBreakPerLine(scan(lexer, source), source.length));
  const [code, comments]: [Token[], Token[]] = [[], []];
  tokens.forEach((token) => (token.type === 'comment' ? comments : code).push(token));
  markFunctionNames(code);
  markSteps(code);
  return (source.includes('>>') ? markPrompts(code, source) : code).concat(comments);
}
