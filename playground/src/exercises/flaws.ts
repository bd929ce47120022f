import { localize } from '../../../src/diagnostics/catalogue.js';
import { checkCases } from '../../../src/grading/cases/check-cases.js';
import { casesOf, type Exercise } from '../../../src/grading/cases/exercise.js';
import { FileProblem } from '../../../src/grading/file-problem.js';
import { currentLocale, word } from '../strings.js';

/** With an `error`, its marks would mean nothing, so it is neither handed out nor used. */
export function flawsOf(exercise: Exercise): { error?: string; warning?: string } {
  const cases = casesOf(exercise).map((it) => ({ ...it, path: it.name }));
  if (cases.length === 0) return { error: word('needsCase') };
  const empty = cases.find(({ input, expected }) => (input + expected).trim() === '');
  const silent = cases.filter(({ expected }) => expected.trim() === '');
  if (empty || silent.length === cases.length)
    return { error: word('needsOutput', (empty ?? silent[0]!).name) };
  try {
    const warning = checkCases(cases, {});
    if (warning) return { warning: word('takeNote', localize(warning, currentLocale())) };
    return { warning: silent[0] && word('expectsNothing', silent[0].name) };
  } catch (thrown) {
    if (!(thrown instanceof FileProblem)) throw thrown;
    return { error: word('nothingToCompare', thrown.path, word('compareLines')) };
  }
}
