import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Language } from '../../../src/languages/language.js';
import { endOf } from '../../../src/syntax/token.js';
import { element } from '../dom.js';
import { styleOf, tokensOf } from './tokens.js';

const styled = (...text: Parameters<typeof tokensOf>) =>
  tokensOf(...text)
    .filter(styleOf)
    .map((token) => ({ from: token.offset, to: endOf(token), style: `token-${styleOf(token)}` }))
    .sort((a, b) => a.from - b.from);

export const highlighting = (language: Language): Extension =>
  EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set(
      styled(doc, language).map(({ from, to, style }) =>
        Decoration.mark({ class: style }).range(from, to),
      ),
    ),
  );

/** The same colours, for code outside an editor. */
export function highlighted(code: string, language: Language): (Node | string)[] {
  let shown = 0;
  const pieces = styled(code, language).flatMap(({ from, to, style }) => [
    code.slice(shown, from),
    element('span', style, code.slice(from, (shown = to))),
  ]);
  return [...pieces, code.slice(shown)];
}
