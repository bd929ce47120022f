import { dirname, resolve } from 'node:path';
import { localize, say } from '../../diagnostics/catalogue.js';
import { renderDiagnostics } from '../../diagnostics/code-frame.js';
import { toDiagnostics } from '../../diagnostics/diagnostic.js';
import { PROGRAM_PROBLEM, usage } from '../../files/failure.js';
import { perFolder } from '../../files/folders.js';
import {
  configurationIn,
  readConfiguration,
  reasonOf,
  settingsFrom,
} from '../../files/lint-config.js';
import { STDIN, type SourceFile } from '../../files/source-file.js';
import { writeError, writeOut } from '../../files/streams.js';
import { writeAtomically } from '../../files/write-file.js';
import type { LanguageId } from '../../languages/registry.js';
import { mistakeIn, type Configuration } from '../../lint/configuration.js';
import { encode } from '../../syntax/encoding.js';
import { advisedLint } from '../advised-lint.js';
import { eachSource } from '../find-sources.js';
import { paletteFor, type Reporter } from '../reporter.js';
import { findingOf, REPORTS, type Finding } from '../reports.js';

export interface LintFlags extends Configuration {
  from?: LanguageId;
  fix?: boolean;
  format?: 'pretty' | keyof typeof REPORTS;
  config?: string;
  skipBinary?: boolean;
}

export async function lint(
  paths: string[],
  { from, fix, format = 'pretty', config, skipBinary, ...chosen }: LintFlags,
  reporter: Reporter,
  version: string,
): Promise<void> {
  const mistake = mistakeIn(chosen);
  if (mistake) throw usage(reasonOf(mistake));
  // The fixed program then takes standard output.
  const fixesStdin = fix && (paths.includes(STDIN) || (paths.length === 0 && from));
  if (fixesStdin && paths.length > 1) throw usage(say('fixStdinAlone'));
  const write = fixesStdin ? writeError : writeOut;
  let given: Configuration | undefined;
  const settingsIn = perFolder((folder) =>
    settingsFrom([given ?? configurationIn(folder), chosen]),
  );

  const { locale } = reporter;
  const all: Finding[] = [];
  const counts = { files: 0, findings: 0, fixable: 0, fixed: 0 };
  async function lintFile(file: SourceFile, location?: string): Promise<void> {
    const settings = await settingsIn(location ? dirname(resolve(location)) : process.cwd());
    const { text, fixed, problems } = await advisedLint(file, settings, fix);
    if (fix && !location) writeOut(text);
    else if (fixed > 0) writeAtomically(location!, encode(text, file.encoding));
    counts.files++;
    counts.fixed += fixed;
    counts.findings += problems.length;
    counts.fixable += problems.filter((problem) => problem.fix).length;
    if (problems.length === 0) return;
    reporter.raise(PROGRAM_PROBLEM);
    const diagnostics = toDiagnostics(problems, text, locale);
    if (format === 'pretty')
      write(
        renderDiagnostics(
          diagnostics,
          { path: file.path, text },
          locale,
          await paletteFor(fixesStdin ? 2 : 1),
        ),
      );
    else for (const diagnostic of diagnostics) all.push({ ...diagnostic, file: file.path });
  }
  await reporter.carryingOn(config, async () => {
    if (config !== undefined) given = readConfiguration(config);
    await eachSource({ paths, from, skipBinary }, reporter, lintFile);
  });

  if (format !== 'pretty') {
    const failures = [...reporter.failures.values()].map((it) => findingOf(it, locale));
    write(REPORTS[format]([...all, ...failures], version));
  }
  const summary = [
    say('lintSummary', counts),
    counts.fixed > 0 && say('fixedSummary', { count: counts.fixed }),
    !fix && counts.fixable > 0 && say('fixableSummary', { count: counts.fixable }),
  ];
  writeError(`${summary.flatMap((part) => (part ? [localize(part, locale)] : [])).join(' ')}\n`);
}
