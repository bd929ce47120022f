import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore from 'ignore';
import { foldersAbove, perFolder } from './folders.js';
import { readText } from './source-file.js';

const IGNORE_FILES = ['.gitignore', '.prettierignore'];

/** From the path's own folder up to its repository's root or, with no repository, to the working folder. */
const governingFolders = perFolder((folder) => {
  const above = foldersAbove(join(folder, 'file'));
  const root = above.findIndex((it) => existsSync(join(it, '.git')));
  return above.slice(0, Math.max(root >= 0 ? root : above.indexOf(process.cwd()), 0) + 1);
});

const rulesIn = perFolder((folder) =>
  IGNORE_FILES.map((name) =>
    existsSync(join(folder, name))
      ? ignore({ ignorecase: false, allowRelativePaths: true }).add(
          readText(join(folder, name)).text.replace(/\r\n?/g, '\n'),
        )
      : undefined,
  ),
);

/** As in Git, the nearest file that says something about the path decides. */
export function isIgnored(path: string, isFolder = false): boolean {
  const absolute = resolve(path);
  return IGNORE_FILES.some((_, kind) => {
    for (const folder of governingFolders(dirname(absolute))) {
      const verdict = rulesIn(folder)[kind]?.test(
        relative(folder, absolute).replaceAll(sep, '/') + (isFolder ? '/' : ''),
      );
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  });
}
