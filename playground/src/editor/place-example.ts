import type { Language } from '../../../src/languages/language.js';
import { blockChangeOf, INDENT, indentAfter, openerIn } from './blocks.js';

/** Whole lines, to go before the line of this index. */
export interface Insertion {
  before: number;
  lines: string[];
}

function mainOf(lines: readonly string[], language: Language) {
  const bare = (text: string) => text.replace(/\s/g, '').toLowerCase();
  const start = lines.findIndex((line) => bare(line).startsWith(bare(language.functions!.main)));
  if (start < 0) return undefined;
  let depth = 0;
  for (let end = start; end < lines.length; end++) {
    const { closes, opens } = blockChangeOf(lines[end]!, language);
    depth += opens - closes;
    if (closes > 0 && depth <= 0) return { start, end };
  }
  return { start, end: lines.length };
}

/**
 * An example is a whole program. Its commands go below the cursor's line, or last if there is no
 * place for them there; its functions go before the main one.
 */
export function placeExample(
  lines: readonly string[],
  cursorLine: number | undefined,
  example: readonly string[],
  language: Language,
): Insertion[] {
  const last = lines.findLastIndex((line) => line.trim() !== '') + 1;
  const indented = (commands: readonly string[], before: number): Insertion => {
    const indent = indentAfter(lines.slice(0, before), '', language);
    return { before, lines: commands.map((line) => line && indent + line) };
  };
  const atCursor =
    cursorLine === undefined ? undefined : cursorLine + (lines[cursorLine]!.trim() ? 1 : 0);
  if (!language.functions) return [indented(example, atCursor ?? last)];

  const main = mainOf(lines, language);
  if (!main) return [{ before: last, lines: [...example] }];
  const { start, end } = mainOf(example, language)!;
  const commands = example.slice(start + 1, end).map((line) => line.slice(INDENT.length));
  const isInside = atCursor !== undefined && openerIn(lines.slice(0, atCursor), language);
  return [
    ...(start > 0 ? [{ before: main.start, lines: example.slice(0, start) }] : []),
    indented(commands, isInside ? atCursor : main.end),
  ];
}
