// Builds dist/; with --if-stale, only if its sources have changed.
// Prints nothing on standard output, which `npm pack --json` and hooks read.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { crc32 } from 'node:zlib';
import { build } from 'esbuild';
import { buildPlayground } from './build-playground.js';
import { stampOf } from './build-stamp.js';
import { bundleCli } from './bundle-cli.js';
import { compileGrammars } from './compile-grammars.js';
import { embedHelpers } from './embed-helpers.js';

const root = fileURLToPath(new URL('..', import.meta.url));

const [stamp, stampFile] = [stampOf(root), join(root, 'dist/.stamp')];
const isCurrent = existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp;
if (isCurrent && process.argv.includes('--if-stale')) process.exit();

rmSync(join(root, 'dist'), { recursive: true, force: true });
compileGrammars(root);
embedHelpers(root);

// Types are checked by CI, not at every install. The bundles are made meanwhile.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const library = once(
  spawn(process.execPath, [tsc, '--noCheck', '-p', 'tsconfig.build.json'], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  }),
  'exit',
);

const inCli = (name) => join(root, 'dist/cli', `${name}.cjs`);
const external = [
  'diff',
  'picomatch',
  'vscode-languageserver',
  'vscode-languageserver-textdocument',
];
await Promise.all([
  bundleCli(root, inCli('bundle'), { asFunction: true, external }),
  ...['format', 'lint'].map((command) =>
    bundleCli(root, inCli(command), { asFunction: true, external, command, withLicenses: false }),
  ),
  bundleCli(root, inCli('portability'), {
    entry: 'src/translate/portability.ts',
    withLicenses: false,
  }),
]);
const [cli, bundle] = ['quinteto', 'bundle'].map(inCli);
await build({
  absWorkingDir: root,
  entryPoints: ['src/bin/launch.ts'],
  outfile: cli,
  format: 'cjs',
  platform: 'node',
  define: { 'import.meta.dirname': '__dirname', BUNDLE_SUM: String(crc32(readFileSync(bundle))) },
  logLevel: 'warning',
});
chmodSync(cli, 0o755);

// pre-commit installs hooks in a nodeenv, and a hook has no use for the playground.
if (!process.env.NODE_VIRTUAL_ENV || process.argv.includes('--playground'))
  await buildPlayground(root);

const [status] = await library;
if (status === 0) writeFileSync(stampFile, stamp);
else process.exitCode = 1;
