import { existsSync } from 'node:fs';
import { sep } from 'node:path';
import { IGNORES_CASE, slashedFrom } from './paths.js';

/** Windows' shells leave globs to the program. */
export const mayBeGlob = (argument: string): boolean => /[*?[{]/.test(argument);

export interface Glob {
  /** The folder that all matches are in. */
  base: string;
  /** How many folders down from it a match may be. */
  depth: number;
  matches(path: string): boolean;
}

/** `Aula (1)` is a name; only `@(a|b)` and its like are groups. */
const withLiteralParentheses = (pattern: string): string =>
  pattern.replace(/(?<![@!+*?\\])\(([^()|]*)\)/g, '\\($1\\)');

const withExtensionInAnyCase = (pattern: string): string =>
  pattern.replace(/\.[^./[\]]+(?=[,}]|$)/g, (extension) =>
    extension.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );

export async function globOf(argument: string): Promise<Glob> {
  const { default: picomatch } = await import('picomatch');
  const parts = argument.replaceAll(sep, '/').split('/');
  const folderOf = (count: number) => (count === 0 ? '.' : `${parts.slice(0, count).join('/')}/`);
  // A folder that is there is meant as it is written, whatever its name holds.
  let literal = parts.length - 1;
  while (literal > 0 && !existsSync(folderOf(literal))) literal--;
  const base = folderOf(literal);
  const pattern = parts.slice(literal).join('/');
  const isMatch = picomatch(withExtensionInAnyCase(withLiteralParentheses(pattern)), {
    nocase: IGNORES_CASE,
  });
  return {
    base,
    depth: pattern.includes('**') ? Infinity : parts.length - literal - 1,
    matches: (path) => isMatch(slashedFrom(base, path)),
  };
}
