import { say } from '../../diagnostics/catalogue.js';
import { SUBMISSION_LIMITS } from '../../model/limits.js';
import type { Message } from '../../model/problem.js';
import { FileProblem } from '../file-problem.js';
import { inNaturalOrder } from '../natural-order.js';
import { isArchive, opened } from '../submissions/archive.js';
import { contentsOf, isFolder, textOf, type Entry, type FileEntry } from '../submissions/entry.js';
import type { Case } from '../verdict.js';
import { casesOf, exerciseIn, isExerciseFile } from './exercise.js';
import { isVplFile, vplCases } from './vpl-cases.js';

export interface FoundCase extends Case {
  /** The file with its expected output, or else with its input. */
  path: string;
}

/** `notes` tell of each file that is passed over. */
export interface Found {
  cases: FoundCase[];
  notes: Message[];
}

const INPUT = String.raw`in|inputs?|entradas?`;
const OUTPUT = String.raw`out|ans|sol|outputs?|sa[ií]das?`;
const EXTENSION = /^(.*)\.(?:(in)|out|ans|sol)$/is;
const SIDE_FOLDER = new RegExp(`^(?:(${INPUT})|${OUTPUT})$`, 'i');
/** `in1`, or `output01.txt`. */
const SIDE_AND_NUMBER = new RegExp(
  String.raw`^(?:(${INPUT})|${OUTPUT})[-_ ]?(\d+)(?:\.txt)?$`,
  'i',
);

export const isCaseFile = (path: string): boolean =>
  EXTENSION.test(path) || isVplFile(path) || isExerciseFile(path);

/** The case that a file belongs to, and its side. `steps` lead to it from the folder of cases. */
function placeOf(
  steps: readonly string[],
): { name: string; isInput: boolean; isByFolder?: true } | undefined {
  const file = steps.at(-1)!;
  const side = steps.slice(0, -1).findLastIndex((it) => SIDE_FOLDER.test(it));
  const named = (own: string) =>
    [...steps.slice(0, -1).filter((_, at) => at !== side), own].join('/');
  const byExtension = EXTENSION.exec(file);
  if (byExtension) return { name: named(byExtension[1]!), isInput: byExtension[2] !== undefined };
  const numbered = SIDE_AND_NUMBER.exec(file);
  if (numbered) return { name: named(numbered[2]!), isInput: numbered[1] !== undefined };
  return side < 0
    ? undefined
    : {
        name: named(file.replace(/\.txt$/i, '')),
        isInput: SIDE_FOLDER.exec(steps[side]!)![1] !== undefined,
        isByFolder: true,
      };
}

function* filesIn(entry: Entry, steps: string[]): Generator<{ file: FileEntry; steps: string[] }> {
  if (steps.length > SUBMISSION_LIMITS.folderDepth)
    throw new FileProblem(
      'too-large',
      say('foldersTooDeep', { limit: SUBMISSION_LIMITS.folderDepth }),
      entry.path,
    );
  if (isFolder(entry))
    for (const inner of contentsOf(entry)) yield* filesIn(inner, [...steps, inner.name]);
  else yield { file: entry, steps: steps.length > 0 ? steps : [entry.name] };
}

/** The cases of a folder, a zip, an exercise or a VPL file. An input with no output is an open case. */
export function casesIn(root: Entry): Found {
  const notes: Message[] = [];
  const cases: FoundCase[] = [];
  const passedOver: string[] = [];
  const pairs = new Map<
    string,
    { name: string; isByFolder?: true; input?: FileEntry; output?: FileEntry }
  >();
  const start =
    !isFolder(root) && isArchive(root) ? opened(root, SUBMISSION_LIMITS.classFiles) : root;
  for (const { file, steps } of filesIn(start, [])) {
    const { name, path } = file;
    const place = placeOf(steps);
    if (isVplFile(name) || isExerciseFile(name) || (file === root && /\.json$/i.test(name))) {
      const own = isVplFile(name)
        ? vplCases(textOf(file), path)
        : casesOf(exerciseIn(textOf(file), path));
      cases.push(
        ...own.map((it) => ({ ...it, name: [...steps.slice(0, -1), it.name].join('/'), path })),
      );
    } else if (place) {
      const key = place.name.normalize('NFC').toLowerCase();
      const pair = pairs.get(key) ?? pairs.set(key, place).get(key)!;
      const side = place.isInput ? 'input' : 'output';
      if (pair[side]) notes.push(say('secondOfCase', { path, other: pair[side].path }));
      else pair[side] = file;
    } else if (/\.(?:in|out|ans|sol)\.txt$/i.test(name))
      notes.push(say('hiddenExtension', { path }));
    else passedOver.push(path);
  }
  const hasInputs = [...pairs.values()].some(({ input }) => input);
  for (const { name, isByFolder, input, output } of inNaturalOrder(
    [...pairs.values()],
    (it) => it.name,
  )) {
    // A solution or a read-me may lie among the outputs.
    if (!input && isByFolder && (hasInputs || /\.\p{L}+$/u.test(name))) {
      passedOver.push(output!.path);
      continue;
    }
    if (!input && hasInputs) notes.push(say('outputAlone', { path: output!.path }));
    cases.push({
      name,
      input: input ? textOf(input) : '',
      expected: output ? textOf(output) : '',
      isOpen: !output,
      path: (output ?? input)!.path,
    });
  }
  if (passedOver.length > 0)
    notes.push(say('notCases', { count: passedOver.length, names: passedOver.join(', ') }));
  return { cases, notes };
}
