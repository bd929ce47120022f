import { extname } from 'node:path';
import { localize, say } from '../../diagnostics/catalogue.js';
import { failureOf, PROGRAM_PROBLEM, usage } from '../../files/failure.js';
import { identityOf } from '../../files/file-kinds.js';
import { isInside, isSamePath } from '../../files/paths.js';
import { widthOfStream, writeError, writeOut } from '../../files/streams.js';
import { writeAtomically } from '../../files/write-file.js';
import { isCaseFile } from '../../grading/cases/find-cases.js';
import { mark, submissionsOf, type Grader, type Submission } from '../../grading/marking.js';
import { csvReport } from '../../grading/reports/csv-report.js';
import { jsonReport } from '../../grading/reports/json-report.js';
import { junitReport } from '../../grading/reports/junit-report.js';
import { prettyReport } from '../../grading/reports/pretty-report.js';
import { failuresOf, type Grades, type ProgramResult } from '../../grading/reports/results.js';
import { sheetOf } from '../../grading/reports/sheet.js';
import { comparesNumbers, ruleOf, withDefaults, type Choices } from '../../grading/settings.js';
import { isArchive } from '../../grading/submissions/archive.js';
import type { LanguageId } from '../../languages/language.js';
import { languageOfPath } from '../../languages/registry.js';
import { programSubmissions, selfTests, studentsAt } from '../grading/find-submissions.js';
import { findTasks, type TaskFlags } from '../grading/find-tasks.js';
import { IsolatedGrader } from '../grading/isolated-grader.js';
import { Progress } from '../grading/progress.js';
import { warnOfRedirection } from '../powershell.js';
import type { Reporter } from '../reporter.js';
import { paletteFor } from '../reporter.js';
import { withCleanUp } from '../signals.js';

const REPORTS = { pretty: prettyReport, json: jsonReport, csv: csvReport, junit: junitReport };
type Format = keyof typeof REPORTS;

const FORMAT_OF_EXTENSION: Record<string, Format> = {
  '.json': 'json',
  '.csv': 'csv',
  '.xml': 'junit',
};

export interface TestFlags extends Choices, TaskFlags {
  from?: LanguageId;
  class?: boolean;
  worksheet?: string;
  format?: Format;
  output?: string;
}

function checkFlags(flags: TestFlags, output: string | undefined): void {
  const hasCases = (flags.cases ?? flags.exercises) !== undefined;
  if (flags.class && !hasCases) throw usage(say('needsCases', { flag: '--class' }));
  if (flags.reference !== undefined && !hasCases)
    throw usage(say('needsCases', { flag: '--reference' }));
  if (flags.worksheet !== undefined && !flags.class) throw usage(say('worksheetNeedsClass'));
  if (!output) return;
  if (/\.(xlsx?|ods)$/i.test(output)) throw usage(say('useCsv'));
  if (languageOfPath(output) || isCaseFile(output) || isArchive({ name: output }))
    throw usage(say('reportOverwrites', { path: output }));
}

/** Among the files that are read, only one that is named like a report may be an earlier one. */
function overwrites(
  output: string,
  searched: readonly string[],
  named: readonly string[],
): boolean {
  const identity = identityOf(output);
  if ([...named, ...searched].some((path) => identityOf(path) === (identity ?? output)))
    return true;
  const isReport = extname(output).toLowerCase() in FORMAT_OF_EXTENSION;
  return identity !== undefined && !isReport && searched.some((path) => isInside(path, output));
}

async function markAll(
  submissions: Iterable<Submission>,
  total: number,
  grader: Grader,
  { locale }: Reporter,
): Promise<ProgramResult[]> {
  const progress = new Progress(total, locale);
  const programs: ProgramResult[] = [];
  const work = async () => {
    for (const submission of submissions) {
      progress.show(programs.length + 1, submission.student ?? submission.path);
      programs.push(await mark(submission, grader, locale));
    }
    return programs;
  };
  return withCleanUp(work, () => progress.clear());
}

