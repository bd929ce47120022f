// Puts lines that a printer wrote among the student's own, with the student's indentation and line breaks.

import type { Span } from '../../model/span.js';
import type { Change } from '../correction.js';
import type { Scene } from '../scene.js';

/** `lines` come with their indentation. */
export function replacing(
  { start, end }: Span,
  lines: readonly string[],
  { source, layout, language }: Scene,
): Change {
  const lineStart = layout.lineAround(start).start;
  const startsLine = layout.startsLine(start);
  const afterCode = lineStart + source.slice(lineStart, start).trimEnd().length;
  if (lines.length === 0) {
    const isAlone = startsLine && /^[\s;]*$/.test(source.slice(end, layout.lineAround(end).end));
    return isAlone
      ? { start: lineStart, end: layout.startOf(layout.lineOf(end) + 1), text: '' }
      : { start: startsLine ? start : afterCode, end, text: '' };
  }
  const text = lines.join(layout.lineBreak);
  if (!startsLine)
    return language.lineBased
      ? { start: afterCode, end, text: layout.lineBreak + text }
      : { start, end, text: lines.map((it) => it.trim()).join(' ') };
  const blanks = layout.blanksBefore(start);
  return text.startsWith(blanks) && /^\S/.test(text.slice(blanks.length))
    ? { start, end, text: text.slice(blanks.length) }
    : { start: lineStart, end, text };
}

/** After a unit's line and the comment on it, or right after the unit if `isInline`. */
export function appending(
  { end }: Span,
  lines: readonly string[],
  isInline: boolean,
  { source, layout, language }: Scene,
): Change {
  const text = lines.join(layout.lineBreak);
  if (isInline)
    return {
      start: end,
      end,
      text: language.lineBased
        ? layout.lineBreak + text
        : ` ${lines.map((it) => it.trim()).join(' ')}`,
    };
  const next = layout.startOf(layout.lineOf(end) + 1);
  const hasBreak = /[\r\n]/.test(source[next - 1] ?? '');
  return {
    start: next,
    end: next,
    text: hasBreak ? text + layout.lineBreak : layout.lineBreak + text,
    follows: true,
  };
}

/** Moves the lines of a stretch so that its first has some indentation. */
export function reindenting(
  { start, end }: Span,
  blanks: string,
  { source, layout }: Scene,
): Change[] {
  const old = layout.blanksBefore(start);
  const changes: Change[] = [];
  for (
    let line = layout.lineOf(start);
    old !== blanks && layout.startsLine(start) && line <= layout.lineOf(end);
    line++
  ) {
    const at = layout.startOf(line);
    if (source.startsWith(old, at) && layout.textOf(line).trim() !== '')
      changes.push({ start: at, end: at + old.length, text: blanks, isLayout: true });
  }
  return changes;
}
