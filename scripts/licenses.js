import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each package that esbuild put into a bundle. */
export function licensesOf({ inputs }, root) {
  const folders = new Set(
    Object.keys(inputs).flatMap(
      (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
    ),
  );
  const notice = (folder) => {
    const file = readdirSync(join(root, folder)).find((name) => /^licen[sc]e/i.test(name));
    return `${folder.split('node_modules/').at(-1)}\n\n${file ? readFileSync(join(root, folder, file), 'utf8') : ''}`;
  };
  return [...folders].sort().map(notice).join('\n\n');
}
