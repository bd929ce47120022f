import { escaped, quoteFor } from '../printing/texts.js';

const inside = (text: string, quote: string): string =>
  escaped(text, (hex) => `\\U${hex.padStart(8, '0')}`).replaceAll(quote, `\\${quote}`);

export function stringLiteral(text: string): string {
  const quote = quoteFor(text);
  return quote + inside(text, quote) + quote;
}

/** An f-string of texts and code, unless the code has what Python before 3.12 cannot take in one. */
export function formatString(pieces: readonly (string | { code: string })[]): string | undefined {
  const text = pieces.filter((piece) => typeof piece === 'string').join('');
  const code = pieces.map((piece) => (typeof piece === 'string' ? '' : piece.code)).join(' ');
  const holdsStrings = code.includes('"');
  if (/[\\#'{}]/.test(code) || (holdsStrings && text.includes('"'))) return undefined;
  const quote = quoteFor(text);
  const written = pieces.map((piece) =>
    typeof piece === 'string'
      ? inside(piece, quote).replace(/[{}]/g, '$&$&')
      : `{${piece.code.replaceAll('"', "'")}}`,
  );
  return `f${quote}${written.join('')}${quote}`;
}
