import moo from 'moo';

/** What each Unicode property holds up to U+00FF. A rule may use them only between brackets. */
export const IN_LATIN_1: Record<string, string> = {
  L: 'A-Za-z\\xaa\\xb5\\xba\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\xff',
  N: '0-9\\xb2\\xb3\\xb9\\xbc-\\xbe',
  M: '',
};

const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

function narrowed<Part>(part: Part): Part {
  if (part instanceof RegExp) {
    const source = part.source.replace(/\\p\{(\w)\}/g, (_, name: string) => IN_LATIN_1[name]!);
    return new RegExp(source, part.flags) as Part;
  }
  if (Array.isArray(part)) return part.map(narrowed) as Part;
  if (typeof part !== 'object' || part === null) return part;
  return Object.fromEntries(Object.entries(part).map(([key, it]) => [key, narrowed(it)])) as Part;
}

/** Gives the lexer that reads a source. */
export type Lexer = (source: string) => moo.Lexer;

/** All of Unicode's letters take milliseconds to compile, and Portuguese needs only those of Latin-1. */
export function lexerOf(states: Record<string, moo.Rules>): Lexer {
  let [wide, narrow]: (moo.Lexer | undefined)[] = [];
  return (source) =>
    BEYOND_LATIN_1.test(source)
      ? (wide ??= moo.states(states))
      : (narrow ??= moo.states(narrowed(states)));
}
