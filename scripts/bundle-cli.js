import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { licensesOf } from './licenses.js';

/**
 * The command line as one file, in which each command and language starts only when it is used.
 * Prettier's Doc printer is inside; the rest of it, at `prettierPath`, only resolves configuration.
 */
export async function bundleCli(root, outfile, { external = [], prettierPath = 'prettier' } = {}) {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const externalPrettier = {
    name: 'external-prettier',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^prettier$/ }, () => ({ path: prettierPath, external: true })),
  };
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['src/cli/main.ts'],
    outfile,
    bundle: true,
    metafile: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    plugins: [externalPrettier],
    external,
    define: {
      VERSION: JSON.stringify(version),
      'import.meta.dirname': '__dirname',
      'import.meta.url': '__filename',
    },
    logLevel: 'warning',
  });
  writeFileSync(join(dirname(outfile), 'licenses.txt'), licensesOf(metafile, root));
}
