import type { Locale } from '../../src/diagnostics/catalogue.js';
import type { TargetId } from '../../src/exports/registry.js';
import type { Case, Verdict } from '../../src/grading/verdict.js';
import type { LanguageId } from '../../src/languages/registry.js';
import type { Edit } from '../../src/model/problem.js';
import type {
  Motion,
  Reference,
  StepperState,
  VariableView,
} from '../../src/runtime/stepper/state.js';
import type { LineMap } from '../../src/translate/line-map/line-mapper.js';
import type { TranslationOptions } from './storage/program.js';

// What the page and its workers say to each other.

export interface Text {
  source: string;
  language: LanguageId;
  locale: Locale;
}

export interface Runnable extends Text {
  decimals?: number;
}

export type Side = 'source' | 'translation';

/** The id of a control that a hint names. */
export type Control = 'max-array' | 'max-depth' | 'edition' | 'style' | 'help';

export interface Finding {
  start: number;
  end: number;
  line: number;
  severity: 'error' | 'warning';
  code: string;
  message: string;
  hint?: string;
  control?: Control;
  /** The language that the whole program seems to be in. */
  language?: LanguageId;
  /** It stopped a run or a translation, but the program's list of problems has it already. */
  isListed?: boolean;
  /** A line for each call that led to a run-time error. */
  calls?: string[];
  fix?: Edit & { title: string };
}

export interface Rewritten {
  text?: string;
  findings: Finding[];
  lineMap?: LineMap;
}

export type ToolRequest = Text &
  (
    | { tool: 'lint' }
    | { tool: 'format' }
    | { tool: 'translate'; to: TargetId; input?: string; options: TranslationOptions }
  );

/** A run waits after each report, until it is told to go on. */
export type RunRequest = ({ tool: 'run' } & Runnable) | { tool: 'resume'; line?: string };

/** Where a run is that has long printed nothing. With `rounds`, the line is that of the loop which goes on. */
export interface Busy {
  line: number;
  rounds?: number;
}

export type RunReport = { output: string } & (
  { state: 'running'; busy?: Busy } | { state: 'reading' } | { state: 'ended'; finding?: Finding }
);

export interface DebugStart {
  program: Runnable;
  runsToBreakpoint?: boolean;
  /** All of its input, where that is known beforehand. */
  answers?: string[];
}

export type DebugCommand =
  | ({ do: 'start' } & DebugStart)
  | { do: 'move'; motion: Motion }
  | { do: 'answer'; lines: (string | undefined)[] }
  | { do: 'resume' | 'pause' | 'forgetAnswers' };

export interface DebugRequest {
  tool: 'debug';
  command: DebugCommand;
  breakpoints: number[];
}

export interface DebugReport {
  /** Absent if the program has errors, and so cannot start. */
  state?: Omit<StepperState, 'problem'>;
  finding?: Finding;
  /** Each has moved down to a line with code, if there is one. */
  breakpoints: number[];
}

export interface ElementsRequest {
  tool: 'elements';
  vector: Reference;
  start: number;
}

export interface GradeRequest {
  tool: 'grade';
  source: string;
  language: LanguageId;
  case: Case;
  /** It ran out of time, and only the line to blame is wanted. */
  wasStopped?: boolean;
}

export type Request = ToolRequest | RunRequest | DebugRequest | ElementsRequest | GradeRequest;
export type Reply = Rewritten | RunReport | DebugReport | VariableView[] | Verdict;
