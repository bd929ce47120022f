import { LOCALES, type Locale } from '../../../src/diagnostics/catalogue.js';
import { isLanguageId, type LanguageId } from '../../../src/languages/registry.js';
import { fieldsOf, readItem, writeItem } from './items.js';

const KEY = 'quinteto.settings.v1';

const PANES = ['side', 'debugger', 'translation', 'output'] as const;

/** In pixels, of the panes that the user has resized. */
export type Sizes = Partial<Record<(typeof PANES)[number], number>>;

export interface Settings {
  locale?: Locale;
  dark?: boolean;
  showsHelp?: boolean;
  showsTranslation?: boolean;
  sizes?: Sizes;
  /** What the user answered at the first visit. */
  language?: LanguageId;
  /** The id of the program that a new tab opens. */
  last?: string;
}

const sizesIn = (fields: Record<string, unknown>): Sizes =>
  Object.fromEntries(
    PANES.filter((it) => Number.isFinite(fields[it])).map((it) => [it, fields[it]]),
  );

export function settingsIn({
  locale,
  dark,
  showsHelp,
  showsTranslation,
  sizes,
  language,
  last,
}: Record<string, unknown> = {}): Settings {
  const known = LOCALES.find((it) => it === locale);
  return {
    ...(known && { locale: known }),
    ...(typeof dark === 'boolean' && { dark }),
    ...(typeof showsHelp === 'boolean' && { showsHelp }),
    ...(typeof showsTranslation === 'boolean' && { showsTranslation }),
    ...(fieldsOf(sizes) && { sizes: sizesIn(fieldsOf(sizes)!) }),
    ...(isLanguageId(language) && { language }),
    ...(typeof last === 'string' && { last }),
  };
}

export const loadSettings = (): Settings => settingsIn(readItem(KEY));

/** Reads them again first, because another tab may have changed the others. */
export const saveSettings = (changes: Settings): boolean =>
  writeItem(KEY, { ...readItem(KEY), ...changes });
