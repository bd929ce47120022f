// Usage: npm run release. Writes what a release hands out to release/, and checks the package.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { npm } from './npm.js';

const root = dirname(import.meta.dirname);
const folder = join(root, 'release');
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const node = (script, ...args) =>
  execFileSync(process.execPath, [join(root, script), ...args], { cwd: root, stdio: 'inherit' });

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
node('scripts/build.js', '--playground');
npm(['pack', '--ignore-scripts', '--loglevel=warn', '--pack-destination', folder], root);
const tarball = join(folder, `quinteto-${version}.tgz`);
node('node_modules/publint/src/cli.js', 'run', tarball, '--strict');
node('node_modules/@arethetypeswrong/cli/dist/index.js', tarball, '--profile', 'esm-only');
node('scripts/build-vscode.js');
copyFileSync(join(root, 'editors/vscode/quinteto.vsix'), join(folder, `quinteto-${version}.vsix`));
copyFileSync(join(root, 'dist/playground/index.html'), join(folder, `quinteto-${version}.html`));
console.log(
  readdirSync(folder)
    .map((name) => join('release', name))
    .join('\n'),
);
