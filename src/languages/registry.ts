import type { Language, LanguageId } from './language.js';

export type { LanguageId };

/** `load` lets the command line pay only for the language in use. */
export const REGISTRY = {
  blank: { name: 'Blank', extensions: ['.blk', '.blank'], load: () => import('./blank/index.js') },
  krauts: { name: 'Krauts', extensions: ['.krauts'], load: () => import('./krauts/index.js') },
  gb: { name: 'GB', extensions: ['.gb'], load: () => import('./gb/index.js') },
  val: { name: 'VAL', extensions: ['.val', '.pg'], load: () => import('./val/index.js') },
  bfs: { name: 'BFS', extensions: ['.bfs'], load: () => import('./bfs/index.js') },
};

export const LANGUAGE_IDS = Object.keys(REGISTRY) as LanguageId[];

export const isLanguageId = (id: unknown): id is LanguageId =>
  LANGUAGE_IDS.includes(id as LanguageId);

export function languageOfPath(path: string): LanguageId | undefined {
  const lower = path.toLowerCase();
  return LANGUAGE_IDS.find((id) =>
    REGISTRY[id].extensions.some((extension) => lower.endsWith(extension)),
  );
}

export const loadLanguage = async (id: LanguageId): Promise<Language> =>
  (await REGISTRY[id].load()).language;
