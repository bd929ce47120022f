#!/usr/bin/env node
// Compiling the bundle is most of the time that a small job takes, so the first run of each kind of job
// leaves V8's compiled code in the user's cache folder. Without it, the bundle compiles as usual.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';

/** Set by the build. */
declare const BUNDLE_SUM: number;

/** These run at every save or commit, so each has a smaller bundle, which is quicker to load. */
const bundleName = ['format', 'lint'].find((it) => it === process.argv[2]) ?? 'bundle';

function cacheFolder(): string | undefined {
  const { LOCALAPPDATA, XDG_CACHE_HOME, HOME } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA;
  return (
    XDG_CACHE_HOME ||
    (HOME && join(HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache'))
  );
}

/** Only the functions that ran are saved, so each command and language has its own. */
function cachePath(): string | undefined {
  const args = process.argv.slice(2).join(' ');
  const [command] = /\b(format|lint|translate|run|test|grading-process)\b/.exec(args) ?? [];
  const [extension = ''] = /\.(blk|krauts|gb|val|bfs)\b/.exec(args) ?? [];
  const folder = cacheFolder();
  return (
    command &&
    folder &&
    join(
      folder,
      'quinteto',
      `${bundleName}-${command}${extension}-${process.version}-${process.arch}.cache`,
    )
  );
}

/**
 * V8 checks only the length of the code, and trusts the cache. So a cache that is whole gets a date that
 * stands for this bundle, which any later write undoes. Even seconds, which every file system keeps.
 */
const SEAL = 1e9 + (BUNDLE_SUM % 2 ** 28) * 2;

function readCache(path: string): Buffer | undefined {
  try {
    const descriptor = fs.openSync(path, 'r');
    try {
      return fs.fstatSync(descriptor).mtimeMs === SEAL * 1000
        ? fs.readFileSync(descriptor)
        : undefined;
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

function writeCache(path: string, script: Script): void {
  // Two runs may write at once.
  const draft = `${path}.${process.pid}`;
  try {
    fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    try {
      fs.writeFileSync(draft, script.createCachedData(), { flush: true });
      fs.utimesSync(draft, new Date(), SEAL);
      fs.renameSync(draft, path);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  } catch {
    // A cache is only a help.
  }
}

const [bundle, cache] = [join(import.meta.dirname, `${bundleName}.cjs`), cachePath()];
// The bundle is one function in ASCII, and Latin-1 is the quickest way to read that.
const script = new Script(fs.readFileSync(bundle, 'latin1'), {
  filename: bundle,
  cachedData: cache ? readCache(cache) : undefined,
});
if (cache && script.cachedDataRejected !== false)
  process.on('exit', () => writeCache(cache, script));
(script.runInThisContext() as (load: NodeJS.Require, folder: string, file: string) => void)(
  require,
  import.meta.dirname,
  bundle,
);
