import { say } from '../diagnostics/catalogue.js';
import { withinMemory } from '../diagnostics/raise.js';
import { LANGUAGES } from '../languages/all.js';
import type { Language } from '../languages/language.js';
import { LANGUAGE_IDS, type LanguageId } from '../languages/registry.js';
import type { Program } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import { translateProgram } from './translate.js';

/** The lint reports a program's own faults already, and a lost comment changes no output. */
const NOT_ABOUT_OUTPUT = [
  'undefined-name',
  'invalid-name',
  'argument-count',
  'redeclared',
  'type-mismatch',
  'unassigned',
  'comments-dropped',
];

/** The command line loads it as a bundle of its own, so only plain data goes in and out. */
export const portabilityCheck =
  (targets: readonly LanguageId[] = LANGUAGE_IDS) =>
  (program: Program, language: Language): Problem[] =>
    targets
      .filter((id) => id !== language.id)
      .flatMap((id) =>
        withinMemory(() => translateProgram(program, language, LANGUAGES[id]))
          .problems.filter(({ code }) => !NOT_ABOUT_OUTPUT.includes(code))
          .map((problem) => ({
            ...problem,
            message: say('notPortable', {
              language: LANGUAGES[id].title,
              code: problem.code,
              reason: problem.message,
            }),
          })),
      );
