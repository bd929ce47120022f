// Files as grading sees them, whether they are on a disk, in a zip or dropped on a page.

import { say } from '../../diagnostics/catalogue.js';
import { addTo } from '../../model/groups.js';
import { LIMITS } from '../../model/limits.js';
import { decode, isBinary } from '../../syntax/encoding.js';
import { FileProblem } from '../file-problem.js';
import { inNaturalOrder } from '../natural-order.js';

export interface FileEntry {
  name: string;
  /** As it is shown. */
  path: string;
  size: number;
  /** Throws a `FileProblem`. */
  bytes(): Uint8Array;
}

export interface Folder {
  name: string;
  path: string;
  /** Throws a `FileProblem`. */
  entries(): Entry[];
}

export type Entry = FileEntry | Folder;

export const isFolder = (entry: Entry): entry is Folder => 'entries' in entry;

/** What systems and tools leave behind. */
const isClutter = ({ name }: Entry): boolean =>
  /^(?:\.|~\$|__MACOSX$|node_modules$|Thumbs\.db$|desktop\.ini$)/i.test(name);

export const contentsOf = (folder: Folder): Entry[] =>
  inNaturalOrder(
    folder.entries().filter((it) => !isClutter(it)),
    ({ name }) => name,
  );

export function textOf({ path, size, bytes }: FileEntry): string {
  if (size > LIMITS.sourceBytes)
    throw new FileProblem(
      'too-large',
      say('tooLarge', { limit: LIMITS.sourceBytes / 2 ** 20 }),
      path,
    );
  const { text } = decode(bytes());
  if (isBinary(text)) throw new FileProblem('binary-file', say('binaryFile'), path);
  return text;
}

/** The folders that some files are in, going by the steps of the way to each. A way with no file is an empty folder. */
export function folderOf(
  name: string,
  path: string,
  items: readonly { steps: string[]; file?: FileEntry }[],
): Folder {
  const entries = () => {
    const below = new Map<string, { steps: string[]; file?: FileEntry }[]>();
    const files: Entry[] = [];
    for (const { steps, file } of items)
      if (file && steps.length === 1) files.push(file);
      else if (steps.length > 0) addTo(below, steps[0]!, { steps: steps.slice(1), file });
    return [
      ...files,
      ...[...below].map(([inner, own]) => folderOf(inner, path ? `${path}/${inner}` : inner, own)),
    ];
  };
  return { name, path, entries };
}
