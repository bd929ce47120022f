import type { ProblemCode } from './codes.js';
import type { Span } from './span.js';

/** A list reads as alternatives: "a, b or c". */
export type MessageArgument = string | number | Message | MessageArgument[];

/** The catalogue stands above the model, and adds its entries to this type. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Catalogue {}

/** A catalogue entry and its arguments; it becomes a sentence only once a locale is known. */
export interface Message {
  key: keyof Catalogue;
  args?: Record<string, MessageArgument>;
}

export interface Edit extends Span {
  text: string;
}

/** A call that was under way, at the place that made it, or a run of `count` such calls folded into one. */
export interface CallNote extends Span {
  count: number;
  message: Message;
}

export interface Problem extends Span {
  code: ProblemCode;
  severity: 'error' | 'warning';
  message: Message;
  hint?: Message;
  /** Safe: it keeps behaviour and comments. */
  fix?: Edit;
  /** A guess at what was meant, for an editor to offer. */
  suggestion?: Edit;
  /** The calls that led to a run-time error, innermost first. */
  calls?: CallNote[];
}
