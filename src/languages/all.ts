import { language as bfs } from './bfs/index.js';
import { language as blank } from './blank/index.js';
import { language as gb } from './gb/index.js';
import { language as krauts } from './krauts/index.js';
import type { Language } from './language.js';
import type { LanguageId } from './registry.js';
import { language as val } from './val/index.js';

/** The registry's languages, all loaded, for callers that cannot wait for one. */
export const LANGUAGES: Record<LanguageId, Language> = { blank, krauts, gb, val, bfs };
