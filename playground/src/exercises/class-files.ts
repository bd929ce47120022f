import { say } from '../../../src/diagnostics/catalogue.js';
import { FileProblem } from '../../../src/grading/file-problem.js';
import { isArchive } from '../../../src/grading/submissions/archive.js';
import {
  contentsOf,
  folderOf,
  isFolder,
  type FileEntry,
  type Folder,
} from '../../../src/grading/submissions/entry.js';
import { classFolderOf, isFromMoodle } from '../../../src/grading/submissions/students.js';
import { SUBMISSION_LIMITS } from '../../../src/model/limits.js';
import type { Dropped } from '../programs/dropped.js';

/** A file that cannot be had is its student's problem, and not the class's. */
async function entryOf(file: File, steps: string[], room: number): Promise<FileEntry> {
  const path = steps.join('/');
  const data = file.size <= room ? await file.arrayBuffer().catch(() => undefined) : undefined;
  const bytes = () => {
    if (data) return new Uint8Array(data);
    throw file.size > room
      ? new FileProblem('too-large', say('tooLarge', { limit: Math.floor(room / 2 ** 20) }), path)
      : new FileProblem('io', say('cannotRead', { reason: say('noSuchFile') }), path);
  };
  return { name: steps.at(-1)!, path, size: file.size, bytes };
}

/** One zip or folder is the class, unless Moodle named it for a student. Of several, each is a student. */
export async function classIn(dropped: readonly Dropped[]): Promise<Folder> {
  const items = [];
  let room: number = SUBMISSION_LIMITS.classBytes;
  const seen = new Map<string, number>();
  for (const { steps: given, file } of dropped) {
    // Files from several folders may have one name, and each is still somebody's.
    const count = (seen.get(given.join('/')) ?? 0) + 1;
    seen.set(given.join('/'), count);
    const steps =
      count === 1 ? given : given.with(-1, given.at(-1)!.replace(/(?=\.|$)/, ` [${count}]`));
    const own = dropped.length === 1 ? room : Math.min(room, SUBMISSION_LIMITS.bytes);
    items.push({ steps, file: file && (await entryOf(file, steps, own)) });
    if (file && file.size <= own) room -= file.size;
  }
  const all = folderOf('', '', items);
  const [only, other] = contentsOf(all);
  return only && !other && (isFolder(only) || isArchive(only)) && !isFromMoodle(only.name)
    ? classFolderOf(only)
    : all;
}
