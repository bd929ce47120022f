import type { Bilingual } from '../diagnostics/bilingual.js';
import type { Language } from '../languages/language.js';
import type { ProblemCode } from '../model/codes.js';
import type { Problem } from '../model/problem.js';
import type { Subject } from './subject.js';

export interface Rule {
  code: ProblemCode;
  /** Off unless selected. */
  optional?: boolean;
  /** What it finds does no harm to a run, so `run` does not show it. */
  isTidiness?: boolean;
  /** Some of its findings come with a safe fix. */
  fixable?: boolean;
  /** `quinteto explain` and docs/rules.md are made of this. */
  doc: {
    what: Bilingual;
    why: Bilingual;
    language: Language['id'];
    /** A whole program that the rule reports, and the same one fixed. */
    example: Bilingual;
    instead: Bilingual;
  };
  check(subject: Subject): Iterable<Omit<Problem, 'code' | 'severity'>>;
}
