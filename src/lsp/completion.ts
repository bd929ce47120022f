import type { TextDocument } from 'vscode-languageserver-textdocument';
import * as lsp from 'vscode-languageserver/node';
import { CHEAT_SHEETS } from '../languages/cheat-sheets.js';
import type { Language } from '../languages/language.js';
import type { Subject } from '../lint/subject.js';
import { functionsOf } from '../model/queries.js';
import type { Client } from './client.js';
import { entryFor, helpFor } from './keyword-help.js';
import { isInProse } from './prose.js';
import { rangeOf } from './range.js';
import { snippetsOf } from './snippets.js';
import { isWrittenAt, namedAt, namesIn } from './symbols.js';
import type { Checked } from './workspace.js';

const MAX_LOOK_BACK = 200;

type Offer = lsp.CompletionItem & { filterText: string; insertText: string };

const wordOffer = (label: string, kind: lsp.CompletionItemKind): Offer => ({
  label,
  kind,
  filterText: label,
  insertText: label,
});

function namesAt(offset: number, subject: Subject): Offer[] {
  const owner = functionsOf(subject.program).findLast(({ start }) => start <= offset);
  const offers = namesIn(subject)
    .filter(({ binding }) => !binding || binding.owner === owner)
    .filter(({ name, places }) => places.some((it) => isWrittenAt(name, it, subject.source)))
    .map(({ name, fn }) => wordOffer(name, lsp.CompletionItemKind[fn ? 'Function' : 'Variable']));
  return [...new Map(offers.map((offer) => [offer.label, offer])).values()];
}

/** A name that is being made up has no completion, and Enter must not turn it into another. */
function isNewName(offset: number, subject: Subject): boolean {
  const named = namedAt(subject, offset);
  return named !== undefined && named.at.start === named.places[0]!.start;
}

function keywordsAndBlocks(language: Language, client: Client, startsStatement: boolean): Offer[] {
  const documented = (keyword: string, offer: Offer): Offer => {
    const entry = entryFor(keyword, language);
    const documentation =
      entry && helpFor(entry, language, client.completionFormats, client.locale);
    return { ...offer, documentation };
  };
  const keywords = CHEAT_SHEETS[language.id]
    .flatMap((entry) => entry.keywords)
    .filter((keyword) => /\p{L}/u.test(keyword))
    .map((keyword) => documented(keyword, wordOffer(keyword, lsp.CompletionItemKind.Keyword)));
  const snippets =
    client.takesSnippets && startsStatement ? snippetsOf(language, client.locale) : [];
  const blocks = snippets.map(({ keyword, label, prefix, body }) =>
    documented(keyword, {
      label,
      kind: lsp.CompletionItemKind.Snippet,
      filterText: prefix,
      insertText: body,
      insertTextFormat: lsp.InsertTextFormat.Snippet,
    }),
  );
  return [...keywords, ...blocks];
}

export function completionsAt(
  document: TextDocument,
  { position, context }: lsp.CompletionParams,
  { language, reading }: Checked,
  client: Client,
): lsp.CompletionItem[] {
  const offset = document.offsetAt(position);
  if (isInProse(document.getText(), offset, language)) return [];
  const before = document.getText({
    start: { ...position, character: Math.max(position.character - MAX_LOOK_BACK, 0) },
    end: position,
  });
  const [, lead = '', sigil = '', word = ''] = /^(.*?)(#|<\/?|\.)?([\p{L}\p{M}\p{N}_]*)$/su.exec(
    before,
  )!;
  const subject = reading()?.subject;
  if (/^\d/.test(word) || (word && subject && isNewName(offset, subject))) return [];

  const startsStatement = /(?:^|[{}])\s*$/.test(lead);
  // A keyword's `#`, `<`, `</` or `.` is part of what it replaces. Further on in a line, `<` compares.
  const mark = startsStatement || sigil === '.' ? sigil : '';
  const isTriggered = context?.triggerKind === lsp.CompletionTriggerKind.TriggerCharacter;
  const fits = ({ filterText }: Offer) => {
    if (mark) return filterText.startsWith(mark);
    return !isTriggered && (/^[#<]/.test(filterText) ? startsStatement : filterText[0] !== '.');
  };
  const range = rangeOf(document, { start: offset - mark.length - word.length, end: offset });
  return [
    ...(subject ? namesAt(offset, subject) : []),
    ...keywordsAndBlocks(language, client, startsStatement),
  ]
    .filter(fits)
    .map(({ insertText, ...offer }) => ({
      ...offer,
      // A word comes before its block, so that Enter after a whole keyword only ends the line.
      sortText: `${offer.insertTextFormat ? 1 : 0}${offer.filterText}`,
      textEdit: { range, newText: insertText },
    }));
}
