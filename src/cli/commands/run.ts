import { readSource, type SourceFile } from '../../files/source-file.js';
import { isTerminal } from '../../files/streams.js';
import type { LanguageId } from '../../languages/registry.js';
import { execute, type ExecuteOptions } from '../../runtime/execute.js';
import { load } from '../../runtime/load.js';
import { ConsoleHost, OutputClosed } from '../console-host.js';
import type { Reporter } from '../reporter.js';

export interface RunFlags extends Pick<ExecuteOptions, 'engine' | 'maxSteps' | 'decimals'> {
  from?: LanguageId;
  trace?: boolean;
  float32?: boolean;
  lint?: boolean;
}

export async function runFile(
  file: SourceFile,
  flags: RunFlags,
  reporter: Reporter,
  console = new ConsoleHost(),
): Promise<void> {
  const { program, problems } = load(file.text, file.language, flags);
  if (!program) return reporter.problems(problems, file);

  const tracing = flags.trace && (await import('../trace.js'));
  let problem;
  try {
    problem = tracing
      ? tracing.trace(program, file.text, flags, reporter.locale, console)
      : execute(program, console, flags);
    if (problem) console.makeWayForError();
  } catch (thrown) {
    if (thrown instanceof OutputClosed) return;
    console.makeWayForError();
    throw thrown;
  } finally {
    console.flush();
  }
  if (problem) await reporter.problems([problem], file);
}

export const run = async (path: string, flags: RunFlags, reporter: Reporter): Promise<void> =>
  reporter.carryingOn(path, async () => {
    const file = await readSource(path, flags.from);
    if (flags.lint !== false && isTerminal(1) && isTerminal(2))
      await (await import('../likely-mistakes.js')).showLikelyMistakes(file, path, reporter);
    await runFile(file, flags, reporter);
  });
