import { diffArrays } from 'diff';
import { quote, say } from '../diagnostics/catalogue.js';
import { titleOfEdit } from '../diagnostics/suggest.js';
import type { Edit, Message, MessageArgument } from '../model/problem.js';

const BREAK = /\r\n?|\n/;
const MAX_CHANGED_LINES = 200;

const linesOf = (text: string): string[] =>
  text
    .split(BREAK)
    .map((line) => line.trim())
    .filter(Boolean);

function listed([first = '', ...others]: readonly string[]): MessageArgument {
  if (others.length === 0) return quote(first);
  return others.length === 1
    ? say('bothLines', { first: quote(first), second: quote(others[0]!) })
    : say('andMoreLines', { first: quote(first), count: others.length });
}

/** A quick fix's line in a menu. One that spans lines is named by those that it really changes. */
export function fixTitle(edit: Edit, source: string): Message {
  if (!BREAK.test(edit.text.trim())) return titleOfEdit(edit);
  const head = source.slice(0, edit.start).split(BREAK).at(-1)!;
  const tail = source.slice(edit.end).split(BREAK, 1)[0]!;
  const changes = diffArrays(
    linesOf(head + source.slice(edit.start, edit.end) + tail),
    linesOf(head + edit.text + tail),
    { maxEditLength: MAX_CHANGED_LINES },
  );
  const [added = [], removed = []] = (['added', 'removed'] as const).map((side) =>
    changes?.flatMap((change) => (change[side] ? change.value : [])),
  );
  if (added.length + removed.length === 0) return titleOfEdit(edit);
  if (removed.length === 0) return say('addCode', { word: listed(added) });
  if (added.length === 0) return say('removeCode', { word: listed(removed) });
  if (removed.length === 1) return say('changeTo', { word: listed(added) });
  return say('andCorrectMore', {
    first: say('changeTo', { word: quote(added[0]!) }),
    count: removed.length - 1,
  });
}
