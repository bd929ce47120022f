import type moo from 'moo';
import { reserve } from '../model/heap.js';
import type { Lexer } from './lexer.js';
import { virtual, type Token } from './token.js';

export const NAME = /[\p{L}][\p{L}\p{M}\p{N}_]*/u;

/** No job takes less, so a file without this much room is refused before it is parsed. */
const LEAST_BYTES_A_TOKEN = 150;
const TOKENS_BETWEEN_CHECKS = 16_384;

const ASCII = /^[ -~]*$/;

export const composed = (text: string): string => (ASCII.test(text) ? text : text.normalize('NFC'));

/** The rules that open every lexer. A no-break space, as pasted from a PDF, is a space. */
export const LAYOUT = {
  space: /[ \t\f\v\u00a0\u202f\ufeff]+/u,
  newline: { match: /\r\n?|\n/u, lineBreaks: true },
} satisfies moo.Rules;

/** The rule that closes every lexer: any other character is left for the parser to report. */
export const INVALID = /[^\r\n]/u;

/** Symbols whose token type is their own text. */
export function symbols(list: string): moo.Rule {
  // The grammar's own strings compare faster than slices of the source.
  const types = new Map(list.split(' ').map((symbol) => [symbol, symbol]));
  return { match: [...types.keys()], type: (text) => types.get(text)! };
}

/** Gives a keyword its canonical spelling as a type, and any other word the type `otherwise`. */
export function keywords(
  words: readonly string[],
  otherwise: string,
  anyCase = false,
): (text: string) => string {
  const types = new Map(words.map((word) => [anyCase ? word.toLowerCase() : word, word]));
  return (text) => types.get(anyCase ? text.toLowerCase() : text) ?? otherwise;
}

export const shebangOf = (source: string): string | undefined =>
  /^\ufeff?#![^\r\n]*/.exec(source)?.[0];

/** Every token but the spaces and a `#!` line. */
export function scan(lexerFor: Lexer, source: string): Token[] {
  const lexer = lexerFor(source);
  const shebang = shebangOf(source) ?? '';
  lexer.reset(' '.repeat(shebang.length) + source.slice(shebang.length));
  const tokens: Token[] = [];
  for (let token = lexer.next(); token; token = lexer.next()) {
    if (token.type === 'space') continue;
    const count = tokens.push({ type: token.type!, text: token.text, offset: token.offset });
    if (count % TOKENS_BETWEEN_CHECKS === 0) reserve(count * LEAST_BYTES_A_TOKEN);
  }
  return tokens;
}

/** Leaves exactly one line break after each line of code, and none elsewhere. */
export function oneBreakPerLine(tokens: readonly Token[], sourceLength: number): Token[] {
  let inLine = false;
  const result = tokens.filter(({ type }) => {
    if (type === 'newline' && !inLine) return false;
    if (type !== 'comment') inLine = type !== 'newline';
    return true;
  });
  if (inLine) result.push(virtual('newline', sourceLength));
  return result;
}

/** Drops a `;` that ends a line, in the languages that tolerate one. */
export function withoutFinalSemicolons(tokens: Token[]): Token[] {
  if (!tokens.some(({ type }) => type === ';')) return tokens;
  return tokens.filter(
    ({ type }, at) =>
      type !== ';' || !['newline', 'comment'].includes(tokens[at + 1]?.type ?? 'newline'),
  );
}
