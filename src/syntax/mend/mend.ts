import type { Message } from '../../model/problem.js';
import type { Span } from '../../model/span.js';
import type { Syntax } from '../syntax.js';
import type { Topic } from './habits.js';
import type { Phrasebook } from './phrasebook.js';
import type { Words } from './words.js';

/** What is wrong with a line, and what a student should know about it. */
export interface Cause {
  at: Span;
  message: Message;
  advice?: Message;
}

/** A guess at what a faulty stretch of code was meant to be. */
export interface Mend extends Cause {
  /** What to write instead: nothing, to delete it. Absent if that cannot be said. */
  lines?: string[];
  /** The lines alone do not mend the program, so no editor should write them. */
  isPartial?: boolean;
  /** What to read in their place, so that the blocks stay balanced. */
  standIn?: string[];
  /** What the code was meant to do, if that is known. */
  topic?: Topic;
  /** The statement's own form was right. */
  isInExpression?: boolean;
  /** Later lines with this same mistake are not reported again. */
  habit?: string;
  /** A name that must change wherever it stands. */
  renaming?: [string, string];
}

/** A faulty stretch of code, and what is known around it. */
export interface Scene {
  syntax: Syntax;
  phrases: Phrasebook;
  /** Ready to be a message's arguments. */
  named: { language: string };
  code: string;
  words: Words;
  /** The token that the parser could not take. */
  found: Span;
  /** The innermost open block: its keyword and closer, and the rest of its first line. */
  block?: { keyword: string; close: string; header: string };
  /** The code stands no deeper than that block's first line, so it is not part of it. */
  isOutdented: boolean;
  /** How many more of a closer the rest of the file needs than it has. */
  missing(close: string): number;
  /** Whether the program uses this name as a value elsewhere, or declares it. */
  isVariable(name: string): boolean;
  /** Whether it stands on an earlier line. */
  isKnown(name: string): boolean;
  isFunction(name: string): boolean;
  /** Whether an earlier line had this habit. */
  hasHabit(habit: string): boolean;
  /** The code from here to the next function. */
  following(): string;
}

/** The type of the one token that the language reads a text as, if it is one. */
export function typeIn({ syntax }: Scene, text: string): string | undefined {
  const [first] = syntax.tokenize(text);
  return first?.text === text ? first.type : undefined;
}

/** The code, with some of its words replaced. */
export const replacing = ({ code, words }: Scene, { start, end }: Span, text: string): string =>
  code.slice(0, start - words[0]!.start) + text + code.slice(end - words[0]!.start);

/** What a statement comes to, less the cause if that is in its command or its expressions. */
export type Draft = Partial<Mend>;
