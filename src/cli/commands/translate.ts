import { basename } from 'node:path';
import { say } from '../../diagnostics/catalogue.js';
import { isExport } from '../../exports/export.js';
import { loadTarget, type TargetId } from '../../exports/registry.js';
import { usage } from '../../files/failure.js';
import { layoutFor } from '../../files/prettier-config.js';
import { readSource, readText, STDIN } from '../../files/source-file.js';
import { isTerminal, writeOut } from '../../files/streams.js';
import { isSameFile, writeAtomically } from '../../files/write-file.js';
import type { LanguageId } from '../../languages/registry.js';
import type { Message } from '../../model/problem.js';
import type { TranslateSettings } from '../../translate/context.js';
import { translateSource } from '../../translate/translate.js';
import { verify } from '../../translate/verify.js';
import { ConsoleHost } from '../console-host.js';
import { ExportRunner } from '../export-runner.js';
import { warnOfRedirection } from '../powershell.js';
import { withQuickCompiles } from '../quick-compiles.js';
import { prompting, replayable, type OpenInput } from '../replayed-input.js';
import type { Reporter } from '../reporter.js';
import { extensionOf } from '../targets.js';
import { runFile } from './run.js';

export interface TranslateFlags extends Omit<TranslateSettings, 'locale'> {
  from?: LanguageId;
  to: TargetId;
  output?: string;
  run?: boolean;
  verify?: boolean;
  maxSteps?: number;
}

/** What is done otherwise for a file that goes to a folder with others. */
export interface Batch {
  /** The text of `--input`, which is read once for all. */
  input?: string;
  openInput?: OpenInput;
  save(path: string, bytes: Uint8Array): void;
  verified: Message;
}

export async function translate(
  path: string,
  flags: TranslateFlags,
  reporter: Reporter,
  batch?: Batch,
): Promise<void> {
  // As a path, /dev/stdout would lead to the file that the shell redirected it to, and replace that.
  const output = flags.output === '-' || flags.output === '/dev/stdout' ? undefined : flags.output;
  const target = await loadTarget(flags.to);
  if (flags.edition === 'original' && !target.originalProfile)
    throw usage(say('noOriginalEdition', { language: target.title }));
  if (path === STDIN && flags.input === STDIN) throw usage(say('stdinTwice'));
  if (
    output &&
    [path, flags.input].some((source) => source && source !== STDIN && isSameFile(source, output))
  )
    throw usage(say('overwritesSource', { path: output }));

  const file = await readSource(path, flags.from);
  const input =
    batch?.input ?? (flags.input === undefined ? undefined : readText(flags.input).text);
  const name = output ?? `translation${extensionOf(flags.to)}`;
  const layout = output ? await layoutFor(output) : undefined;
  const { text, problems, hasHelpers } = withQuickCompiles(file.text, () =>
    translateSource(file.text, file.language, target, {
      ...flags,
      input,
      layout,
      locale: reporter.locale,
    }),
  );
  await reporter.problems(problems, file);
  if (text === undefined) return;

  const translation = isExport(target)
    ? new ExportRunner(target, text)
    : { ...file, path: output ?? `<${name}>`, text, language: target };
  const openInput = batch?.openInput ?? replayable(input);
  if (flags.verify) {
    const problem = await verify(file, translation, {
      ...flags,
      warnings: problems,
      openInput: prompting(openInput, file.path, reporter),
    });
    if (problem) await reporter.problems([problem], file);
    else reporter.note(batch?.verified ?? say('verified'));
    if (problem?.severity === 'error') return;
  }
  if (output && isExport(target) && target.hidesModule?.(basename(output), text))
    reporter.warn('module-name', output, say('hidesModule', { language: target.title }));
  if (output) (batch?.save ?? writeAtomically)(output, Buffer.from(text));
  else if (!flags.run) {
    warnOfRedirection(text, '-o', reporter);
    writeOut(text);
  }
  if (hasHelpers && !flags.style && !flags.run && !batch && isTerminal(2))
    reporter.note(say('tryPlainStyle'));
  if (!flags.run) return;
  if (translation instanceof ExportRunner) await translation.run(input, reporter);
  else await runFile(translation, flags, reporter, new ConsoleHost(openInput()));
}
