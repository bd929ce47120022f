import type { Span } from '../model/span.js';

/**
 * The type of a keyword or symbol is its canonical spelling, which is how grammars name it. A
 * token that the lexer supplies, such as a missing final line break, has no text.
 */
export interface Token {
  type: string;
  text: string;
  offset: number;
}

export const endOf = (token: Token): number => token.offset + token.text.length;

export const tokenSpan = (token: Token): Span => ({ start: token.offset, end: endOf(token) });

export const virtual = (type: string, offset: number): Token => ({ type, text: '', offset });
