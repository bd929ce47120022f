import type { Program, Statement } from '../../model/nodes.js';
import { mapBodies } from '../../model/rewrite.js';

/** Lines of the translation, from 1. `last` is included. */
export interface LineRange {
  first: number;
  last: number;
}

export interface Located {
  /** A copy in which no node stands in two places. */
  body: Statement[];
  /** Nothing for a statement that has no line of its own. */
  rangeOf(node: Statement): LineRange | undefined;
}

/** Finds where each statement of `text` landed, by printing its program again with marks. */
export function locate(
  program: Program,
  text: string,
  print: (marked: Program) => string,
): Located {
  // A user's text may hold any character, but not a longer run of this one than the whole has.
  let fence = '\0';
  while (text.includes(fence)) fence += fence;
  let serial = 0;
  const withMarks = (block: Statement[]): Statement[] =>
    block.map((node) => ({ ...mapBodies(node, withMarks), mark: `<${fence}${serial++}>` }));
  const body = withMarks(program.body);

  const ranges = new Map<string | undefined, LineRange>();
  const marks = new RegExp(`<${fence}\\d+>`, 'g');
  print({ ...program, body })
    .split('\n')
    .forEach((line, at) => {
      for (const mark of line.match(marks) ?? [])
        ranges.set(mark, { first: ranges.get(mark)?.first ?? at + 1, last: at + 1 });
    });
  return { body, rangeOf: ({ mark }) => ranges.get(mark) };
}
