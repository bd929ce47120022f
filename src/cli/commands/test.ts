import { extname } from 'node:path';
import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import { Failure, PROGRAM_PROBLEM, usage } from '../../files/failure.js';
import { identityOf, isSpecial } from '../../files/file-kinds.js';
import { readable } from '../../files/file-names.js';
import { readSource, STDIN } from '../../files/source-file.js';
import { widthOfStream, writeOut } from '../../files/streams.js';
import { writeAtomically } from '../../files/write-file.js';
import { withDefaults, type Settings } from '../../grading/settings.js';
import type { Verdict } from '../../grading/verdict.js';
import { languageOfPath, type LanguageId } from '../../languages/registry.js';
import { NOWHERE } from '../../model/span.js';
import { isCaseFile } from '../grading/case-files.js';
import { csvReport } from '../grading/csv-report.js';
import { findSubmissions, type Submission } from '../grading/find-submissions.js';
import { IsolatedGrader } from '../grading/isolated-grader.js';
import { jsonReport } from '../grading/json-report.js';
import { junitReport } from '../grading/junit-report.js';
import { prettyReport } from '../grading/pretty-report.js';
import { Progress } from '../grading/progress.js';
import { failuresOf, resultOf, type Grades, type ProgramResult } from '../grading/results.js';
import { warnOfRedirection } from '../powershell.js';
import { paletteFor, type Reporter } from '../reporter.js';
import { withCleanUp } from '../signals.js';

const REPORTS = { pretty: prettyReport, json: jsonReport, csv: csvReport, junit: junitReport };
type Format = keyof typeof REPORTS;

const FORMAT_OF_EXTENSION: Record<string, Format> = {
  '.json': 'json',
  '.csv': 'csv',
  '.xml': 'junit',
};

export interface TestFlags extends Partial<Settings> {
  from?: LanguageId;
  cases?: string;
  format?: Format;
  output?: string;
}

async function gradeAll(
  submissions: readonly Submission[],
  settings: Settings,
  from: LanguageId | undefined,
  { locale }: Reporter,
): Promise<ProgramResult[]> {
  const grader = new IsolatedGrader(settings);
  async function grade({ path, cases }: Submission): Promise<ProgramResult> {
    try {
      if (path !== STDIN && isSpecial(path)) throw new Failure('io', say('notAFile'));
      const file = await readSource(path, from);
      return resultOf(file, cases, await grader.grade(file, cases), locale);
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
      const verdict: Verdict = {
        status: 'invalid',
        problems: [error(thrown.code, NOWHERE, thrown.reason)],
      };
      return resultOf(
        { path: readable(path), text: '' },
        cases,
        cases.map(() => verdict),
        locale,
      );
    }
  }

  const progress = new Progress(submissions.length, locale);
  const programs: ProgramResult[] = [];
  const work = async () => {
    for (const submission of submissions) {
      progress.show(programs.length + 1, readable(submission.path));
      programs.push(await grade(submission));
    }
    return programs;
  };
  return withCleanUp(work, () => {
    grader.stop();
    progress.clear();
  });
}

async function print(grades: Grades, format: Format, reporter: Reporter): Promise<void> {
  if (format === 'pretty')
    return writeOut(prettyReport(grades, widthOfStream(1), await paletteFor(1)));
  const report = REPORTS[format](grades);
  warnOfRedirection(report, '-o', reporter);
  writeOut(report);
}

export async function test(paths: string[], flags: TestFlags, reporter: Reporter): Promise<void> {
  const output = flags.output === '-' || flags.output === '/dev/stdout' ? undefined : flags.output;
  const extension = extname(output ?? '').toLowerCase();
  const format = flags.format ?? FORMAT_OF_EXTENSION[extension] ?? 'pretty';
  if (flags.tolerance !== undefined && flags.compare !== 'numbers')
    throw usage(say('toleranceAlone'));
  if (/^\.(xlsx?|ods)$/.test(extension)) throw usage(say('useCsv'));
  const settings = withDefaults(flags);
  const submissions = await findSubmissions(paths, flags, settings, reporter);
  if (submissions.length === 0) return;
  if (
    output &&
    (languageOfPath(output) ||
      isCaseFile(output) ||
      submissions.some(({ path }) => identityOf(path) === (identityOf(output) ?? output)))
  )
    throw usage(say('reportOverwrites', { path: output }));

  const programs = await gradeAll(submissions, settings, flags.from, reporter);
  if (programs.some((program) => failuresOf(program).length > 0)) reporter.raise(PROGRAM_PROBLEM);
  const shared = flags.cases === undefined ? undefined : submissions[0]!.cases;
  const grades = { programs, caseNames: shared?.map(({ name }) => name), locale: reporter.locale };
  await print(grades, output ? 'pretty' : format, reporter);
  if (!output) return;
  writeAtomically(output, Buffer.from(REPORTS[format](grades)));
  reporter.note(say('reportSaved', { path: output }));
}
