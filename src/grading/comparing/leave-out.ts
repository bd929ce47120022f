/** A search that takes more steps than this gives up. */
const MAX_WORK = 2_000_000;

/** What a comparison looks at: characters, words or numbers. */
export interface Units {
  of(text: string): string[];
  agree(expected: string, found: string): boolean;
}

/**
 * The places of the pieces to keep, so that they and the rest have just the expected units. Those with no units are
 * not listed. The pieces of one `origin` are all prompts or all results: a loop that prints every number has not
 * printed just the even ones.
 */
export function piecesToKeep(
  expected: string,
  pieces: readonly { text: string; origin: string }[],
  rest: string,
  units: Units,
): Set<number> | undefined {
  const wanted = units.of(expected);
  const goal = wanted.length - units.of(rest).length;
  const counted = pieces
    .map(({ text, origin }, place) => ({ place, origin, own: units.of(text) }))
    .filter(({ own }) => own.length > 0);
  const isKept = new Map<string, boolean>();
  /** Each origin's first piece, where it was decided, and how many units were accounted for before it. */
  const decisions: { at: number; done: number }[] = [];
  for (let at = 0, done = 0, work = 0; work < MAX_WORK; work++) {
    const piece = counted[at];
    if (!piece && done === goal)
      return new Set(counted.filter(({ origin }) => isKept.get(origin)).map(({ place }) => place));
    if (piece && !isKept.has(piece.origin)) {
      isKept.set(piece.origin, true);
      decisions.push({ at, done });
    }
    const own = piece && isKept.get(piece.origin) ? piece.own : [];
    if (
      piece &&
      done + own.length <= goal &&
      own.every((it, next) => units.agree(wanted[done + next]!, it))
    ) {
      [at, done] = [at + 1, done + own.length];
      continue;
    }
    // The latest origin that was kept is tried left out.
    const latestOrigin = () => counted[decisions.at(-1)!.at]!.origin;
    while (decisions.length > 0 && !isKept.get(latestOrigin())) {
      isKept.delete(latestOrigin());
      decisions.pop();
    }
    if (decisions.length === 0) break;
    isKept.set(latestOrigin(), false);
    ({ at, done } = decisions.at(-1)!);
  }
  return undefined;
}
