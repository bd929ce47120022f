import type { Language } from '../../../src/languages/language.js';

export const INDENT = '    ';

export const indentOf = (line: string): string => /^[ \t]*/.exec(line)![0];

/** The words that end a block, with those like `else` that end one and open the next. */
export function closersOf({ lineBased, blocks, branches }: Language): string[] {
  const closers = Object.values(blocks).map(({ close }) => close);
  const middles = branches?.keywords.filter(
    (it) => blocks[it]!.close === blocks[branches.of]!.close,
  );
  return [...new Set([...closers, ...(lineBased ? (middles ?? []) : [])])];
}

export interface BlockChange {
  /** How many blocks of earlier lines it closes. */
  closes: number;
  /** How many it leaves open. */
  opens: number;
  startsByClosing: boolean;
}

/** Reads one line alone, so that it works while the rest of the program is broken. */
export function blockChangeOf(line: string, language: Language): BlockChange {
  const closers = closersOf(language);
  const tokens = language.tokenize(line).filter(({ text }) => text !== '');
  let [closes, opens] = [0, 0];
  for (const { type } of tokens) {
    if (closers.includes(type)) {
      if (opens > 0) opens--;
      else closes++;
    }
    if (language.lineBased ? Object.hasOwn(language.blocks, type) : type === '{') opens++;
  }
  return { closes, opens, startsByClosing: closers.includes(tokens[0]?.type ?? '') };
}

/** The last of these lines to open a block that is still open after them. */
export function openerIn(lines: readonly string[], language: Language): string | undefined {
  let closed = 0;
  return lines.findLast((line) => {
    const { closes, opens } = blockChangeOf(line, language);
    if (opens > closed) return true;
    closed += closes - opens;
    return false;
  });
}

/** The indentation of a line that follows these. */
export function indentAfter(before: readonly string[], line: string, language: Language): string {
  if (blockChangeOf(line, language).startsByClosing)
    return indentOf(openerIn(before, language) ?? line);
  const previous = before.findLast((it) => it.trim() !== '') ?? '';
  return indentOf(previous) + (blockChangeOf(previous, language).opens > 0 ? INDENT : '');
}
