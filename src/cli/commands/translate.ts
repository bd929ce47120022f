import { say } from '../../diagnostics/catalogue.js';
import { usage } from '../../files/failure.js';
import { layoutFor } from '../../files/prettier-config.js';
import { readSource, readText, STDIN } from '../../files/source-file.js';
import { writeOut } from '../../files/streams.js';
import { isSameFile, writeAtomically } from '../../files/write-file.js';
import { loadLanguage, REGISTRY, type LanguageId } from '../../languages/registry.js';
import { splitLines } from '../../runtime/input.js';
import type { TranslateSettings } from '../../translate/context.js';
import { translateSource } from '../../translate/translate.js';
import { verify } from '../../translate/verify.js';
import { ConsoleHost, InputLines } from '../console-host.js';
import { warnOfRedirection } from '../powershell.js';
import { withQuickCompiles } from '../quick-compiles.js';
import type { Reporter } from '../reporter.js';
import { runFile } from './run.js';

export interface TranslateFlags extends Omit<TranslateSettings, 'locale'> {
  from?: LanguageId;
  to: LanguageId;
  output?: string;
  run?: boolean;
  verify?: boolean;
  maxSteps?: number;
}

/** Each run of the check, and then `--run`, reads the same input from its first line. */
function replayable(given: string | undefined): () => Pick<InputLines, 'next'> {
  const lines: (string | undefined)[] = given === undefined ? [] : splitLines(given);
  const live = given === undefined ? new InputLines() : undefined;
  return () => {
    let at = 0;
    return {
      next: (beforeWaiting) =>
        at < lines.length ? lines[at++] : (lines[at++] = live?.next(beforeWaiting)),
    };
  };
}

export async function translate(
  path: string,
  flags: TranslateFlags,
  reporter: Reporter,
): Promise<void> {
  // As a path, /dev/stdout would lead to the file that the shell redirected it to, and replace that.
  const output = flags.output === '-' || flags.output === '/dev/stdout' ? undefined : flags.output;
  const target = await loadLanguage(flags.to);
  if (flags.edition === 'original' && !target.originalProfile)
    throw usage(say('noOriginalEdition', { language: target.title }));
  if (path === STDIN && flags.input === STDIN) throw usage(say('stdinTwice'));
  if (
    output &&
    [path, flags.input].some((source) => source && source !== STDIN && isSameFile(source, output))
  )
    throw usage(say('overwritesSource', { path: output }));

  const file = await readSource(path, flags.from);
  const input = flags.input === undefined ? undefined : readText(flags.input).text;
  const name = output ?? `translation${REGISTRY[flags.to].extensions[0]}`;
  const layout = output ? await layoutFor(output) : undefined;
  const { text, problems } = withQuickCompiles(file.text, () =>
    translateSource(file.text, file.language, target, {
      ...flags,
      input,
      layout,
      locale: reporter.locale,
    }),
  );
  await reporter.problems(problems, file);
  if (text === undefined) return;

  const translation = { ...file, path: output ?? `<${name}>`, text, language: target };
  const openInput = replayable(input);
  if (flags.verify) {
    const problem = verify(file, translation, {
      ...flags,
      warnings: problems,
      openInput: () => openInput().next,
    });
    if (problem) await reporter.problems([problem], file);
    else reporter.note(say('verified'));
    if (problem?.severity === 'error') return;
  }
  if (output) writeAtomically(output, Buffer.from(text));
  else if (!flags.run) {
    warnOfRedirection(text, '-o', reporter);
    writeOut(text);
  }
  if (flags.run) await runFile(translation, flags, reporter, new ConsoleHost(openInput()));
}
