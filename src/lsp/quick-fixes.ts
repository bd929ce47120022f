import type { TextDocument } from 'vscode-languageserver-textdocument';
import * as lsp from 'vscode-languageserver/node';
import { localize } from '../diagnostics/catalogue.js';
import type { Client } from './client.js';
import { diagnosticOf } from './diagnostics.js';
import { fixTitle } from './fix-title.js';
import { rangeOf } from './range.js';
import type { Checked } from './workspace.js';

/** An editor that takes no edit in a code action sends this command back, and is then asked to edit. */
export const APPLY_FIX = 'quinteto.applyFix';

export const fixesByCommand = (client: Client): boolean =>
  !client.takesCodeActions && client.appliesEdits;

export function quickFixesIn(
  document: TextDocument,
  { range, context }: lsp.CodeActionParams,
  { problems }: Checked,
  client: Client,
): (lsp.CodeAction | lsp.Command)[] {
  const kind = lsp.CodeActionKind.QuickFix;
  const isWanted =
    context.only?.some((it) => it === kind || it === lsp.CodeActionKind.Empty) ?? true;
  if (!isWanted || !(client.takesCodeActions || client.appliesEdits)) return [];
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  return problems.flatMap((problem) => {
    const change = problem.fix ?? problem.suggestion;
    if (!change || to < problem.start || problem.end < from) return [];
    const title = localize(fixTitle(change, document.getText()), client.locale);
    const edit = {
      changes: { [document.uri]: [{ range: rangeOf(document, change), newText: change.text }] },
    };
    return fixesByCommand(client)
      ? { title, command: APPLY_FIX, arguments: [edit] }
      : { title, kind, diagnostics: [diagnosticOf(document, problem, client.locale)], edit };
  });
}
