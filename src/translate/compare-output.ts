import { quote, say } from '../diagnostics/catalogue.js';
import type { Message } from '../model/problem.js';
import { closeNumbersAt, LONGEST_NUMBER } from './close-numbers.js';

type Warnings = readonly { code: string }[];

/** An offset into each of two outputs. */
type Offsets = [number, number];

/**
 * The offsets, in each output, of the first characters that differ; at the end of one, its length.
 * After a `whitespace` warning, whitespace does not count; after a `precision` one, nor do a number's
 * digits from the 15th on.
 */
export function firstDifference(a: string, b: string, warnings: Warnings): Offsets {
  const allows = (wanted: string) => warnings.some(({ code }) => code === wanted);
  const skipsWhitespace = allows('whitespace');
  const isSkipped = (text: string, at: number) => skipsWhitespace && text[at]?.trim() === '';
  const next = (text: string, at: number, step = 1) => {
    while (isSkipped(text, at)) at += step;
    return at;
  };
  const agreeFrom = (start: Offsets): Offsets => {
    let [i, j] = [next(a, start[0]), next(b, start[1])];
    while (i < a.length && a[i] === b[j]) [i, j] = [next(a, i + 1), next(b, j + 1)];
    return [i, j];
  };
  if (!allows('precision')) return agreeFrom([0, 0]);

  // Numbers may be printed with nothing between them, so each way to end a pair is followed up.
  const pending: Offsets[] = [[0, 0]];
  const seen = new Set<string>();
  let furthest: Offsets = [0, 0];
  for (let start; (start = pending.pop());) {
    let [i, j] = agreeFrom(start);
    if (i === a.length && j === b.length) return [i, j];
    if (i + j > furthest[0] + furthest[1]) furthest = [i, j];
    for (let back = 0; back <= LONGEST_NUMBER && i >= start[0] && j >= start[1]; back++) {
      for (const ends of closeNumbersAt(a, i, b, j))
        if (!seen.has(ends.join()) && seen.add(ends.join())) pending.push(ends);
      [i, j] = [next(a, i - 1, -1), next(b, j - 1, -1)];
    }
  }
  return furthest;
}

export function sameOutput(a: string, b: string, warnings: Warnings): boolean {
  const [i, j] = firstDifference(a, b, warnings);
  return i === a.length && j === b.length;
}

const lineAt = (text: string, offset: number) =>
  offset >= text.length && !/[^\n]$/.test(text.slice(-1))
    ? say('nothingMore')
    : quote(text.slice(text.lastIndexOf('\n', offset - 1) + 1).split('\n', 1)[0]!);

export const outputDiffers = (wanted: string, found: string, [i, j]: Offsets): Message =>
  say('outputDiffers', {
    line: wanted.slice(0, i).split('\n').length,
    wanted: lineAt(wanted, i),
    found: lineAt(found, j),
  });
