import { localize, say, type Locale } from '../../diagnostics/catalogue.js';
import { printable } from '../../diagnostics/code-frame.js';
import { toDiagnostics, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Difference } from '../comparing/difference.js';
import type { Case, Status, Verdict } from '../verdict.js';

export interface CaseResult {
  case: Case;
  status: Status;
  difference?: Difference;
  passesWith?: Verdict['passesWith'];
  diagnostics?: Diagnostic[];
}

export interface ProgramResult {
  /** As it is shown. */
  path: string;
  /** Kept only if a diagnostic points into it. */
  text: string;
  results: CaseResult[];
  student?: string;
  exercise?: string;
  /** What was found in place of a program, or which of several was taken. */
  remark?: string;
  /** Files that were not marked might have done better. */
  hasLeftovers?: boolean;
}

/** What a report is made from. */
export interface Grades {
  programs: ProgramResult[];
  /** The names of the cases that all share. Without them, each program has one case of its own. */
  caseNames?: string[];
  /** Where there are several, each with cases of its own. */
  exercises?: string[];
  locale: Locale;
}

export function resultOf(
  { path, text }: { path: string; text: string },
  cases: readonly Case[],
  verdicts: readonly Verdict[],
  locale: Locale,
): ProgramResult {
  const results = verdicts.map(({ status, difference, passesWith, problems }, at) => ({
    case: cases[at]!,
    status,
    difference,
    passesWith,
    diagnostics: problems && toDiagnostics(problems, text, locale),
  }));
  return { path, text: results.some(({ diagnostics }) => diagnostics) ? text : '', results };
}

export const failuresOf = ({ results }: ProgramResult): CaseResult[] =>
  results.filter(({ status }) => status !== 'passed');

export const scoreOf = (program: ProgramResult): number =>
  program.results.length - failuresOf(program).length;

const STATUS_WORDS = {
  passed: say('statusPassed'),
  wrong: say('statusWrong'),
  error: say('statusError'),
  limit: say('statusLimit'),
  invalid: say('statusInvalid'),
  missing: say('statusMissing'),
};

export const statusWord = (status: Status, locale: Locale): string =>
  localize(STATUS_WORDS[status], locale);

/** A user's text can neither drive the terminal nor turn the rest of its line around. */
export const harmless = (text: string): string =>
  printable(text).replace(/[\p{Bidi_Control}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

/** Whether it is about the whole file, and has no place in it. */
export const isPlaceless = ({ endLine, endColumn }: Diagnostic): boolean =>
  endLine === 1 && endColumn === 1;

export const titleOf = ({ student, exercise, path }: ProgramResult): string =>
  student === undefined ? path : exercise === undefined ? student : `${student}, ${exercise}`;
