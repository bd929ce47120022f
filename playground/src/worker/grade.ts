import { grade, verdictOnStopped } from '../../../src/grading/grade.js';
import { withDefaults } from '../../../src/grading/settings.js';
import type { Verdict } from '../../../src/grading/verdict.js';
import { LANGUAGES } from '../../../src/languages/all.js';
import { LIMITS } from '../../../src/model/limits.js';
import type { GradeRequest } from '../protocol.js';

const SETTINGS = { ...withDefaults({}), maxElements: LIMITS.heldElements };
const MS_TO_FIND_LINE = 300;

/** As `quinteto test` does. A worker cannot interrupt itself, so the page keeps the time. */
export function gradeCase({ source, language, case: it, wasStopped }: GradeRequest): Verdict {
  if (!wasStopped)
    return grade(source, LANGUAGES[language], [it], SETTINGS, (_, work) => work(() => true))[0]!;
  const end = Date.now() + MS_TO_FIND_LINE;
  return verdictOnStopped(source, LANGUAGES[language], it, SETTINGS, () => Date.now() < end);
}
