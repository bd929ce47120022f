import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { localize, say } from '../../diagnostics/catalogue.js';
import { Failure, usage } from '../../files/failure.js';
import { onDisk, readable } from '../../files/file-names.js';
import { STDIN } from '../../files/source-file.js';
import { writeError } from '../../files/streams.js';
import type { Settings } from '../../grading/settings.js';
import type { Case } from '../../grading/verdict.js';
import { languageOfPath, type LanguageId } from '../../languages/registry.js';
import type { MessageArgument } from '../../model/problem.js';
import { eachPath } from '../find-sources.js';
import type { Reporter } from '../reporter.js';
import { casesBeside, casesIn, isCaseFile, isMacShadow } from './case-files.js';
import { inNaturalOrder } from './natural-order.js';

export interface Submission {
  path: string;
  cases: readonly Case[];
}

const NAMES_LISTED = 5;

function listed(paths: readonly string[]): { count: number; names: MessageArgument } {
  const first = paths.slice(0, NAMES_LISTED).map(readable).join(', ');
  const more = paths.length - NAMES_LISTED;
  return { count: paths.length, names: more > 0 ? say('andMore', { first, more }) : first };
}

function showLayout(failure: Failure, reporter: Reporter): [] {
  reporter.failure(failure);
  writeError(`${localize(say('caseLayout'), reporter.locale)}\n`);
  return [];
}

/** Ignore files are not heeded: a line in a student's `.gitignore` must not hide the student. */
async function programsIn(paths: string[], from: LanguageId | undefined, reporter: Reporter) {
  const programs: string[] = [];
  const others: string[] = [];
  const onOther = (path: string) => {
    if (!isCaseFile(path) && !basename(path).startsWith('.')) others.push(path);
  };
  const search = { paths: paths.length > 0 ? paths : ['.'], from, takeAll: true, onOther };
  await eachPath(search, reporter, (path, folder) => {
    if (folder === undefined && path !== STDIN && !existsSync(onDisk(path)))
      throw new Failure('io', say('cannotRead', { reason: say('noSuchFile') }), readable(path));
    // A shell's `*` names the cases too.
    if (!isCaseFile(path) && !isMacShadow(path)) programs.push(path);
  });
  return { programs: inNaturalOrder(programs, readable), others };
}

/** Each program with its cases, all read before any is run, so that a mistake in the set-up shows at once. */
export async function findSubmissions(
  paths: string[],
  { cases: folder, from }: { cases?: string; from?: LanguageId },
  settings: Settings,
  reporter: Reporter,
): Promise<Submission[]> {
  const shared = folder === undefined ? undefined : casesIn(folder, settings, reporter);
  if (shared?.length === 0)
    return showLayout(new Failure('usage', say('noCasesIn'), folder), reporter);
  const { programs, others } = await programsIn(paths, from, reporter);
  if (shared) {
    if (others.length > 0) reporter.note(say('notPrograms', listed(others)));
    if (programs.length === 0 && reporter.failures.size === 0) throw usage(say('nothingToTest'));
    return programs.map((path) => ({ path, cases: shared }));
  }

  const all: Submission[] = [];
  for (const path of programs)
    await reporter.carryingOn(
      path,
      async () => void all.push({ path, cases: casesBeside(path, settings) }),
    );
  const tested = all.filter(({ cases }) => cases.length > 0);
  if (tested.length === 0 && reporter.failures.size === 0)
    return showLayout(usage(say('noCases')), reporter);
  const untested = all.filter(
    ({ path, cases }) => cases.length === 0 && (from ?? languageOfPath(path)),
  );
  if (untested.length > 0)
    reporter.note(say('withoutCases', listed(untested.map(({ path }) => path))));
  return tested;
}
