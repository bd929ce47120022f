import type { Program } from '../storage/program.js';
import { keepVersion, type Version } from '../storage/versions.js';

const MS_BETWEEN_VERSIONS = 5 * 60_000;
/** An edit that takes away this many characters is large, however long the program. */
const LARGE_EDIT = 40;
const SMALL_EDIT = 5;

/** How much of a text an edit took away. */
function lostIn(before: string, after: string): number {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return before.length - head - tail;
}

/** Decides which texts of a program are worth keeping as it is edited. */
export class VersionKeeper {
  /** Since the last version: when that was kept, and the longest that the program has been. */
  private since?: { id: string; time: number; longest: Version };

  /** The program is about to have another text. */
  beforeEdit({ id, source, changed }: Program, next: string): void {
    const [now, current] = [Date.now(), { source, changed }];
    const since = this.since?.id === id ? this.since : undefined;
    const longest = since && since.longest.source.length > source.length ? since.longest : current;
    const isLarge =
      lostIn(source, next) >= Math.max(Math.min(LARGE_EDIT, source.length / 2), SMALL_EDIT);
    // As by a key that is held down.
    const hasShrunk =
      longest.source.length >= LARGE_EDIT && next.length < longest.source.length / 2;
    const isDue = !since || now - since.time > MS_BETWEEN_VERSIONS;
    if (hasShrunk) keepVersion(id, longest);
    if ((isDue || isLarge) && source.trim() !== '') keepVersion(id, current);
    this.since =
      isDue || isLarge || hasShrunk
        ? { id, time: now, longest: { source: next, changed: now } }
        : { ...since, longest };
  }
}
