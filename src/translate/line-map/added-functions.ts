import type { GeneratedBlock } from './generated-blocks.js';

const HEADING = /^(?:def|function) ([^\s(]+)/u;
/** A function's lines after its first: indented, blank, or closing a bracket. */
const INSIDE = /^(?:$|[ )}])/;

/** The functions that an export wrote as ready-made text, and that so come from no line. */
export function addedFunctions(
  text: string,
  sourceLines: readonly (number | null)[],
): GeneratedBlock[] {
  const lines = text.split(/\r\n?|\n/);
  return lines.flatMap((line, at): GeneratedBlock[] => {
    const title = sourceLines[at] === null ? HEADING.exec(line)?.[1] : undefined;
    if (title === undefined) return [];
    let last = at + 1;
    for (let next = at + 1; next < lines.length && INSIDE.test(lines[next]!); next++)
      if (lines[next] !== '') last = next + 1;
    return [{ kind: 'helper', title, first: at + 1, last }];
  });
}
