import type { Bilingual } from '../diagnostics/bilingual.js';
import type { LanguageId } from '../languages/language.js';
import type { ProblemCode } from '../model/codes.js';

/** A program and what is done with it: it is run, unless `to` or `lint` says otherwise. */
export interface ProgramExample {
  language: LanguageId;
  source: Bilingual;
  input?: Bilingual;
  lint?: boolean;
  maxSteps?: number;
  to?: LanguageId;
  edition?: 'original';
  /** The input is given with `--input`, to be built in. */
  buildsInputIn?: boolean;
  verify?: boolean;
}

/** For what no program causes. */
export interface CommandExample {
  command: string;
}

export interface Explanation {
  code: ProblemCode;
  /** One sentence, which is also its line in the list. */
  what: Bilingual;
  remedy: Bilingual;
  example: ProgramExample | CommandExample | { situation: Bilingual };
  /** What changes in the example to fix it. */
  instead?: Partial<ProgramExample> | CommandExample;
}
