import { diffArrays } from 'diff';
import type { Edit } from '../model/problem.js';

/** Past this many lines that differ in more than layout, matching them would be slow. */
const MAX_DIFFERENCES = 1000;

const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

const essenceOf = (line: string): string => line.replace(/\s/g, '').toLowerCase();

/** Without what the two start and end with, short of cutting a character or a CR LF in two. */
function narrowed(start: number, old: string, text: string): Edit {
  const isInside = (it: string, at: number) =>
    /^(\r\n|[^][\udc00-\udfff])/.test(it.slice(at - 1, at + 1));
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  if (isInside(old, head) || isInside(text, head)) head--;
  while (tail < most - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (tail > 0 && (isInside(old, old.length - tail) || isInside(text, text.length - tail))) tail--;
  return {
    start: start + head,
    end: start + old.length - tail,
    text: text.slice(head, text.length - tail),
  };
}

/** The small edits, in order, that turn a text into its formatted self, so that cursors and breakpoints stay. */
export function editsBetween(before: string, after: string): Edit[] {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const parts = diffArrays(old.map(essenceOf), fresh.map(essenceOf), {
    maxEditLength: MAX_DIFFERENCES,
  });
  if (!parts) return [narrowed(0, before, after)];
  const edits: Edit[] = [];
  let [offset, oldAt, freshAt] = [0, 0, 0];
  const replace = (removed: number, added: number) => {
    const was = old.slice(oldAt, (oldAt += removed)).join('');
    const text = fresh.slice(freshAt, (freshAt += added)).join('');
    if (was !== text) edits.push(narrowed(offset, was, text));
    offset += was.length;
  };
  let [removed, added] = [0, 0];
  for (const part of [...parts, { count: 0, added: false, removed: false }]) {
    if (part.removed) removed += part.count;
    else if (part.added) added += part.count;
    else {
      // A block that kept its number of lines was changed line by line.
      const pairs = part.count + (removed === added ? added : 0);
      if (removed !== added) replace(removed, added);
      for (let pair = 0; pair < pairs; pair++) replace(1, 1);
      removed = added = 0;
    }
  }
  return edits;
}
