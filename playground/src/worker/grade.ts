import { grade } from '../../../src/grading/grade.js';
import { withDefaults } from '../../../src/grading/settings.js';
import type { Verdict } from '../../../src/grading/verdict.js';
import { LANGUAGES } from '../../../src/languages/all.js';
import { LIMITS } from '../../../src/model/limits.js';
import type { GradeRequest } from '../protocol.js';

const SETTINGS = { ...withDefaults({}), maxElements: LIMITS.heldElements };

/** As `quinteto test` does. A worker cannot interrupt itself, so the page keeps the time. */
export const gradeCase = ({ source, language, case: it }: GradeRequest): Verdict =>
  grade(source, LANGUAGES[language], [it], SETTINGS, (_, work) => work(() => true))[0]!;
