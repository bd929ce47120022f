import {
  acceptCompletion,
  autocompletion,
  completionKeymap,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { pick } from '../../../src/diagnostics/bilingual.js';
import { CHEAT_SHEETS } from '../../../src/languages/cheat-sheets.js';
import type { Language } from '../../../src/languages/language.js';
import { endOf, type Token } from '../../../src/syntax/token.js';
import { currentLocale } from '../strings.js';
import { styleOf, tokensOf } from './tokens.js';

/** A word, with the `#`, `<` or `</` of a command that starts its line. */
const TYPED = /(?:(?<=^\s*)(?:#|<\/?))?[\p{L}\p{M}\p{N}_]*$/u;

function keywordsOf(language: Language): Completion[] {
  const sheet = CHEAT_SHEETS[language.id];
  const words = sheet.flatMap(({ keywords }) => keywords).filter((it) => /^\p{L}{2}/u.test(it));
  return [...new Set([...language.keywords, ...words])].map((label) => {
    const entry = sheet.find(({ keywords }) => keywords.includes(label));
    return { label, detail: entry && pick(entry.topic, currentLocale()) };
  });
}

/** GB reads a text that is not closed yet as one invalid token. */
const isProse = (token: Token): boolean =>
  ['comment', 'text'].includes(styleOf(token) ?? '') ||
  (token.type === 'invalid' && token.text.startsWith('('));

function complete(
  { state, pos, explicit }: CompletionContext,
  language: Language,
): CompletionResult | null {
  const [typed] = TYPED.exec(state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - 200), pos))!;
  if (/^\d/.test(typed) || (typed === '' && !explicit)) return null;
  const tokens = tokensOf(state.doc, language);
  const here = tokens.find((token) => token.offset < pos && pos <= endOf(token));
  if (here && isProse(here)) return null;
  const names = tokens
    .filter((token) => token !== here && ['name', 'functionName'].includes(token.type))
    .map(({ text }) => text);
  const options = [...[...new Set(names)].map((label) => ({ label })), ...keywordsOf(language)];
  // A list that stayed open over a finished word would take the arrow keys.
  if (!explicit && options.some(({ label }) => label === typed)) return null;
  return { from: pos - typed.length, options };
}

/** Keywords and the program's own names. Tab accepts one; Enter always breaks the line. */
export const completion = (language: Language): Extension => [
  autocompletion({
    override: [(context) => complete(context, language)],
    defaultKeymap: false,
    icons: false,
    interactionDelay: 0,
  }),
  Prec.highest(
    keymap.of([
      ...completionKeymap.filter(({ key }) => key !== 'Enter'),
      { key: 'Tab', run: acceptCompletion },
    ]),
  ),
];
