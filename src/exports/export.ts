import type { Locale } from '../diagnostics/catalogue.js';
import type { Language } from '../languages/language.js';
import type { ProblemCode } from '../model/codes.js';
import type { Program } from '../model/nodes.js';
import type { Message } from '../model/problem.js';
import type { Span } from '../model/span.js';

/** Each one lets a printer leave out what only a rare case needs. */
export interface Assumptions {
  /** One answer a line, of the kind that is asked for, in the system's own encoding. */
  ordinaryInput: boolean;
  ordinaryNumbers: boolean;
  fewCalls: boolean;
  noDivisionByZero: boolean;
}

export interface WriteOptions {
  assumes: Assumptions;
  /** The language of the helpers' names and comments. */
  locale: Locale;
  warn(code: ProblemCode, at: Span, message: Message, hint?: Message): void;
}

export interface Written {
  text: string;
  hasHelpers: boolean;
}

/** What runs an export's files. */
export interface Interpreter {
  /** To try in turn. None means the Node that runs Quinteto. */
  commands?: readonly string[];
  /** Arguments with which a command succeeds only if it is the real thing, and new enough. */
  probe?: readonly string[];
  /** Arguments that go before the file. */
  flags: readonly string[];
  /** An extension under which a file means the same in any folder. */
  extension: string;
}

/** A language that is written and never read. */
export interface Export extends Pick<
  Language,
  'title' | 'semantics' | 'profile' | 'originalProfile'
> {
  interpreter: Interpreter;
  /** Whether a file of this name and text would be loaded in place of a module that it needs. */
  hidesModule?(fileName: string, text: string): boolean;
  /** Every expression of the program has its type, and `semantics` is still the source's. */
  write(program: Program, options: WriteOptions): Written;
}

export type Target = Language | Export;

export const isExport = (target: Target): target is Export => 'write' in target;
