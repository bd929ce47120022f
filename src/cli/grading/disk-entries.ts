import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { say } from '../../diagnostics/catalogue.js';
import { attempt, Failure } from '../../files/failure.js';
import { isFolder, isRealFolder, isSpecial } from '../../files/file-kinds.js';
import { fromDisk, onDisk, pathsFor, readable } from '../../files/file-names.js';
import { FileProblem } from '../../grading/file-problem.js';
import type { Entry, FileEntry } from '../../grading/submissions/entry.js';
import { decodeEitherCodePage } from '../../syntax/encoding.js';

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return attempt('cannotRead', path, read);
  } catch (thrown) {
    throw thrown instanceof Failure
      ? new FileProblem(thrown.code, thrown.reason, readable(path))
      : thrown;
  }
}

export function fileAt(path: string, name: string): FileEntry {
  return {
    name,
    path: readable(path),
    get size() {
      return existsSync(onDisk(path)) ? statSync(onDisk(path)).size : 0;
    },
    bytes: () =>
      reading(path, () => {
        if (isSpecial(path)) throw new Failure('io', say('notAFile'));
        return readFileSync(onDisk(path));
      }),
  };
}

/** `isLeftOut` keeps the teacher's own files from being taken for a student's. Links to folders are followed down to `linkDepth`. */
export function entryAt(
  path: string,
  isLeftOut: (path: string) => boolean = () => false,
  linkDepth = 1,
): Entry {
  const own = onDisk(basename(resolve(path)));
  const name = typeof own === 'string' ? own : decodeEitherCodePage(own);
  if (!isFolder(path)) return fileAt(path, name);
  const entries = () =>
    reading(path, () =>
      readdirSync(onDisk(path), { withFileTypes: true, encoding: 'buffer' }),
    ).flatMap((entry) => {
      const inner = join(path, fromDisk(entry.name));
      const isLinkedFolder =
        linkDepth <= 0 && !entry.isFile() && isFolder(inner) && !isRealFolder(entry, inner);
      return isLeftOut(inner) || isLinkedFolder ? [] : entryAt(inner, isLeftOut, linkDepth - 1);
    });
  return { name, path: readable(path), entries };
}

/** For a path that was typed, and so must be there. */
export function namedEntry(
  argument: string,
  isLeftOut?: (path: string) => boolean,
  linkDepth?: number,
): Entry {
  const path = pathsFor(argument)[0]!;
  reading(path, () => statSync(onDisk(path)));
  return entryAt(path, isLeftOut, linkDepth);
}

/** The teacher's own links are all followed; a circle of them ends at the limit on folders. */
export const namedCases = (argument: string): Entry => namedEntry(argument, undefined, Infinity);
