import { quoteWhole, say } from '../../diagnostics/catalogue.js';
import { Lines } from '../../diagnostics/lines.js';
import type { Edit, Message } from '../../model/problem.js';
import type { Span } from '../../model/span.js';
import type { Written } from './written.js';

const MAX_LINES_SHOWN = 4;

/** A guess at what was meant. Advisers yield them best first; the first that holds up is shown. */
export interface Correction {
  reason?: Message;
  /** Without any, the reason is all the advice there is. */
  edits?: Edit[];
  /** In place of the problem's own message and place, where the guess knows the cause better. */
  message?: Message;
  at?: Span;
}

export type Corrections = Iterable<Correction>;

export const applied = (source: string, { start, end, text }: Edit): string =>
  source.slice(0, start) + text + source.slice(end);

export const inOrder = (edits: readonly Edit[]): Edit[] =>
  edits.toSorted((a, b) => a.start - b.start || a.end - b.end);

/** One edit that does what several do, which are in order. Nothing if they overlap. */
export function merged(source: string, edits: readonly Edit[]): Edit | undefined {
  if (edits.some(({ start }, at) => at > 0 && start < edits[at - 1]!.end)) return undefined;
  return edits.reduce((all, { start, end, text }) => ({
    start: all.start,
    end,
    text: all.text + source.slice(all.end, start) + text,
  }));
}

/** Tells what to write: each line that the edits add or change, as it then reads. */
export function instructions(
  written: Written,
  edits: readonly Edit[],
  corrected: string,
  problem: Span,
): Message | undefined {
  const lines = new Lines(corrected);
  const steps: Message[] = [];
  let [shift, lastShown] = [0, 0];
  for (const edit of edits) {
    const start = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    const first = Math.max(lines.lineOf(start), lastShown + 1);
    const last = lines.lineOf(start + edit.text.trimEnd().length);
    const removesLine = edit.text === '' && /[\r\n]$/.test(written.textOf(edit));
    if (removesLine || first > last) continue;
    lastShown = last;
    const codes = Array.from(
      { length: last - first + 1 },
      (_, at) => quoteWhole(lines.textOf(first + at).trim()) ?? quoteWhole(edit.text.trim()),
    );
    if (codes.includes(undefined)) return undefined;
    const code = (codes as (string | Message)[]).reduce((above, below) =>
      say('lineThenLine', { above, below }),
    );
    const line = written.lineOf(edit);
    if (edit.start === edit.end && /[\r\n]$/.test(edit.text))
      steps.push(say('writeBeforeLine', { line, code }));
    else if (line === written.lineOf(problem) && steps.length === 0)
      steps.push(say('writeThis', { code }));
    else steps.push(say('writeOnLine', { line, code }));
  }
  return steps.length === 0
    ? undefined
    : steps.slice(0, MAX_LINES_SHOWN).reduce((message, hint) => say('withHint', { message, hint }));
}
