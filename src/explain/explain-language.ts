import { pick } from '../diagnostics/bilingual.js';
import { localize, say, type Locale } from '../diagnostics/catalogue.js';
import type { CheatSheetEntry } from '../languages/cheat-sheet.js';
import { CHEAT_SHEETS } from '../languages/cheat-sheets.js';
import { isLanguageId, languageOfPath, REGISTRY, type LanguageId } from '../languages/registry.js';
import { fenced, page } from './markdown.js';

/** The language with this name or extension, or that of a file, in any letter case. */
export function languageNamed(word: string): LanguageId | undefined {
  const id = word.toLowerCase();
  return isLanguageId(id) ? id : languageOfPath(`.${word}`);
}

function describeEntry(entry: CheatSheetEntry, id: LanguageId, locale: Locale): string[] {
  const { topic, form, summary, example, input, output } = entry;
  const lines = pick(output, locale)
    .split('\n')
    .map((line) => `    ${line}`);
  const prints = input ? say('givenInputPrints', { input: pick(input, locale) }) : say('itPrints');
  return [
    `## ${pick(topic, locale)}: \`${pick(form, locale)}\``,
    pick(summary, locale),
    fenced(id, pick(example, locale)),
    localize(prints, locale),
    lines.join('\n'),
  ];
}

export function explainLanguage(id: LanguageId, locale: Locale): string {
  const { name, extensions } = REGISTRY[id];
  const howToRun = say('howToRunExamples', { extensions, extension: extensions[0]! });
  return page([
    `# ${name}`,
    localize(howToRun, locale),
    ...CHEAT_SHEETS[id].flatMap((entry) => describeEntry(entry, id, locale)),
  ]);
}
