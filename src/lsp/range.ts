import type * as lsp from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Span } from '../model/span.js';

export const rangeOf = (document: TextDocument, { start, end }: Span): lsp.Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});
