import * as lsp from 'vscode-languageserver/node';
import type { Locale } from '../diagnostics/catalogue.js';

/** The editor's language, and what it said it can take. */
export interface Client {
  locale: Locale;
  hoverFormats: lsp.MarkupKind[];
  completionFormats: lsp.MarkupKind[];
  takesSnippets: boolean;
  takesSymbolTree: boolean;
  takesCodeActions: boolean;
  appliesEdits: boolean;
  preparesRename: boolean;
}

export function clientWith(
  { textDocument, workspace }: lsp.ClientCapabilities,
  locale: Locale,
): Client {
  const item = textDocument?.completion?.completionItem;
  return {
    locale,
    hoverFormats: textDocument?.hover?.contentFormat ?? [lsp.MarkupKind.PlainText],
    completionFormats: item?.documentationFormat ?? [lsp.MarkupKind.PlainText],
    takesSnippets: Boolean(item?.snippetSupport),
    takesSymbolTree: Boolean(textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport),
    takesCodeActions: Boolean(textDocument?.codeAction?.codeActionLiteralSupport),
    appliesEdits: Boolean(workspace?.applyEdit),
    preparesRename: Boolean(textDocument?.rename?.prepareSupport),
  };
}
