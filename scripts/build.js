// Builds dist/. Prints nothing on standard output, which `npm pack --json` and hooks read.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compileGrammars } from './compile-grammars.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const { version, bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

rmSync(join(root, 'dist/lib'), { recursive: true, force: true });
compileGrammars(root);

// Types are checked by CI, not at every install.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--noCheck'], { cwd: root, stdio: ['ignore', 2, 2] });

await build({
  absWorkingDir: root,
  entryPoints: ['src/cli/main.ts'],
  outfile: bin.quinteto,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  supported: { 'dynamic-import': false },
  alias: { 'prettier/doc': './node_modules/prettier/doc.mjs' },
  external: [
    'prettier',
    'diff',
    'tinyglobby',
    'vscode-languageserver',
    'vscode-languageserver-textdocument',
  ],
  define: { VERSION: JSON.stringify(version), 'import.meta.dirname': '__dirname' },
  banner: { js: '#!/usr/bin/env node' },
  logLevel: 'warning',
});
chmodSync(join(root, bin.quinteto), 0o755);
