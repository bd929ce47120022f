import { LOCALES, type Locale } from './catalogue.js';

/** English, then Brazilian Portuguese. */
export type Bilingual = readonly [string, string];

export const pick = (text: Bilingual, locale: Locale): string => text[LOCALES.indexOf(locale)]!;

const CHOICE = /«([^|»]*)\|([^»]*)»/g;

/** Lines of code that are written once, with `«age|idade»` where the two locales differ. */
export function inBoth(...lines: string[]): Bilingual {
  const text = lines.join('\n');
  return [text.replace(CHOICE, '$1'), text.replace(CHOICE, '$2')];
}
