import type { Text } from '@codemirror/state';
import type { Language } from '../../../src/languages/language.js';
import type { Token } from '../../../src/syntax/token.js';

/** The whole text is read again at each key, which a longer one would make slow. */
const MAX_READ = 200_000;

/** The very tokens that the parser is given, less those that it makes up. */
export const tokensOf = (doc: Text | string, language: Language): Token[] =>
  doc.length > MAX_READ ? [] : language.tokenize(doc.toString()).filter(({ text }) => text !== '');

const STYLES: Record<string, string | undefined> = {
  comment: 'comment',
  number: 'number',
  constantWord: 'number',
  text: 'text',
  template: 'text',
  unclosedText: 'text',
  sample: 'text',
  functionName: 'function',
};
const UNSTYLED = ['name', 'word', 'invalid', 'malformed'];

export const styleOf = ({ type, text }: Token): string | undefined =>
  STYLES[type] ?? (!UNSTYLED.includes(type) && /\p{L}/u.test(text) ? 'keyword' : undefined);