async function print(grades: Grades, format: Format, reporter: Reporter): Promise<void> {
  if (format === 'pretty')
    return writeOut(prettyReport(grades, widthOfStream(1), await paletteFor(1)));
  const report = REPORTS[format](grades);
  warnOfRedirection(report, '-o', reporter);
  writeOut(report);
}

async function testWith(
  grader: Grader,
  paths: string[],
  flags: TestFlags,
  reporter: Reporter,
): Promise<void> {
  const output = flags.output === '-' || flags.output === '/dev/stdout' ? undefined : flags.output;
  const format =
    flags.format ?? FORMAT_OF_EXTENSION[extname(output ?? '').toLowerCase()] ?? 'pretty';
  checkFlags(flags, output);
  const settings = withDefaults(flags);
  const tasks =
    (flags.cases ?? flags.exercises) === undefined
      ? undefined
      : await findTasks(flags, settings, grader, reporter);
  const rules = (tasks?.flatMap(({ cases }) => cases) ?? [undefined]).map((it) =>
    ruleOf(settings.rule, it?.rule),
  );
  if (flags.tolerance !== undefined && !rules.some(comparesNumbers))
    throw usage(say('toleranceAlone'));
  const worksheet =
    flags.worksheet === undefined
      ? undefined
      : new (await import('../grading/worksheet.js')).Worksheet(flags.worksheet);

  const own = [flags.cases, flags.exercises, flags.reference, flags.worksheet].filter(
    (it) => it !== undefined,
  );
  const roots = paths.length > 0 ? paths : ['.'];
  const apart = own.filter(
    (it) => !roots.some((root) => isSamePath(it, root) || isInside(it, root)),
  );
  const search = {
    paths: roots,
    from: flags.from,
    isTeachers: (path: string) => apart.some((it) => isSamePath(it, path) || isInside(it, path)),
  };
  const students = flags.class ? studentsAt(search, tasks!, reporter) : [];
  const programs = flags.class
    ? []
    : tasks
      ? await programSubmissions(search, tasks, reporter)
      : await selfTests(search, settings, reporter);
  if (students.length + programs.length === 0) return;
  const handedIn = students.flatMap(({ entries }) => entries);
  if (
    output &&
    overwrites(output, [...apart, ...[...programs, ...handedIn].map(({ path }) => path)], own)
  )
    throw usage(say('reportOverwrites', { path: output }));

  /** One student's files at a time are in memory. */
  function* submissions(): Generator<Submission> {
    yield* programs;
    for (const student of students) yield* submissionsOf(student, tasks!, flags.from);
  }
  const total = programs.length + students.length * (tasks?.length ?? 0);
  const grades: Grades = {
    programs: await markAll(submissions(), total, grader, reporter),
    caseNames: flags.cases === undefined ? undefined : tasks![0]!.cases.map(({ name }) => name),
    exercises: flags.exercises === undefined ? undefined : tasks!.map(({ exercise }) => exercise!),
    locale: reporter.locale,
  };
  if (grades.programs.some((program) => failuresOf(program).length > 0))
    reporter.raise(PROGRAM_PROBLEM);
  await print(grades, output ? 'pretty' : format, reporter);
  if (output) {
    writeAtomically(output, Buffer.from(REPORTS[format](grades)));
    reporter.note(say('reportSaved', { path: output }));
  }
  worksheet?.save(students, sheetOf(grades).rows, reporter);
}

export async function test(paths: string[], flags: TestFlags, reporter: Reporter): Promise<void> {
  const grader = new IsolatedGrader(withDefaults(flags));
  try {
    await withCleanUp(
      () => testWith(grader.grade, paths, flags, reporter),
      () => grader.stop(),
    );
  } catch (thrown) {
    const failure = failureOf(thrown);
    reporter.failure(failure);
    if (/^noCases/.test(failure.reason.key))
      writeError(`${localize(say('caseLayout'), reporter.locale)}\n`);
  }
}
