import { fileURLToPath } from 'node:url';

const STRAY_PERCENT = /%(?![\da-f]{2})/gi;

/** Nothing for a document that is not on this system's disks, which is then served with the defaults. */
export function pathOf(uri: string): string | undefined {
  try {
    const path = fileURLToPath(uri.replace(STRAY_PERCENT, '%25'));
    return path.includes('\0') ? undefined : path;
  } catch {
    return undefined;
  }
}
