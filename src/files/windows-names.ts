import { sep } from 'node:path';

const IS_WINDOWS = process.platform === 'win32';

/** A device's name, with any extension, or a name that ends in a dot or a space. */
const RESERVED = /^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\.|$)|[^.][. ]+$/i;

/** Node can make such a file or folder on Windows, but Explorer can then neither open nor delete it. */
export const reservedNameIn = (path: string): string | undefined =>
  IS_WINDOWS ? path.split(/[\\/]/).find((name) => RESERVED.test(name)) : undefined;

export const isNullDevice = (path: string): boolean => IS_WINDOWS && /^nul:?$/i.test(path);

/**
 * PowerShell's Tab ends a folder with `\`, which then escapes its closing quote: `"a b\" -o "c d\"`
 * arrives as `a b" -o c` and `d"`. No Windows name holds a quote, so each one was such an ending.
 */
export function withQuotesUndone(args: readonly string[]): string[] {
  if (!IS_WINDOWS) return [...args];
  const repaired: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const [folder, ...rest] = args[at]!.split('"');
    repaired.push(rest.length > 0 ? `${folder}${sep}` : folder!);
    const swallowed = rest.join('"').split(' ').filter(Boolean);
    if (swallowed.length === 0) continue;
    // The next opening quote closed this one, so the argument that it began was cut at its spaces.
    const end = args.findIndex((it, later) => later > at && it.includes('"'));
    if (end >= 0) {
      swallowed.push([swallowed.pop(), ...args.slice(at + 1, end + 1)].join(' '));
      at = end;
    }
    repaired.push(...withQuotesUndone(swallowed));
  }
  return repaired;
}
