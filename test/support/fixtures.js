import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

/** Beside a program: `.in` is its input, `.out` what it prints, `.refuse` the targets that refuse it. */
export const FIXTURES = readdirSync(join(ROOT, 'fixtures'))
  .sort()
  .flatMap((language) =>
    readdirSync(join(ROOT, 'fixtures', language))
      .sort()
      .filter((name) => !/\.(in|out|refuse)$/.test(name))
      .map((name) => {
        const path = join(ROOT, 'fixtures', language, name);
        return {
          name,
          path,
          language,
          source: read(path),
          input: read(`${path}.in`),
          output: read(`${path}.out`),
          refusedBy: read(`${path}.refuse`).split(/\s+/),
        };
      }),
  );
