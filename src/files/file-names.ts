import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decode } from '../syntax/encoding.js';

// A name on Linux is any bytes, and a zip made on Windows leaves some that are not UTF-8. In a path
// here each such byte is a lone surrogate, as in Python, so that the file can still be opened.

const ESCAPE = 0xdc00;
const ESCAPED_BYTES = /([\udc80-\udcff]+)/u;

export const fromDisk = (name: Buffer): string =>
  isUtf8(name)
    ? name.toString()
    : String.fromCharCode(...Array.from(name, (byte) => (byte < 0x80 ? byte : ESCAPE + byte)));

/** The path as the file system takes it. */
export function onDisk(path: string): string | Buffer {
  if (process.platform === 'win32' || !ESCAPED_BYTES.test(path)) return path;
  const bytesOf = (part: string, at: number) =>
    at % 2 === 0
      ? Buffer.from(part)
      : Buffer.from([...part].map((it) => it.charCodeAt(0) - ESCAPE));
  return Buffer.concat(path.split(ESCAPED_BYTES).map(bytesOf));
}

export function readable(path: string): string {
  const bytes = onDisk(path);
  return typeof bytes === 'string' ? bytes : decode(bytes).text;
}

/** Empty for a folder that cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(onDisk(folder), 'buffer').map(fromDisk);
  } catch {
    return [];
  }
}

/** The paths that an argument may stand for, as Node turns each such byte in it into U+FFFD. */
export function pathsFor(argument: string): string[] {
  if (!argument.includes('\ufffd') || existsSync(argument)) return [argument];
  const found = pathsFor(dirname(argument)).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => String(onDisk(name)) === basename(argument))
      .map((name) => join(folder, name)),
  );
  return found.length > 0 ? found : [argument];
}
