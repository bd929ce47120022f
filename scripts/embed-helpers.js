import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const HELPER_FILES = { python: 'helpers.py', javascript: 'helpers.js' };

/** The core reads no file, so each export's helpers become a module that holds their text. */
export function embedHelpers(root) {
  for (const [id, name] of Object.entries(HELPER_FILES)) {
    const folder = join(root, 'src/exports', id);
    const text = readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n');
    writeFileSync(
      join(folder, 'helpers-text.ts'),
      `export default ${JSON.stringify(text)} as string;\n`,
    );
  }
}
