import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { javascript } from '@codemirror/legacy-modes/mode/javascript';
import { python } from '@codemirror/legacy-modes/mode/python';
import { tagHighlighter, tags } from '@lezer/highlight';

const colours = syntaxHighlighting(
  tagHighlighter([
    { tag: tags.keyword, class: 'token-keyword' },
    { tag: [tags.number, tags.atom, tags.bool], class: 'token-number' },
    { tag: tags.string, class: 'token-text' },
    { tag: tags.comment, class: 'token-comment' },
    { tag: tags.standard(tags.variableName), class: 'token-function' },
  ]),
);

export const EXPORT_COLOURS = {
  python: [StreamLanguage.define(python), colours],
  javascript: [StreamLanguage.define(javascript), colours],
};
