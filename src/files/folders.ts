import { dirname, resolve } from 'node:path';
import { isInside } from './paths.js';

/** The folders that hold a path, nearest first. */
export function foldersAbove(path: string): string[] {
  const folders = [dirname(resolve(path))];
  while (dirname(folders.at(-1)!) !== folders.at(-1)) folders.push(dirname(folders.at(-1)!));
  return folders;
}

/** Remembers a result for each folder, as a run may look at thousands of files in one. */
export function perFolder<Result>(compute: (folder: string) => Result): (folder: string) => Result {
  const known = new Map<string, Result>();
  return (folder) => {
    if (!known.has(folder)) known.set(folder, compute(folder));
    return known.get(folder)!;
  };
}

/** The nearest folder that holds all the paths. Those on different drives have none. */
export const commonFolder = (paths: readonly string[]): string | undefined =>
  foldersAbove(paths[0] ?? '.').find((folder) => paths.every((path) => isInside(folder, path)));
