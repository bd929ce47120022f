import { readItem, thisTab, writeItem } from './items.js';
import type { Library } from './library.js';
import { programIn, type Program } from './program.js';

const KEY = 'quinteto.tab.v1';

/** What this tab shows after a reload. An untouched example is in no library, so it is kept whole. */
export function rememberInTab(program: Program, isInLibrary: boolean): void {
  writeItem(KEY, isInLibrary ? { id: program.id } : program, thisTab);
}

export function programOfTab(library: Library): Program | undefined {
  const fields = readItem(KEY, thisTab);
  if (typeof fields?.id !== 'string') return undefined;
  const program = library.get(fields.id) ?? programIn(fields, fields.id);
  return program?.deleted ? undefined : program;
}
