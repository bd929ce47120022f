import * as lsp from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { functionsOf } from '../model/queries.js';
import { rangeOf } from './range.js';
import { namesIn } from './symbols.js';
import type { Checked } from './workspace.js';

export function completionsAt(
  document: TextDocument,
  position: lsp.Position,
  { language, lastSubject }: Checked,
): lsp.CompletionItem[] {
  const offset = document.offsetAt(position);
  const before = document.getText({
    start: { ...position, character: Math.max(position.character - 80, 0) },
    end: position,
  });
  const word = /[\p{L}\p{N}_]*$/u.exec(before)![0];
  // A keyword's `#`, `<` or `</` is part of what it replaces.
  const sigil = /(?:#|<\/?)?$/.exec(before.slice(0, before.length - word.length))![0];
  const item = (label: string, kind: lsp.CompletionItemKind): lsp.CompletionItem => {
    const typed = word.length + (label.startsWith(sigil) ? sigil.length : 0);
    return {
      label,
      kind,
      textEdit: {
        range: rangeOf(document, { start: offset - typed, end: offset }),
        newText: label,
      },
    };
  };
  const owner =
    lastSubject && functionsOf(lastSubject.program).findLast(({ start }) => start <= offset);
  const names = lastSubject
    ? namesIn(lastSubject).filter(({ binding }) => !binding || binding.owner === owner)
    : [];
  const kinds = new Map(
    names.map(({ name, fn }) => [
      name,
      fn ? lsp.CompletionItemKind.Function : lsp.CompletionItemKind.Variable,
    ]),
  );
  return [
    ...[...kinds].map(([name, kind]) => item(name, kind)),
    ...language.keywords.map((keyword) => item(keyword, lsp.CompletionItemKind.Keyword)),
  ];
}
