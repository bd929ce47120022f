import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './fixtures.js';

/** Snapshots are plain text, to be read in review. `npm run test:update` rewrites them. */
export function matchSnapshot(t, name, text) {
  const path = join(ROOT, 'snapshots', `${name}.txt`);
  if (process.argv.includes('--rewrite-snapshots')) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  t.is(text, existsSync(path) ? readFileSync(path, 'utf8') : undefined, `snapshots/${name}.txt`);
}

export const section = (title, body) => `==== ${title}\n${body}\n`;
