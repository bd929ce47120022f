import { cheatSheet as bfs } from './bfs/cheat-sheet.js';
import { cheatSheet as blank } from './blank/cheat-sheet.js';
import type { CheatSheet } from './cheat-sheet.js';
import { cheatSheet as gb } from './gb/cheat-sheet.js';
import { cheatSheet as krauts } from './krauts/cheat-sheet.js';
import type { LanguageId } from './language.js';
import { cheatSheet as val } from './val/cheat-sheet.js';

/** Kept apart from the languages themselves, so that only what shows a sheet loads one. */
export const CHEAT_SHEETS: Record<LanguageId, CheatSheet> = { blank, krauts, gb, val, bfs };
