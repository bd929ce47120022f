import { quoteWhole, say } from '../diagnostics/catalogue.js';
import { Lines } from '../diagnostics/lines.js';
import type { Edit, Message } from '../model/problem.js';
import type { Span } from '../model/span.js';

const MAX_STEPS_SHOWN = 4;
const MAX_LINES_SHOWN = 8;

export interface Change extends Edit {
  /** It only moves a line sideways, so no hint tells of it. */
  isLayout?: boolean;
  /** It adds lines that belong with the one before them. */
  follows?: boolean;
  /** Of two closers added at one place, the deeper comes first. */
  depth?: number;
}

/** What may have been meant. Advisers yield them best first; the first that holds up is shown. */
export interface Correction {
  reason?: Message;
  /** Without any, the reason is all the advice there is. */
  edits?: Change[];
  /** In place of the problem's own message and place, where the cause is known better. */
  message?: Message;
  at?: Span;
}

export type Corrections = Iterable<Correction>;

const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** Less the changes of layout that another change makes needless. */
export function inOrder(changes: readonly Change[]): Change[] {
  const real = changes.filter(({ isLayout }) => !isLayout);
  const isCovered = (it: Change) =>
    real.some(
      (other) =>
        overlap(it, other) ||
        (other.start === it.start &&
          other.end > other.start &&
          it.start === it.end &&
          !/^\S/.test(other.text)),
    );
  return changes
    .filter((it) => !it.isLayout || !isCovered(it))
    .sort(
      (a, b) =>
        a.start - b.start ||
        a.end - b.end ||
        Number(a.isLayout ?? 0) - Number(b.isLayout ?? 0) ||
        (b.depth ?? 0) - (a.depth ?? 0),
    );
}

/** One edit that does what several do, which are in order. Nothing if they overlap. */
export function merged(source: string, edits: readonly Edit[]): Edit | undefined {
  if (edits.length === 0 || edits.some(({ start }, at) => at > 0 && start < edits[at - 1]!.end))
    return undefined;
  const text = edits
    .map((edit, at) => (at > 0 ? source.slice(edits[at - 1]!.end, edit.start) : '') + edit.text)
    .join('');
  return { start: edits[0]!.start, end: edits.at(-1)!.end, text };
}

export function appliedAll(source: string, edits: readonly Edit[]): string | undefined {
  const edit = merged(source, edits);
  return edit
    ? source.slice(0, edit.start) + edit.text + source.slice(edit.end)
    : edits.length === 0
      ? source
      : undefined;
}

function listed(codes: readonly string[]): string | Message {
  const [above, below] = codes;
  if (codes.length > 2) return say('linesInOrder', { lines: codes.join(', ') });
  return below ? say('lineThenLine', { above: above!, below }) : above!;
}

/** Tells what to write: each line that the changes, which are in order, add or change, as it then reads. */
export function instructions(
  source: string,
  changes: readonly Change[],
  problem: Span,
): Message | undefined {
  const [before, after] = [new Lines(source), new Lines(appliedAll(source, changes)!)];
  const steps: Message[] = [];
  let [shift, lastShown] = [0, 0];
  for (const change of changes) {
    const start = change.start + shift;
    shift += change.text.length - (change.end - change.start);
    const line = before.lineOf(change.start);
    const isOwnLine = line === before.lineOf(problem.start) && steps.length === 0;
    if (
      change.text === '' &&
      change.start === before.startOf(line) &&
      change.end >= before.startOf(line + 1)
    ) {
      steps.push(isOwnLine ? say('deleteLine') : say('deleteLineAt', { line }));
      continue;
    }
    const first = Math.max(
      after.lineOf(start + (change.follows ? change.text.search(/\S/) : 0)),
      lastShown + 1,
    );
    const last = after.lineOf(start + change.text.trimEnd().length);
    if (first > last) continue;
    const codes = Array.from(
      { length: last - first + 1 },
      (_, at) => quoteWhole(after.textOf(first + at).trim()) ?? quoteWhole(change.text.trim()),
    );
    if (codes.includes(undefined) || codes.length > MAX_LINES_SHOWN) return undefined;
    const code = listed(codes as string[]);
    const isAdded = change.start === change.end && /[\r\n]$/.test(change.text);
    if (change.follows)
      steps.push(say('writeAfterLine', { line: before.lineOf(change.start - 1), code }));
    else if (isAdded) steps.push(say('writeBeforeLine', { line, code }));
    else if (lastShown > 0 && /^[\r\n]/.test(change.text))
      steps.push(say('writeUnderIt', { code }));
    else steps.push(isOwnLine ? say('writeThis', { code }) : say('writeOnLine', { line, code }));
    lastShown = last;
  }
  const [first, ...others] = steps.slice(0, MAX_STEPS_SHOWN);
  const isSentence = ({ key }: Message): boolean => key === 'deleteLine' || key === 'deleteLineAt';
  return (
    first &&
    others.reduce(
      (message, hint, at) =>
        isSentence(steps[at]!)
          ? say('sentences', { before: message, after: hint })
          : say('withHint', { message, hint }),
      first,
    )
  );
}
