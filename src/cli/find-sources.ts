import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { say } from '../diagnostics/catalogue.js';
import { attempt, Failure } from '../files/failure.js';
import { isRealFolder } from '../files/file-kinds.js';
import { fromDisk, onDisk, pathsFor, readable } from '../files/file-names.js';
import { globOf, mayBeGlob } from '../files/glob.js';
import { isIgnored } from '../files/ignore-files.js';
import { pathKey } from '../files/paths.js';
import { readSource, STDIN, type SourceFile } from '../files/source-file.js';
import { languageOfPath, type LanguageId } from '../languages/registry.js';
import type { Reporter } from './reporter.js';

const NEVER_ENTERED = ['node_modules', '.git', '.hg', '.svn'];

export interface Search {
  paths: string[];
  from?: LanguageId;
  /** Take a named file even if an ignore file lists it. */
  takeIgnored?: boolean;
  /** Pass over a binary file even if it is named. */
  skipBinary?: boolean;
  /** Heed no ignore file, and take whatever is named like a program, even a broken link. */
  takeAll?: boolean;
  /** Told of each file in a folder that is not taken for a program. */
  onOther?(path: string): void;
}

/** `folder` is the one that was walked to find the path; a path that was named has none. */
type VisitPath = (path: string, folder?: string) => Promise<void> | void;

/** `location` is where the file can be written back; standard input has none. */
type Visit = (file: SourceFile, location?: string) => Promise<void>;

const statsOf = (path: string) =>
  attempt('cannotRead', path, () => statSync(onDisk(path), { throwIfNoEntry: false }));

class PathFinder {
  private readonly seen = new Set<string>();

  constructor(
    private readonly search: Search,
    private readonly reporter: Reporter,
    private readonly visit: VisitPath,
  ) {}

  async argument(path: string): Promise<void> {
    if (path === STDIN) return this.file(path);
    // Windows refuses even to look for a name with a wildcard in it.
    if (mayBeGlob(path) && !existsSync(onDisk(path))) return this.glob(path);
    const stats = statsOf(path);
    if (stats?.isDirectory()) return this.folder(path);
    if (stats && !this.search.takeIgnored && this.isIgnored(path))
      return this.reporter.note(say('ignoredFile', { path: readable(path) }));
    return this.file(path);
  }

  private isIgnored(path: string, isFolder = false): boolean {
    return !this.search.takeAll && isIgnored(path, isFolder);
  }

  private folder(folder: string): Promise<void> {
    return this.walk(folder, Infinity, (path) => {
      const id = languageOfPath(path);
      if (id === undefined) this.search.onOther?.(path);
      return id !== undefined && id === (this.search.from ?? id);
    });
  }

  private async glob(pattern: string): Promise<void> {
    const { base, depth, matches } = await globOf(pattern);
    const isWanted = (path: string) =>
      Boolean(this.search.from ?? languageOfPath(path)) && matches(path);
    let found = false;
    const take = (path: string) => isWanted(path) && (found = true);
    await this.walk(base, depth, take);
    // A pattern whose matches are all in ignored folders is no mistake.
    if (!found) await this.walk(base, depth, take, true);
    if (!found) throw new Failure('io', say('noMatch'), pattern);
  }

  /** Links to folders are not followed: they may loop, or lead out of the project. */
  private async walk(
    folder: string,
    depth: number,
    isWanted: (path: string) => boolean,
    entersIgnored = false,
    root = folder,
  ): Promise<void> {
    const entries = attempt('cannotRead', folder, () =>
      readdirSync(onDisk(folder), { withFileTypes: true, encoding: 'buffer' }),
    );
    for (const entry of entries.sort((a, b) => a.name.compare(b.name))) {
      const name = fromDisk(entry.name);
      const path = join(folder, name);
      await this.reporter.carryingOn(path, async () => {
        if (isRealFolder(entry, path)) {
          if (
            depth > 0 &&
            !NEVER_ENTERED.includes(name) &&
            (entersIgnored || !this.isIgnored(path, true))
          )
            await this.walk(path, depth - 1, isWanted, entersIgnored, root);
        } else if (
          isWanted(path) &&
          !this.isIgnored(path) &&
          (entry.isFile() || this.search.takeAll || statsOf(path)?.isFile())
        )
          await this.file(path, root);
      });
    }
  }

  private async file(path: string, folder?: string): Promise<void> {
    if (this.seen.has(pathKey(path))) return;
    this.seen.add(pathKey(path));
    await this.visit(path, folder);
  }
}

/** Visits the path of each program among files, folders and globs. */
export async function eachPath(
  search: Search,
  reporter: Reporter,
  visit: VisitPath,
): Promise<void> {
  const finder = new PathFinder(search, reporter, visit);
  for (const path of search.paths.flatMap(pathsFor))
    await reporter.carryingOn(path, () => finder.argument(path));
}

/** Does some work on a file, and passes over it if it turns out to be binary. */
export async function unlessBinary(
  path: string,
  reporter: Reporter,
  work: () => Promise<void>,
): Promise<void> {
  try {
    await work();
  } catch (thrown) {
    if (!(thrown instanceof Failure) || thrown.code !== 'binary-file') throw thrown;
    // A binary `.gb` is a Game Boy ROM; any other may be a program that was damaged.
    if (languageOfPath(path) !== 'gb')
      reporter.note(say('binarySkipped', { path: readable(path) }));
  }
}

/** Reads and visits each program. No path means standard input if `from` is given, else the working folder. */
export async function eachSource(search: Search, reporter: Reporter, visit: Visit): Promise<void> {
  const paths = search.paths.length > 0 ? search.paths : [search.from ? STDIN : '.'];
  await eachPath({ ...search, paths }, reporter, (path, folder) => {
    const work = async () =>
      visit(await readSource(path, search.from), path === STDIN ? undefined : path);
    const mustBeText = path === STDIN || (folder === undefined && !search.skipBinary);
    return mustBeText ? work() : unlessBinary(path, reporter, work);
  });
}
