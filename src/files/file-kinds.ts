import { lstatSync, statSync, type BigIntStats, type Dirent } from 'node:fs';
import { onDisk } from './file-names.js';

/** Nothing for a path that leads nowhere, whatever the reason: using it will tell. */
function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(onDisk(path), { throwIfNoEntry: false, bigint: true });
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;

/** A folder, and not a link to one. A listing calls a OneDrive folder a link, which `lstat` does not. */
export const isRealFolder = (entry: Dirent<Buffer>, path: string): boolean =>
  entry.isDirectory() ||
  (entry.isSymbolicLink() &&
    (lstatSync(onDisk(path), { throwIfNoEntry: false })?.isDirectory() ?? false));

/** Not a file, but a folder, or a pipe or a device, where a read may wait for ever. */
export const isSpecial = (path: string): boolean => statsOf(path)?.isFile() === false;

/** The same for every path and link to one file. */
export function identityOf(path: string): string | undefined {
  const stats = statsOf(path);
  return stats && `${stats.dev}:${stats.ino}`;
}
