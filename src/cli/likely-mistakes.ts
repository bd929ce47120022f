import { dirname, resolve } from 'node:path';
import { say } from '../diagnostics/catalogue.js';
import { Failure } from '../files/failure.js';
import { configurationIn, settingsFrom } from '../files/lint-config.js';
import { STDIN, type SourceFile } from '../files/source-file.js';
import type { Configuration } from '../lint/configuration.js';
import { DEFAULT_RULES } from '../lint/rules.js';
import { load } from '../runtime/load.js';
import { advisedLint } from './advised-lint.js';
import type { Reporter } from './reporter.js';

const MAX_SHOWN = 5;

/** A faulty configuration is for `lint` to report: it must not keep a program from running. */
function configurationFor(path: string): Configuration {
  try {
    return configurationIn(path === STDIN ? process.cwd() : dirname(resolve(path)));
  } catch (thrown) {
    if (thrown instanceof Failure) return {};
    throw thrown;
  }
}

/** Most students only run, so a run at a terminal first shows the warnings that are likely mistakes. */
export async function showLikelyMistakes(
  file: SourceFile,
  path: string,
  reporter: Reporter,
): Promise<void> {
  const { rules = DEFAULT_RULES } = await settingsFrom([configurationFor(path)]);
  const found = await advisedLint(file, { rules: rules.filter(({ isTidiness }) => !isTidiness) });
  // The run reports errors itself.
  const problems = found.problems.filter(({ severity }) => severity === 'warning');
  if (problems.length === 0 || !load(file.text, file.language).program) return;
  await reporter.problems(problems.slice(0, MAX_SHOWN), file);
  reporter.note(
    problems.length > MAX_SHOWN
      ? say('runningDespiteMore', { count: problems.length - MAX_SHOWN })
      : say('runningAnyway'),
  );
}
