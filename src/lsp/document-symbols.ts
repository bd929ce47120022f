import type { TextDocument } from 'vscode-languageserver-textdocument';
import * as lsp from 'vscode-languageserver/node';
import type { Subject } from '../lint/subject.js';
import type { FunctionDefinition } from '../model/nodes.js';
import { functionsOf } from '../model/queries.js';
import { rangeOf } from './range.js';
import { isWrittenAt } from './symbols.js';

export function symbolsOf(document: TextDocument, subject: Subject): lsp.DocumentSymbol[] {
  const { source, program, analysis } = subject;
  const variablesOf = (owner?: FunctionDefinition): lsp.DocumentSymbol[] =>
    analysis.names.bindings
      .filter((it) => it.owner === owner && isWrittenAt(it.name, it.declaration, source))
      .map(({ name, declaration }) => ({
        name,
        kind: lsp.SymbolKind.Variable,
        range: rangeOf(document, declaration),
        selectionRange: rangeOf(document, declaration),
      }));
  const functions = functionsOf(program).flatMap((fn) => {
    const { start, end, nameSpan } = fn;
    if (!fn.main && !isWrittenAt(fn.name, nameSpan, source)) return variablesOf(fn);
    // A first line that was corrected may put the name outside, which editors refuse.
    const isInside = start <= nameSpan.start && nameSpan.end <= end;
    return {
      name: fn.main ? 'main' : fn.name,
      kind: lsp.SymbolKind.Function,
      range: rangeOf(document, fn),
      selectionRange: rangeOf(document, isInside ? nameSpan : { start, end: start }),
      children: variablesOf(fn),
    };
  });
  return [...functions, ...variablesOf(undefined)];
}

/** For an editor that takes no tree of symbols. */
export const flattened = (
  symbols: readonly lsp.DocumentSymbol[],
  uri: string,
  containerName?: string,
): lsp.SymbolInformation[] =>
  symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
