/** A search that takes more steps than this gives up. */
const MAX_WORK = 2_000_000;

interface Path {
  piece: number;
  before?: Path;
}

/** What a comparison looks at: characters, words or numbers. */
export interface Units {
  of(text: string): string[];
  agree(expected: string, found: string): boolean;
}

/** The places of the pieces to keep, so that they and the rest have just the expected units. Those with no units are not listed. */
export function piecesToKeep(
  expected: string,
  pieces: readonly string[],
  rest: string,
  units: Units,
): Set<number> | undefined {
  const [wanted, tail] = [units.of(expected), units.of(rest)];
  const goal = wanted.length - tail.length;
  // For each number of units that can be accounted for, one way to do that.
  const ways = new Map<number, Path | undefined>([[0, undefined]]);
  let work = 0;
  for (const [piece, text] of pieces.entries()) {
    if (ways.has(goal) || goal < 0 || work > MAX_WORK) break;
    const own = units.of(text);
    work += ways.size;
    for (const [done, before] of [...ways])
      if (
        done + own.length <= goal &&
        !ways.has(done + own.length) &&
        own.every((it, at) => units.agree(wanted[done + at]!, it))
      )
        ways.set(done + own.length, { piece, before });
  }
  if (!ways.has(goal)) return undefined;
  const kept = new Set<number>();
  for (let path = ways.get(goal); path; path = path.before) kept.add(path.piece);
  return kept;
}
