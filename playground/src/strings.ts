import { pick } from '../../src/diagnostics/bilingual.js';
import type { Locale } from '../../src/diagnostics/catalogue.js';
import { DEBUGGING } from './strings/debugging.js';
import { EXERCISES } from './strings/exercises.js';
import { PAGE } from './strings/page.js';
import { PROGRAMS } from './strings/programs.js';
import { TRANSLATION } from './strings/translation.js';

/** English, then Brazilian Portuguese, with `{0}` and `{1}` where arguments go. */
export const STRINGS = { ...PAGE, ...PROGRAMS, ...TRANSLATION, ...DEBUGGING, ...EXERCISES };

export type StringKey = keyof typeof STRINGS;

export const currentLocale = (): Locale => document.documentElement.lang as Locale;

export const word = (key: StringKey, ...args: string[]): string =>
  pick(STRINGS[key], currentLocale()).replace(/\{(\d)\}/g, (_, at: string) => args[Number(at)]!);

export const timeOf = (milliseconds: number): string =>
  new Date(milliseconds).toLocaleString(currentLocale(), {
    dateStyle: 'short',
    timeStyle: 'short',
  });

/** Fills in every element that names a string. */
export function applyLocale(locale: Locale): void {
  document.documentElement.lang = locale;
  for (const node of document.querySelectorAll<HTMLElement>(
    '[data-text], [data-label], [data-title], [data-placeholder]',
  )) {
    const { text, label, title, placeholder } = node.dataset as Partial<Record<string, StringKey>>;
    if (text) node.textContent = word(text);
    if (label) node.ariaLabel = word(label);
    if (title) node.title = word(title);
    if (placeholder) node.setAttribute('placeholder', word(placeholder));
  }
}
