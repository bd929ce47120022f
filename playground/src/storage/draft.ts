import {
  isLanguageId,
  LANGUAGE_IDS,
  REGISTRY,
  type LanguageId,
} from '../../../src/languages/registry.js';
import { fieldsOf, readItem, writeItem } from './items.js';
import type { Library } from './library.js';
import { newId, targetFor } from './program.js';
import { loadSettings, saveSettings, settingsIn, type Settings } from './settings.js';

const KEY = 'quinteto.draft.v1';

type Sources = Partial<Record<LanguageId, string>>;

/** All that version 0.1 stored. */
interface Draft extends Pick<Settings, 'locale' | 'dark'> {
  from?: LanguageId;
  to?: LanguageId;
  programs: Sources;
  /** What an example or a link last took the place of. */
  replaced: Sources;
}

const sourcesIn = (fields: Record<string, unknown> = {}): Sources =>
  Object.fromEntries(
    LANGUAGE_IDS.filter((id) => typeof fields[id] === 'string').map((id) => [id, fields[id]]),
  );

export function loadDraft(): Draft | undefined {
  const fields = readItem(KEY);
  return (
    fields && {
      ...settingsIn(fields),
      from: [fields.from].find(isLanguageId),
      to: [fields.to].find(isLanguageId),
      programs: sourcesIn(fieldsOf(fields.programs)),
      replaced: sourcesIn(fieldsOf(fields.replaced)),
    }
  );
}

/** Makes a program of each text in the draft, which is removed only once all of them are stored. */
export function migrateDraft(
  library: Library,
  titles: Record<'programs' | 'replaced', string>,
): void {
  const draft = loadDraft();
  if (!draft) return;
  let last: string | undefined;
  for (const kind of ['replaced', 'programs'] as const) {
    for (const language of LANGUAGE_IDS) {
      const source = draft[kind][language];
      if (!source) continue;
      // An earlier attempt, or a tab of the old page, may have brought the same text.
      const known = library.all().find((it) => it.language === language && it.source === source);
      const id = known?.id ?? newId();
      if (language === draft.from) last = id;
      if (known) continue;
      const name = library.freeName(`${titles[kind]} ${REGISTRY[language].name}`);
      const to = targetFor(language, draft.to);
      library.put({ id, name, language, source, to, options: {}, changed: Date.now() });
    }
  }
  saveSettings({ locale: draft.locale, dark: draft.dark, last, ...loadSettings() });
  if (library.unsaved.length === 0) writeItem(KEY, undefined);
}
