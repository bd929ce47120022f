// Builds editors/vscode/quinteto.vsix, with the command line inside it.
import { execFileSync } from 'node:child_process';
import { appendFileSync, copyFileSync, cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundleCli } from './bundle-cli.js';
import { licensesOf } from './licenses.js';
import { npm } from './npm.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const home = join(root, 'editors/vscode');
const dist = join(home, 'dist');
const vsce = join(home, 'node_modules/@vscode/vsce/vsce');

if (!existsSync(vsce)) npm(['ci', '--ignore-scripts'], home);
rmSync(dist, { recursive: true, force: true });
await bundleCli(root, join(dist, 'quinteto.cjs'), {
  entry: join(home, 'src/command-line.ts'),
  prettierPath: './prettier/index.cjs',
});
for (const name of [
  'index.cjs',
  'index.mjs',
  'doc.js',
  'doc.mjs',
  'plugins/yaml.mjs',
  'package.json',
  'LICENSE',
])
  cpSync(join(root, 'node_modules/prettier', name), join(dist, 'prettier', name));

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: [join(home, 'src/extension.ts')],
  outfile: join(dist, 'extension.cjs'),
  bundle: true,
  metafile: true,
  platform: 'node',
  external: ['vscode'],
  // The extension needs the languages' names, not their parsers.
  plugins: [
    {
      name: 'no-parsers',
      setup: (bundler) =>
        bundler.onResolve({ filter: /^\.\/\w+\/index\.js$/ }, ({ kind }) =>
          kind === 'dynamic-import' ? { external: true } : undefined,
        ),
    },
  ],
  logLevel: 'warning',
});
appendFileSync(join(dist, 'licenses.txt'), `\n\n${licensesOf(metafile, root)}`);
const adapter = await build({
  absWorkingDir: root,
  entryPoints: [join(home, 'src/debug-adapter.ts')],
  outfile: join(dist, 'debug-adapter.cjs'),
  bundle: true,
  metafile: true,
  minify: true,
  platform: 'node',
  logLevel: 'warning',
});
appendFileSync(join(dist, 'licenses.txt'), `\n\n${licensesOf(adapter.metafile, root)}`);
copyFileSync(join(root, 'LICENSE'), join(dist, 'LICENSE'));
execFileSync(
  process.execPath,
  [
    vsce,
    'package',
    '--no-dependencies',
    '--allow-missing-repository',
    '--skip-license',
    '--out',
    'quinteto.vsix',
  ],
  { cwd: home, stdio: 'inherit' },
);
