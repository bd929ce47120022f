#!/usr/bin/env node
// Compiling the bundle is most of the time that a small job takes, so the first run of each kind of job
// leaves V8's compiled code in the user's cache folder. Without it, the bundle compiles as usual.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

/** Set by the build. */
declare const BUNDLE_SUM: number;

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
    join(folder, 'quinteto', `${command}${extension}-${process.version}-${process.arch}.cache`)
  );
}

/** V8 checks only the length of the code, and trusts the cache, so a sum of both comes first. */
const sumOf = (data: Buffer) => Buffer.from(Uint32Array.of(crc32(data, BUNDLE_SUM)).buffer);

function readCache(path: string): Buffer | undefined {
  try {
    const saved = fs.readFileSync(path);
    return sumOf(saved.subarray(4)).equals(saved.subarray(0, 4)) ? saved.subarray(4) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, script: Script): void {
  try {
    fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const descriptor = fs.openSync(path, 'w');
    const data = script.createCachedData();
    // Two runs may write at once; the sum then fails, and a later run writes it again.
    fs.writeFileSync(descriptor, Buffer.concat([sumOf(data), data]));
  } catch {
    // A cache is only a help.
  }
}

const [bundle, cache] = [join(import.meta.dirname, 'bundle.cjs'), cachePath()];
// The bundle is ASCII, and Latin-1 is the quickest way to read that.
const script = new Script(
  `(function (require, __dirname, __filename) {${fs.readFileSync(bundle, 'latin1')}\n})`,
  { filename: bundle, cachedData: cache ? readCache(cache) : undefined },
);
if (cache && script.cachedDataRejected !== false)
  process.on('exit', () => writeCache(cache, script));
(script.runInThisContext() as (load: NodeJS.Require, folder: string, file: string) => void)(
  require,
  import.meta.dirname,
  bundle,
);
