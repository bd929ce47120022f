import { mkdtempSync, rm, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A file in a new folder of its own, for what the command line cannot take on standard input. */
export function temporaryFile(name: string, content: string) {
  const folder = mkdtempSync(join(tmpdir(), 'quinteto-'));
  const path = join(folder, name);
  writeFileSync(path, content);
  // What cannot be removed is left for the system to clear.
  return { folder, path, remove: () => rm(folder, { recursive: true, force: true }, () => {}) };
}
