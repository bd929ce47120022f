#!/usr/bin/env node
// Compiling the bundle is most of the time that a small job takes, so the build saves V8's compiled
// code beside it. Under another Node that is missing or rejected, and the bundle compiles as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const bundle = join(import.meta.dirname, 'bundle.cjs');
const command = process.argv.find((arg) => arg === 'lint' || arg === 'run') ?? 'format';
const cache = join(
  import.meta.dirname,
  `${command}-${process.version}-${process.platform}-${process.arch}.cache`,
);

// The bundle is ASCII, and Latin-1 is the quickest way to read that.
const script = new Script(
  `(function (require, __dirname, __filename) {${readFileSync(bundle, 'latin1')}\n})`,
  { filename: bundle, cachedData: existsSync(cache) ? readFileSync(cache) : undefined },
);
if (process.env.QUINTETO_SAVE_CODE_CACHE)
  process.on('exit', () => writeFileSync(cache, script.createCachedData()));
(script.runInThisContext() as (load: NodeJS.Require, folder: string, file: string) => void)(
  require,
  import.meta.dirname,
  bundle,
);
