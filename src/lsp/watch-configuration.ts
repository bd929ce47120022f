import { unwatchFile, watchFile, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { configurationPathsFor } from '../files/lint-config.js';

const POLL_MS = 500;

/**
 * Tells when a quinteto.json that may govern a program appears, changes or goes, and gives a way to
 * stop. Not every editor watches files for its servers, and none does above the open folder.
 */
export function watchConfiguration(program: string, onChange: () => void): () => void {
  const paths = configurationPathsFor(dirname(program));
  // A missing file is reported once at the start, with both times zero.
  const listener = (now: Stats, before: Stats) => (now.ctimeMs || before.ctimeMs) && onChange();
  for (const path of paths) watchFile(path, { interval: POLL_MS, persistent: false }, listener);
  return () => paths.forEach((path) => unwatchFile(path, listener));
}
