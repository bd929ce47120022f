import { LOCALES, type Locale } from '../../../src/diagnostics/catalogue.js';
import { readItem, writeItem } from './items.js';

const KEY = 'quinteto.settings.v1';

export interface Settings {
  locale?: Locale;
  dark?: boolean;
  showsHelp?: boolean;
  /** The id of the program that a new tab opens. */
  last?: string;
}

export function settingsIn({
  locale,
  dark,
  showsHelp,
  last,
}: Record<string, unknown> = {}): Settings {
  const known = LOCALES.find((it) => it === locale);
  return {
    ...(known && { locale: known }),
    ...(typeof dark === 'boolean' && { dark }),
    ...(typeof showsHelp === 'boolean' && { showsHelp }),
    ...(typeof last === 'string' && { last }),
  };
}

export const loadSettings = (): Settings => settingsIn(readItem(KEY));

/** Reads them again first, because another tab may have changed the others. */
export const saveSettings = (changes: Settings): boolean =>
  writeItem(KEY, { ...readItem(KEY), ...changes });
