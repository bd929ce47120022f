import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const FOLDERS = ['src', 'grammars', 'scripts', 'fixtures', 'playground/src', 'playground/examples'];
const FILES = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json'];

/** A sum of all that a build is made from. The compiled grammars and embedded helpers are its own work. */
export function stampOf(root) {
  const paths = FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [
    ...FILES,
    ...paths.filter((it) => !/[\\/](grammar|helpers-text)\.ts$/.test(it)).sort(),
  ]) {
    const file = join(root, path);
    if (existsSync(file) && statSync(file).isFile())
      hash.update(`\0${path}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}
