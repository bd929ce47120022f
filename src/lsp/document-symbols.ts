import * as lsp from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Subject } from '../lint/subject.js';
import { functionsOf } from '../model/queries.js';
import { rangeOf } from './range.js';

export function symbolsOf(document: TextDocument, subject: Subject): lsp.DocumentSymbol[] {
  const { bindings } = subject.analysis.names;
  const variablesOf = (owner?: object) =>
    bindings
      .filter((it) => it.owner === owner)
      .map(({ name, declaration }) => ({
        name,
        kind: lsp.SymbolKind.Variable,
        range: rangeOf(document, declaration),
        selectionRange: rangeOf(document, declaration),
      }));
  const functions = functionsOf(subject.program).map((fn) => ({
    name: fn.main ? 'main' : fn.name,
    kind: lsp.SymbolKind.Function,
    range: rangeOf(document, fn),
    selectionRange: rangeOf(document, fn.nameSpan),
    children: variablesOf(fn),
  }));
  return [...functions, ...variablesOf(undefined)];
}
