import type { SourceFile } from '../files/source-file.js';
import { fixSource, lintSource, type LintSettings } from '../lint/lint.js';
import type { Advisers } from '../lint/subject.js';
import type { Problem } from '../model/problem.js';
import { withQuickCompiles } from './quick-compiles.js';

let advisers: Advisers | undefined;

/** Lints a file. The corrections are loaded only once some file has a finding. */
export async function advisedLint(
  { text, language }: SourceFile,
  settings: LintSettings,
  fix = false,
): Promise<{ text: string; fixed: number; problems: Problem[] }> {
  if (!advisers) {
    const { problems } = withQuickCompiles(text, () => lintSource(text, language, settings));
    if (problems.length === 0) return { text, fixed: 0, problems };
    ({ advisers } = await import('../lint/with-advice.js'));
  }
  const advised = { ...settings, advisers };
  return withQuickCompiles(text, () =>
    fix
      ? fixSource(text, language, advised)
      : { text, fixed: 0, problems: lintSource(text, language, advised).problems },
  );
}
