import * as lsp from 'vscode-languageserver/node';
import { pick } from '../diagnostics/bilingual.js';
import { localize, say, type Locale } from '../diagnostics/catalogue.js';
import { fenced } from '../explain/markdown.js';
import { TOPICS, type CheatSheetEntry } from '../languages/cheat-sheet.js';
import { CHEAT_SHEETS } from '../languages/cheat-sheets.js';
import type { Language } from '../languages/language.js';
import type { Span } from '../model/span.js';
import { endOf, tokenSpan, type Token } from '../syntax/token.js';

/** These hold the writer's own words, whatever they look like. */
const OWN_WORDS = new Set(['name', 'functionName', 'word', 'answer', 'invalid']);

export const entryFor = (keyword: string, { id }: Language): CheatSheetEntry | undefined =>
  CHEAT_SHEETS[id].find(({ keywords }) => keywords.includes(keyword));

function entryOfToken({ type, text }: Token, language: Language): CheatSheetEntry | undefined {
  const synonyms = Object.values(language.spellings.operators).find((all) => all.includes(text));
  return [type, text, text.toLowerCase(), ...(synonyms ?? [])]
    .map((spelling) => entryFor(spelling, language))
    .find(Boolean);
}

/** The cheat sheet's entry for the keyword or sign at a place. */
export function keywordAt(
  source: string,
  offset: number,
  language: Language,
): { entry: CheatSheetEntry; at: Span } | undefined {
  const tokens = language.tokenize(source);
  const index = tokens.findIndex((it) => it.offset <= offset && offset < endOf(it));
  let token = tokens[index];
  if (!token || OWN_WORDS.has(token.type)) return undefined;
  if (token.type === 'comment') {
    token = { ...token, text: language.readComment!(token.text).marker ?? '' };
    if (offset >= endOf(token)) return undefined;
  }
  // VAL's `=` compares, except after the name that starts a line.
  const assigns =
    token.type === '=' &&
    (tokens[index - 2]?.type ?? 'newline') === 'newline' &&
    tokens[index - 1]?.type === 'name';
  const entry = assigns
    ? CHEAT_SHEETS[language.id].find(({ topic }) => topic === TOPICS.variables)
    : entryOfToken(token, language);
  return entry && { entry, at: tokenSpan(token) };
}

/** An entry, in the first of the editor's formats. */
export function helpFor(
  { topic, form, summary, example, input, output }: CheatSheetEntry,
  { id }: Language,
  [kind = lsp.MarkupKind.PlainText]: readonly lsp.MarkupKind[],
  locale: Locale,
): lsp.MarkupContent {
  const isMarkdown = kind === lsp.MarkupKind.Markdown;
  const block = (language: string, code: string) =>
    isMarkdown ? fenced(language, code) : code.replace(/^(?=.)/gm, '    ');
  const [title, shape] = [pick(topic, locale), pick(form, locale)];
  const prints = input ? say('givenInputPrints', { input: pick(input, locale) }) : say('itPrints');
  const paragraphs = [
    isMarkdown ? `**${title}**: \`${shape}\`` : `${title}: ${shape}`,
    pick(summary, locale),
    block(id, pick(example, locale)),
    localize(prints, locale),
    block('text', pick(output, locale)),
  ];
  return { kind, value: paragraphs.join('\n\n') };
}
