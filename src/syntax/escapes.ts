const MEANINGS: Record<string, string> = { n: '\n', t: '\t' };

/** An unknown escape is the two characters as they stand. */
export const unescape = (text: string): string =>
  text.replace(/\\([nt"'\\])/g, (_, letter: string) => MEANINGS[letter] ?? letter);

/** The first escape in a literal that the manuals do not have: they know only `\n`. */
export function addedEscape(spelling = ''): string | undefined {
  const escape = spelling.match(/\\./g)?.find((it) => /[t"'\\]$/.test(it));
  return escape && `\`${escape}\``;
}

export function escaped(text: string, delimiter: '"' | "'"): string {
  const inside = text
    .replaceAll('\\', '\\\\')
    .replaceAll(delimiter, `\\${delimiter}`)
    .replaceAll('\n', '\\n')
    .replaceAll('\t', '\\t');
  return delimiter + inside + delimiter;
}

/** A text in straight quotes may hold curly ones; any other ends at the first quote of either sort. */
export const ESCAPED_TEXT = /"(?:[^"\\\r\n]|\\[^\r\n])*"|["“”](?:[^"“”\\\r\n]|\\[^\r\n])*["“”]/u;
export const PLAIN_TEXT = /"[^"\r\n]*"|["“”][^"“”\r\n]*["“”]/u;
export const UNCLOSED_TEXT = /["“”][^\r\n]*/u;

/** The literal with straight quotes around it. */
export const straightened = (spelling: string): string =>
  spelling.startsWith("'") ? spelling : `"${spelling.slice(1, -1)}"`;
