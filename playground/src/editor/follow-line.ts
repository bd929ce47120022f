import type { ChangeSet, Text } from '@codemirror/state';

const essenceOf = (text: string): string => text.replace(/\s/g, '').toLowerCase();

/** Of the lines of a rewritten part, the one that starts as the old line did, and is nearest to where that was. */
function lineLike(
  old: string,
  charactersBefore: number,
  lines: readonly string[],
): number | undefined {
  let [best, distance, passed]: [number | undefined, number, number] = [undefined, Infinity, 0];
  const start = /^(?:[\p{L}\p{N}_]+|.)/u.exec(old.trim().toLowerCase())?.[0] ?? '';
  lines.map(essenceOf).forEach((line, at) => {
    const off = Math.abs(passed - charactersBefore);
    if (line !== '' && line.startsWith(start) && off < distance) [best, distance] = [at, off];
    passed += line.length;
  });
  return best;
}

/** Where a line's code is after an edit; nowhere, if it was deleted. */
export function followLine(
  line: number,
  changes: ChangeSet,
  before: Text,
  after: Text,
): number | undefined {
  const { from, to, text } = before.line(line);
  const code = from + Math.max(text.search(/\S/), 0);
  let followed: number | undefined = after.lineAt(changes.mapPos(code, 1)).number;
  changes.iterChangedRanges((start, end, newStart, newEnd) => {
    if (start > code || end <= code) return;
    const [first, last] = [after.lineAt(newStart), after.lineAt(newEnd)];
    const passed = essenceOf(before.sliceString(before.lineAt(start).from, code)).length;
    const lines = after.sliceString(first.from, last.to).split('\n');
    const like = newEnd > newStart ? lineLike(text, passed, lines) : undefined;
    if (like !== undefined) followed = first.number + like;
    else if (end > to || start < from) followed = end < to ? followed : undefined;
  });
  return followed;
}
