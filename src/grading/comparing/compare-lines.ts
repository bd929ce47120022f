import { splitLines } from '../../runtime/input.js';
import type { Difference } from './difference.js';

function firstUnlike(expected: string[], found: string[]): Difference | undefined {
  for (let at = 0; at < Math.max(expected.length, found.length); at++)
    if (expected[at] !== found[at])
      return { line: at + 1, expected: expected[at] ?? null, found: found[at] ?? null };
  return undefined;
}

/** An accent that is stored apart from its letter looks the same, and counts as the same. */
function visibleLines(text: string): string[] {
  const visible = text.trimEnd().normalize('NFC');
  return visible === '' ? [] : splitLines(visible).map((line) => line.trimEnd());
}

const linesWithEndings = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export const compareLines = (expected: string, output: string): Difference | undefined =>
  firstUnlike(visibleLines(expected), visibleLines(output));

export const compareExactly = (expected: string, output: string): Difference | undefined =>
  firstUnlike(linesWithEndings(expected), linesWithEndings(output));
