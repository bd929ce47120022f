import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { say } from '../../diagnostics/catalogue.js';
import { Failure, usage } from '../../files/failure.js';
import { isSpecial } from '../../files/file-kinds.js';
import { namesIn, onDisk, readable } from '../../files/file-names.js';
import { perFolder } from '../../files/folders.js';
import { folded } from '../../files/paths.js';
import { readSource, STDIN } from '../../files/source-file.js';
import { checkCases } from '../../grading/cases/check-cases.js';
import type { FoundCase } from '../../grading/cases/find-cases.js';
import { isCaseFile } from '../../grading/cases/find-cases.js';
import { FileProblem } from '../../grading/file-problem.js';
import { listed } from '../../grading/listed.js';
import type { Submission, Task } from '../../grading/marking.js';
import { inNaturalOrder } from '../../grading/natural-order.js';
import type { Settings } from '../../grading/settings.js';
import { isArchive } from '../../grading/submissions/archive.js';
import { contentsOf, isFolder, textOf } from '../../grading/submissions/entry.js';
import { exerciseNamed } from '../../grading/submissions/exercise-names.js';
import { programsIn, type Candidate } from '../../grading/submissions/programs.js';
import {
  classFolderOf,
  isFromMoodle,
  studentsIn,
  type Student,
} from '../../grading/submissions/students.js';
import type { LanguageId } from '../../languages/language.js';
import { languageOfPath } from '../../languages/registry.js';
import { eachPath } from '../find-sources.js';
import { Reporter } from '../reporter.js';
import { entryAt, fileAt, namedEntry } from './disk-entries.js';

export interface Search {
  paths: string[];
  from?: LanguageId;
  /** The teacher's own files, which may lie among the students'. */
  isTeachers(path: string): boolean;
}

/** macOS leaves one of these beside each file in a zip or on a pen drive. */
const isMacShadow = (path: string): boolean => basename(path).startsWith('._');

async function candidateAt(path: string, from: LanguageId | undefined): Promise<Candidate> {
  const names = readable(path).split(/[/\\]/).reverse();
  try {
    if (path !== STDIN && isSpecial(path)) throw new Failure('io', say('notAFile'));
    const file = await readSource(path, from);
    return { path: file.path, names, text: file.text, language: file.language.id };
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    return {
      path: readable(path),
      names,
      text: '',
      problem: new FileProblem(thrown.code, thrown.reason, readable(path)),
    };
  }
}

/** Ignore files are not heeded: a line in a student's `.gitignore` must not hide the student. */
async function pathsIn({ paths, from, isTeachers }: Search, reporter: Reporter) {
  const programs: string[] = [];
  const others: string[] = [];
  const onOther = (path: string) => {
    if (!isCaseFile(path) && !basename(path).startsWith('.') && !isTeachers(path))
      others.push(path);
  };
  await eachPath({ paths, from, takeAll: true, onOther }, reporter, (path, folder) => {
    if (folder === undefined && path !== STDIN && !existsSync(onDisk(path)))
      throw new Failure('io', say('cannotRead', { reason: say('noSuchFile') }), readable(path));
    // A shell's `*` names the cases too.
    if (!isCaseFile(path) && !isMacShadow(path) && !(folder !== undefined && isTeachers(path)))
      programs.push(path);
  });
  if ([...programs, ...others].some((path) => isFromMoodle(path) || isArchive({ name: path })))
    reporter.note(say('useClass'));
  return { programs: inNaturalOrder(programs, readable), others };
}

const alone = (candidate: Candidate, task: Task): Submission => ({
  ...task,
  path: candidate.path,
  candidates: [candidate],
  others: [],
});

/** A row for each program. */
export async function programSubmissions(
  search: Search,
  tasks: readonly Task[],
  reporter: Reporter,
): Promise<Submission[]> {
  const { programs, others } = await pathsIn(search, reporter);
  const candidates: Candidate[] = [];
  for (const path of programs)
    if (!isArchive({ name: path })) candidates.push(await candidateAt(path, search.from));
    else
      for (const entry of contentsOf(classFolderOf(entryAt(path)))) {
        const handed = programsIn([entry], search.from);
        candidates.push(...handed.programs);
        others.push(...handed.others);
      }
  if (others.length > 0) reporter.note(say('notPrograms', listed(others.map(readable))));
  const exercises = tasks.flatMap(({ exercise }) => exercise ?? []);
  const unplaced: string[] = [];
  const submissions = candidates.flatMap((candidate) => {
    const exercise = exerciseNamed(candidate.names, exercises);
    const task = tasks.find((it) => it.exercise === exercise);
    if (!task) unplaced.push(candidate.path);
    return task ? alone(candidate, task) : [];
  });
  if (unplaced.length > 0) reporter.note(say('notExercises', listed(unplaced)));
  if (submissions.length === 0 && reporter.failures.size === 0) throw usage(say('nothingToTest'));
  return submissions;
}

export function studentsAt(
  { paths, isTeachers }: Search,
  tasks: readonly Task[],
  reporter: Reporter,
): Student[] {
  const roots = paths.map((path) => namedEntry(path, isTeachers));
  const loose = roots.find((it) => !isFolder(it) && !isArchive(it));
  if (loose) throw new FileProblem('usage', say('classNeedsFolder'), loose.path);
  const { students, strays } = studentsIn(roots.map(classFolderOf), tasks.length === 1);
  if (strays.length > 0)
    reporter.note(
      say('notStudents', {
        count: strays.length,
        names: strays.map(({ path }) => path).join(', '),
      }),
    );
  if (students.length === 0) throw usage(say('noStudents'));
  return students;
}

/** Finds a name in any letter case, as Windows does, but first as it is written. */
const finderIn = perFolder((folder) => {
  const names = namesIn(folder);
  const [exact, loose] = [new Set(names), new Map(names.map((name) => [folded(name), name]))];
  return (name: string) => (exact.has(name) ? name : loose.get(folded(name)));
});

/** PROGRAM.out, with PROGRAM.in if there is one. */
function caseBeside(program: string): FoundCase | undefined {
  const [folder, name] = [dirname(program), basename(program)];
  const [input, output] = ['in', 'out'].map((extension) => {
    const found = finderIn(folder)(`${name}.${extension}`);
    return found === undefined ? undefined : fileAt(join(folder, found), readable(found));
  });
  if (!output) return undefined;
  return {
    name: output.name.slice(0, -'.out'.length),
    input: input ? textOf(input) : '',
    expected: textOf(output),
    path: output.path,
  };
}

/** Each program that has a case beside it. */
export async function selfTests(
  search: Search,
  { rule }: Settings,
  reporter: Reporter,
): Promise<Submission[]> {
  const submissions: Submission[] = [];
  const untested: string[] = [];
  for (const path of (await pathsIn(search, reporter)).programs)
    await reporter.carryingOn(path, async () => {
      const own = caseBeside(path);
      const warning = own && checkCases([own], rule);
      if (warning) reporter.warn('usage', own.path, warning);
      if (own) submissions.push(alone(await candidateAt(path, search.from), { cases: [own] }));
      else if (search.from ?? languageOfPath(path)) untested.push(readable(path));
    });
  if (submissions.length === 0 && reporter.failures.size === 0) throw usage(say('noCases'));
  if (untested.length > 0) reporter.note(say('withoutCases', listed(untested)));
  return submissions;
}
