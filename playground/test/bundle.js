import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../test/support/fixtures.js';

/** A module of the page, for a test with no browser, and the paths of the files that went into it. */
export function bundle(path, globals = {}) {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: [join(ROOT, 'playground/src', path)],
    bundle: true,
    write: false,
    metafile: true,
    globalName: 'bundled',
  });
  const load = new Function(...Object.keys(globals), `${outputFiles[0].text}; return bundled`);
  return { load: () => load(...Object.values(globals)), inputs: Object.keys(metafile.inputs) };
}
