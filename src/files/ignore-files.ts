import ignore, { type Ignore } from 'ignore';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decode } from '../syntax/encoding.js';
import { onDisk } from './file-names.js';
import { foldersAbove, perFolder } from './folders.js';
import { IGNORES_CASE, isSamePath, slashedFrom } from './paths.js';
import { readBytes } from './source-file.js';

const ZERO_OR_MARK = /\0|\xff\xfe/g;

/** PowerShell's `>>` appends UTF-16 to whatever is there. As in Git, an unreadable file lists nothing. */
function patternsIn(path: string): string[] {
  if (!existsSync(onDisk(path))) return [];
  let bytes;
  try {
    bytes = readBytes(path);
  } catch {
    return [];
  }
  const { text, encoding } = decode(bytes);
  const whole =
    encoding.bom.length === 2
      ? text
      : decode(Buffer.from(bytes.toString('latin1').replace(ZERO_OR_MARK, ''), 'latin1')).text;
  return whole.split(/\r\n?|\n/);
}

const slashed = (folder: string, path: string, isFolder: boolean): string =>
  slashedFrom(folder, path) + (isFolder ? '/' : '');

/** From a folder up to its repository's root or, with no repository, to the working folder. */
const governingFolders = perFolder((folder) => {
  const above = foldersAbove(join(folder, 'file'));
  const root = above.findIndex((it) => existsSync(onDisk(join(it, '.git'))));
  return above.slice(
    0,
    Math.max(root >= 0 ? root : above.findIndex((it) => isSamePath(it, '.')), 0) + 1,
  );
});

/**
 * The rules for a path so many folders down, which speak only of the path itself: left alone, the
 * matcher would also judge the folders on the way, which a nearer file may have let back in.
 */
const gitRulesIn = perFolder((folder) => {
  const patterns = patternsIn(join(folder, '.gitignore'));
  const byDepth: Ignore[] = [];
  return (depth: number) =>
    patterns.length === 0
      ? undefined
      : (byDepth[depth] ??= ignore({ ignorecase: IGNORES_CASE, allowRelativePaths: true })
          .add(patterns)
          .add(Array.from({ length: depth }, (_, at) => `!/${'*/'.repeat(at + 1)}`)));
});

/** Nothing in an ignored folder comes back; otherwise the nearest file that speaks of the path decides. */
function gitIgnores(path: string, isFolder: boolean): boolean {
  const folders = governingFolders(dirname(path));
  if (folders.length > 1 && gitIgnoresFolder(folders[0]!)) return true;
  for (const [depth, folder] of folders.entries()) {
    const verdict = gitRulesIn(folder)(depth)?.test(slashed(folder, path, isFolder));
    if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
  }
  return false;
}

const gitIgnoresFolder = perFolder((folder) => gitIgnores(folder, true));

/** Prettier reads only the working folder's file, and matches in any letter case. */
const prettierRulesIn = perFolder((folder) =>
  ignore({ allowRelativePaths: true }).add(patternsIn(join(folder, '.prettierignore'))),
);

export function isIgnored(path: string, isFolder = false): boolean {
  const [absolute, here] = [resolve(path), process.cwd()];
  return (
    gitIgnores(absolute, isFolder) ||
    (!isSamePath(absolute, here) &&
      prettierRulesIn(here).ignores(slashed(here, absolute, isFolder)))
  );
}
