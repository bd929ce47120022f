import type { Locale } from '../../src/diagnostics/catalogue.js';
import type { TargetId } from '../../src/exports/registry.js';
import type { LanguageId } from '../../src/languages/registry.js';
import type { Edit } from '../../src/model/problem.js';
import type { Watched } from '../../src/runtime/trace.js';
import type { TranslationOptions } from './storage/program.js';

// What the page and its workers say to each other.

export interface Text {
  source: string;
  language: LanguageId;
  locale: Locale;
}

/** The id of a control that a hint names. */
export type Control = 'max-array' | 'max-depth' | 'edition' | 'help';

export interface Finding {
  start: number;
  end: number;
  severity: 'error' | 'warning';
  code: string;
  message: string;
  hint?: string;
  control?: Control;
  /** It stopped a run or a translation, but the program's list of problems has it already. */
  isListed?: boolean;
  /** A line for each call that led to a run-time error. */
  calls?: string[];
  fix?: Edit & { title: string };
}

export interface Rewritten {
  text?: string;
  findings: Finding[];
}

export type ToolRequest = Text &
  (
    | { tool: 'lint' }
    | { tool: 'format' }
    | { tool: 'translate'; to: TargetId; input?: string; options: TranslationOptions }
  );

/** A run waits after each report, until it is told to go on. */
export type RunRequest =
  | ({ tool: 'run'; stepping: boolean } & Text)
  | { tool: 'resume'; stepping: boolean; line?: string };

export type RunReport = { output: string } & (
  | { state: 'running' | 'reading' }
  | {
      state: 'paused';
      offset: number;
      inFunction?: string;
      outcome?: boolean;
      variables: Watched[];
    }
  | { state: 'ended'; finding?: Finding }
);
