#!/usr/bin/env node
// Compiling the bundle is most of the time that a small job takes, so the build saves V8's compiled
// code beside it. Under another Node that is missing or rejected, and the bundle compiles as usual.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

const bundle = join(import.meta.dirname, 'bundle.cjs');
const command = process.argv.find((arg) => ['lint', 'translate', 'run'].includes(arg)) ?? 'format';
const cache = join(
  import.meta.dirname,
  `${command}-${process.version}-${process.platform}-${process.arch}.cache`,
);

const code = readFileSync(bundle);

/** V8 checks only the length of the code, and trusts the cache, so a sum of both comes first. */
const sumOf = (data: Buffer) => Buffer.from(Uint32Array.of(crc32(data, crc32(code))).buffer);

function soundCache(): Buffer | undefined {
  try {
    const saved = readFileSync(cache);
    return sumOf(saved.subarray(4)).equals(saved.subarray(0, 4)) ? saved.subarray(4) : undefined;
  } catch {
    return undefined;
  }
}

// The bundle is ASCII, and Latin-1 is the quickest way to read that.
const script = new Script(
  `(function (require, __dirname, __filename) {${code.toString('latin1')}\n})`,
  { filename: bundle, cachedData: soundCache() },
);
if (process.env.QUINTETO_SAVE_CODE_CACHE) {
  process.on('exit', () => {
    const data = script.createCachedData();
    writeFileSync(cache, Buffer.concat([sumOf(data), data]));
  });
}
(script.runInThisContext() as (load: NodeJS.Require, folder: string, file: string) => void)(
  require,
  import.meta.dirname,
  bundle,
);
