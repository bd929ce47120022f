// Names that the toolkit makes up cannot clash with a user's, because no language allows `#` or `@`
// in a name. `total#2` is a second variable called `total`; `@limit#7` is a temporary.

export const variantOf = (name: string, suffix: string | number): string => `${name}#${suffix}`;

export const temporaryName = (role: string, serial: number): string =>
  variantOf(`@${role}`, serial);

export const isTemporary = (name: string): boolean => name.startsWith('@');

export const isInvented = (name: string): boolean => name.includes('#');

/** The variable that stands for one element of an array. */
export const elementName = (array: string, position: number): string =>
  variantOf(array, `[${position}]`);

export const isElement = (name: string): boolean => name.includes('#[');

/** A temporary that is written with these words, which are names or `@role`s, in place of its role. */
export const namedAfter = (temporary: string, words: readonly string[]): string =>
  words.length === 0 ? temporary : variantOf(temporary, `=${words.join('=')}`);

export const wordsOf = (name: string): string[] => /#=([^#]+)/.exec(name)?.[1]!.split('=') ?? [];

/** The name as the user wrote it, or a temporary's `@role`. */
export const writtenName = (name: string): string =>
  isInvented(name) ? name.slice(0, name.indexOf('#')) : name;

/** The name under which an elaborated program holds its main block. */
export const MAIN = '@main';
