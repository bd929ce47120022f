import { readdirSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { say } from '../diagnostics/catalogue.js';
import { languageOfPath, type LanguageId } from '../languages/registry.js';
import { attempt, Failure } from './failure.js';
import { isIgnored } from './ignore-files.js';
import type { Reporter } from './reporter.js';
import { readSource, STDIN, type SourceFile } from './source-file.js';

const NEVER_ENTERED = ['node_modules', '.git', '.hg', '.svn'];

export interface Search {
  paths: string[];
  from?: LanguageId;
  /** Take a named file even if an ignore file lists it. */
  takeIgnored?: boolean;
}

class SourceFinder {
  private readonly seen = new Set<string>();

  constructor(
    private readonly search: Search,
    private readonly reporter: Reporter,
    private readonly visit: (file: SourceFile, onDisk: boolean) => Promise<void>,
  ) {}

  async argument(path: string): Promise<void> {
    if (path === STDIN) return this.file(path, true);
    const stats = attempt('cannotRead', path, () => statSync(path, { throwIfNoEntry: false }));
    if (stats?.isDirectory()) return this.folder(path);
    if (!stats && /[*?[{]/.test(path)) return this.glob(path);
    if (stats && !this.search.takeIgnored && isIgnored(path))
      return this.reporter.note(say('ignoredFile', { path }));
    return this.file(path, true);
  }

  /** Windows' shells leave globs to the program. */
  private async glob(pattern: string): Promise<void> {
    const { globSync } = await import('tinyglobby');
    const ignore = NEVER_ENTERED.map((name) => `**/${name}/**`);
    const matches = globSync(pattern.replaceAll(sep, '/'), {
      ignore,
      followSymbolicLinks: false,
      expandDirectories: false,
    }).filter((path) => this.search.from ?? languageOfPath(path));
    if (matches.length === 0) throw new Failure('io', say('noMatch'), pattern);
    for (const path of matches.sort())
      if (!isIgnored(path)) await this.reporter.carryingOn(() => this.file(path, false));
  }

  /** Links to folders are not followed: they may loop, or lead out of the project. */
  private async folder(folder: string): Promise<void> {
    const entries = attempt('cannotRead', folder, () =>
      readdirSync(folder, { withFileTypes: true }),
    );
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      const id = languageOfPath(path);
      await this.reporter.carryingOn(async () => {
        if (entry.isDirectory())
          return NEVER_ENTERED.includes(entry.name) || isIgnored(path, true)
            ? undefined
            : this.folder(path);
        if (!id || id !== (this.search.from ?? id) || isIgnored(path)) return;
        if (
          entry.isFile() ||
          attempt('cannotRead', path, () => statSync(path, { throwIfNoEntry: false }))?.isFile()
        )
          await this.file(path, false);
      });
    }
  }

  private async file(path: string, named: boolean): Promise<void> {
    if (this.seen.has(resolve(path))) return;
    this.seen.add(resolve(path));
    try {
      await this.visit(await readSource(path, this.search.from), path !== STDIN);
    } catch (thrown) {
      if (named || !(thrown instanceof Failure) || thrown.code !== 'binary-file') throw thrown;
    }
  }
}

/** Visits each program among files, folders and globs. No path means standard input if `from` is given, else the working folder. */
export async function eachSource(
  search: Search,
  reporter: Reporter,
  visit: (file: SourceFile, onDisk: boolean) => Promise<void>,
): Promise<void> {
  const finder = new SourceFinder(search, reporter, visit);
  const paths = search.paths.length > 0 ? search.paths : [search.from ? STDIN : '.'];
  for (const path of paths) await reporter.carryingOn(() => finder.argument(path));
}
