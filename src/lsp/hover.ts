import type { TextDocument } from 'vscode-languageserver-textdocument';
import * as lsp from 'vscode-languageserver/node';
import { localize } from '../diagnostics/catalogue.js';
import { fenced } from '../explain/markdown.js';
import type { Client } from './client.js';
import { helpFor, keywordAt } from './keyword-help.js';
import { rangeOf } from './range.js';
import { namedAt } from './symbols.js';
import { typeOfName } from './type-of-name.js';
import type { Checked } from './workspace.js';

/** The type of a name, or the help on a keyword. */
export function hoverAt(
  document: TextDocument,
  position: lsp.Position,
  { language, reading }: Checked,
  { hoverFormats, locale }: Client,
): lsp.Hover | null {
  const offset = document.offsetAt(position);
  const keyword = keywordAt(document.getText(), offset, language);
  if (keyword)
    return {
      contents: helpFor(keyword.entry, language, hoverFormats, locale),
      range: rangeOf(document, keyword.at),
    };
  const subject = reading()?.subject;
  const named = subject && namedAt(subject, offset);
  if (!named) return null;
  const value = localize(typeOfName(named, subject), locale);
  // As bare Markdown, a name such as `_a_` would turn into italics.
  const contents = hoverFormats.includes(lsp.MarkupKind.PlainText)
    ? { kind: lsp.MarkupKind.PlainText, value }
    : { kind: lsp.MarkupKind.Markdown, value: fenced('text', value) };
  return { contents, range: rangeOf(document, named.at) };
}
