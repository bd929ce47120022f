import type { Profile } from '../../languages/profile.js';
import type * as N from '../../model/elaborated.js';
import { isTextVariable } from '../facts/text-uses.js';
import { isText } from '../rewriting/pieces.js';

/** Where a cut costs a line break or a variable, a print is written this many times before it is cut. */
const MAX_COMBINATIONS = 64;

/** Cuts a print into runs, each of which is written once for every combination of its texts' shapes. */
export function runsToPrint(
  pieces: readonly N.Expression[],
  output: Profile['output'],
  shapesOf: (text: N.Variable) => readonly string[],
): N.Expression[][] {
  const limit = output === 'template' ? 1 : MAX_COMBINATIONS;
  const runs: N.Expression[][] = [];
  let names = new Set<string>();
  let combinations = 1;
  for (const piece of pieces) {
    const choices = isTextVariable(piece) && !names.has(piece.name) ? shapesOf(piece).length : 1;
    const previous = runs.at(-1)?.at(-1);
    // A number stands on a line of its own there in any case.
    const breaksAnyway =
      output === 'piece' &&
      previous &&
      !(isText(piece) && isText(previous)) &&
      !(piece.kind === 'Text' && piece.value.startsWith('\n')) &&
      piece.kind !== 'Number' &&
      previous.kind !== 'Number';
    const isTooMany = combinations > 1 && choices > 1 && combinations * choices > limit;
    if (!previous || breaksAnyway || isTooMany) {
      runs.push([]);
      [names, combinations] = [new Set(), 1];
    }
    runs.at(-1)!.push(piece);
    if (isTextVariable(piece)) names.add(piece.name);
    combinations *= choices;
  }
  return runs;
}
