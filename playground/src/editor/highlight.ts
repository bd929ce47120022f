import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { LANGUAGES } from '../../../src/languages/all.js';
import type { LanguageId } from '../../../src/languages/registry.js';
import { endOf, type Token } from '../../../src/syntax/token.js';

/** The whole text is read again at each key, which a longer one would make slow. */
const MAX_HIGHLIGHTED = 200_000;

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

const styleOf = ({ type, text }: Token): string | undefined =>
  STYLES[type] ?? (!UNSTYLED.includes(type) && /\p{L}/u.test(text) ? 'keyword' : undefined);

/** Colours the very tokens that the parser is given. */
export const highlighting = (language: LanguageId): Extension =>
  EditorView.decorations.compute(['doc'], ({ doc }) => {
    const tokens =
      doc.length > MAX_HIGHLIGHTED
        ? []
        : LANGUAGES[language]
            .tokenize(doc.toString())
            .filter((token) => token.text !== '' && styleOf(token));
    return Decoration.set(
      tokens.map((token) =>
        Decoration.mark({ class: `token-${styleOf(token)}` }).range(token.offset, endOf(token)),
      ),
      true,
    );
  });
