import { say } from '../../diagnostics/catalogue.js';
import { addTo } from '../../model/groups.js';
import { SUBMISSION_LIMITS } from '../../model/limits.js';
import { FileProblem } from '../file-problem.js';
import { inNaturalOrder } from '../natural-order.js';
import { isArchive, opened } from './archive.js';
import { contentsOf, isFolder, type Entry, type Folder } from './entry.js';
import { programsIn } from './programs.js';
import { stemOf } from './stem.js';

export interface Student {
  name: string;
  /** The numbers that Moodle gave to this student's submissions. */
  moodleIds: string[];
  entries: Entry[];
}

/** `Name_101_assignsubmission_file`, and after it the file's own name if there is no folder. */
const MOODLE = /^(.*?)_(\d+)_assignsubmission_[a-z]+(?:_(.*))?$/is;
const OTHER_ARCHIVE = /\.(?:rar|7z|tar|gz|tgz)$/i;

export const isFromMoodle = (path: string): boolean => /_\d+_assignsubmission_/i.test(path);

/** A folder as it is, or a zip of a whole class, without the one folder that it may have around the students. */
export function classFolderOf(entry: Entry): Folder {
  if (isFolder(entry)) return entry;
  if (entry.size > SUBMISSION_LIMITS.classBytes)
    throw new FileProblem(
      'too-large',
      say('tooLarge', { limit: SUBMISSION_LIMITS.classBytes / 2 ** 20 }),
      entry.path,
    );
  const folder = opened(entry, SUBMISSION_LIMITS.classFiles);
  const [only, other] = contentsOf(folder);
  return only && !other && isFolder(only) && !isFromMoodle(only.name) && contentsOf(only).length > 1
    ? only
    : folder;
}

function studentOf(entry: Entry): Student | undefined {
  const [, name, id, own] = MOODLE.exec(entry.name) ?? [];
  if (id)
    return {
      name: name!,
      moodleIds: [id],
      entries: [own && !isFolder(entry) ? { ...entry, name: own } : entry],
    };
  if (isFolder(entry)) return { name: entry.name, moodleIds: [], entries: [entry] };
  const isHandedIn =
    isArchive(entry) || OTHER_ARCHIVE.test(entry.name) || programsIn([entry]).programs.length > 0;
  return isHandedIn
    ? {
        name: stemOf(entry.name),
        moodleIds: [],
        entries: [entry],
      }
    : undefined;
}

/** A folder or a zip that holds several of Moodle's students is no student itself. */
function unwrapped(entry: Entry): Entry[] {
  if (isFromMoodle(entry.name) || !(isFolder(entry) || isArchive(entry))) return [entry];
  try {
    const inside = contentsOf(classFolderOf(entry));
    const ids = new Set(inside.flatMap(({ name }) => MOODLE.exec(name)?.[2] ?? []));
    return ids.size > 1 ? inside : [entry];
  } catch (thrown) {
    if (thrown instanceof FileProblem) return [entry];
    throw thrown;
  }
}

/**
 * One for each name, in the order of a class list. `strays` are the loose files that are nobody's program.
 * Moodle gives a student another number in each assignment, so only within one do two numbers mean two people.
 */
export function studentsIn(
  classes: readonly Folder[],
  isOneAssignment = true,
): { students: Student[]; strays: Entry[] } {
  const byName = new Map<string, Student[]>();
  const strays: Entry[] = [];
  const downloads = classes.flatMap((folder) => {
    const parts = contentsOf(folder).map(unwrapped);
    return [parts.filter((it) => it.length === 1).flat(), ...parts.filter((it) => it.length > 1)];
  });
  for (const entries of isOneAssignment ? [downloads.flat()] : downloads) {
    const found = entries.flatMap((entry) => studentOf(entry) ?? (strays.push(entry), []));
    const ids = new Map<string, string[]>();
    for (const { name, moodleIds } of found) for (const id of moodleIds) addTo(ids, name, id);
    for (const student of found) {
      const {
        name,
        moodleIds: [id],
      } = student;
      const hasNamesake = id !== undefined && ids.get(name)!.some((other) => other !== id);
      addTo(byName, (hasNamesake ? `${name} (${id})` : name).normalize('NFC'), student);
    }
  }
  const students = [...byName].map(([name, parts]) => ({
    name,
    moodleIds: [...new Set(parts.flatMap(({ moodleIds }) => moodleIds))],
    entries: parts.flatMap(({ entries }) => entries),
  }));
  return { students: inNaturalOrder(students, ({ name }) => name), strays };
}
