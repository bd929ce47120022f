import type { Language } from '../languages/language.js';
import { shebangOf } from '../syntax/scan.js';
import { endOf } from '../syntax/token.js';

const PROSE = new Set(['comment', 'text', 'unclosedText', 'longCharacter', 'template', 'answer']);

/** Whether what is typed at a place goes into a comment or a text, even one that is not closed yet. */
export function isInProse(source: string, offset: number, language: Language): boolean {
  if (offset > 0 && offset <= (shebangOf(source)?.length ?? 0)) return true;
  return language.tokenize(source).some((token) => {
    if (token.offset >= offset) return false;
    // The lexers make nothing of a lone `'`, nor of the `(` of an `#Imprime` with no `)`.
    const isUnclosed = token.type === 'invalid' && /^['(]/.test(token.text);
    return isUnclosed
      ? !/[\r\n]/.test(source.slice(token.offset, offset))
      : PROSE.has(token.type) && offset <= endOf(token);
  });
}
