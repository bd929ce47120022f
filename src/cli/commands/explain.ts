import { quote, say, type Locale } from '../../diagnostics/catalogue.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { explainCode, listCodes } from '../../explain/explain-code.js';
import { explainLanguage, languageNamed } from '../../explain/explain-language.js';
import { usage } from '../../files/failure.js';
import { writeOut } from '../../files/streams.js';
import { LANGUAGE_IDS } from '../../languages/registry.js';
import { CODES } from '../../model/codes.js';

export function explain(word: string | undefined, locale: Locale): void {
  if (word === undefined) return writeOut(listCodes(locale));
  // A code may be pasted as it was printed: `error[syntax]:`.
  const code = word.toLowerCase().replace(/^(?:error|warning)?\[(.*)\]:?$/, '$1');
  const language = languageNamed(word);
  const text = language ? explainLanguage(language, locale) : explainCode(code, locale);
  if (text !== undefined) return writeOut(text);
  const hint = didYouMean(code, [...CODES, ...LANGUAGE_IDS]) ?? say('explainLists');
  throw usage(say('nothingToExplain', { word: quote(word), hint }));
}
