import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { lintSource } from '../../dist/lib/lint/lint.js';
import { advisers } from '../../dist/lib/lint/with-advice.js';

/** With hints and quick fixes. */
export const problemsOf = (source, language) =>
  lintSource(source, LANGUAGES[language], { advisers }).problems;

export const applied = (source, edit) => advisers.appliedAll(source, [edit]);

/** The program after taking the first quick fix until none is offered, and how many were taken. */
export function withFixes(source, language, wanted = () => true) {
  let [text, taken] = [source, 0];
  for (
    let edit;
    taken < 30 &&
    (edit = problemsOf(text, language)
      .filter(wanted)
      .find((it) => it.suggestion)?.suggestion);
    taken++
  )
    text = applied(text, edit);
  return { text, taken };
}
