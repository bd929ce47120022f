import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { say } from '../../diagnostics/catalogue.js';
import { Failure, usage } from '../../files/failure.js';
import { identityOf, isFolder } from '../../files/file-kinds.js';
import { onDisk, readable } from '../../files/file-names.js';
import { folded, isInside } from '../../files/paths.js';
import { readText, STDIN } from '../../files/source-file.js';
import { isTerminal } from '../../files/streams.js';
import { makeFolder, writeAtomically } from '../../files/write-file.js';
import { eachPath, unlessBinary } from '../find-sources.js';
import { outputNames, plainName, type Found } from '../output-names.js';
import { replayable, type OpenInput } from '../replayed-input.js';
import type { Reporter } from '../reporter.js';
import { extensionOf } from '../targets.js';
import { translate, type TranslateFlags } from './translate.js';

type FolderFlags = TranslateFlags & { output: string };

async function sourcesIn(
  paths: string[],
  { from, output }: FolderFlags,
  reporter: Reporter,
): Promise<Found[]> {
  const sources: Found[] = [];
  await eachPath({ paths, from, takeIgnored: true }, reporter, (path, folder) => {
    const isEarlierOutput =
      folder !== undefined && isInside(folder, output) && isInside(output, path);
    if (!isEarlierOutput) sources.push({ path, folder });
  });
  return sources;
}

/** For `--verify`: `--input`, or else the `.in` beside a program, or else standard input. */
function answersFor(input: string | undefined): (path: string) => OpenInput {
  const shared = replayable(input);
  return (path) => {
    if (input !== undefined) return shared;
    if (existsSync(onDisk(`${path}.in`))) return replayable(readText(`${path}.in`).text);
    return isTerminal(0) ? replayable(undefined) : shared;
  };
}

/** Translates each source, whatever becomes of the others, and writes over none of them. */
export async function translateToFolder(
  paths: string[],
  flags: FolderFlags,
  reporter: Reporter,
): Promise<void> {
  const { output } = flags;
  if (paths.includes(STDIN)) throw usage(say('stdinHasNoName'));
  if (existsSync(output) && !isFolder(output)) throw usage(say('severalNeedFolder'));
  const sources = await sourcesIn(paths, flags, reporter);
  const extension = extensionOf(flags.to);
  const names = outputNames(sources, extension);
  const input = flags.input === undefined ? undefined : readText(flags.input).text;
  const answers = answersFor(input);

  const sourceFiles = new Set(sources.map(({ path }) => identityOf(path) ?? path));
  /** The source of each translation so far, by its name and, as a link is a second name, by its file. */
  const writtenFrom = new Map<string, string>();
  let written = 0;

  async function translateTo(destination: string, source: Found): Promise<void> {
    const [path, shown] = [readable(source.path), readable(destination)];
    const plain = join(output, plainName(source, extension));
    const endangered = [plain, destination].find((it) => sourceFiles.has(identityOf(it) ?? ''));
    if (endangered)
      throw new Failure('usage', say('overwritesSource', { path: readable(endangered) }), path);
    const other =
      writtenFrom.get(folded(destination)) ?? writtenFrom.get(identityOf(destination) ?? '');
    if (other) throw new Failure('usage', say('outputTaken', { output: shown, other }), path);

    await translate(source.path, { ...flags, output: destination }, reporter, {
      input,
      openInput: flags.verify ? answers(source.path) : undefined,
      verified: say('verifiedFile', { path }),
      save(_, bytes) {
        makeFolder(dirname(destination));
        writeAtomically(destination, bytes);
        writtenFrom
          .set(folded(destination), path)
          .set(identityOf(destination) ?? destination, path);
        written++;
        reporter.note(say('translatedFile', { path, output: shown }));
      },
    });
  }

  for (const [at, source] of sources.entries()) {
    const work = () => translateTo(join(output, names[at]!), source);
    await reporter.carryingOn(source.path, () =>
      source.folder === undefined ? work() : unlessBinary(source.path, reporter, work),
    );
  }
  reporter.note(
    sources.length === 0
      ? say('noPrograms')
      : say('translateSummary', { written, left: sources.length - written }),
  );
}
