import { relative, resolve, sep } from 'node:path';

// Paths are compared here and nowhere else.

/** The usual file systems of Windows and macOS take names that differ only in case for one. */
export const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** Equal for names that some system takes for one. */
export const folded = (name: string): string => name.normalize('NFC').toLowerCase();

/** Equal for the ways to write one path on this system, links aside. */
export const pathKey = (path: string): string =>
  IGNORES_CASE ? folded(resolve(path)) : resolve(path);

export const isSamePath = (a: string, b: string): boolean => pathKey(a) === pathKey(b);

export function isInside(folder: string, path: string): boolean {
  const above = pathKey(folder);
  return (
    !isSamePath(folder, path) && pathKey(path).startsWith(above.endsWith(sep) ? above : above + sep)
  );
}

/** As patterns write it. */
export const slashedFrom = (folder: string, path: string): string =>
  relative(folder, path).replaceAll(sep, '/');
