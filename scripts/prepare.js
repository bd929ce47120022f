// What npm runs before it packs or installs a clone. It uses only Node, as the tools may not be there yet.
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { npm } from './npm.js';

const root = dirname(import.meta.dirname);

/**
 * To prepare a global install from Git, npm links the package to its temporary clone, then unpacks
 * the result through that link and deletes the clone. With a folder there, the files stay.
 */
function replaceLinkToClone() {
  const { npm_config_global_prefix: prefix, npm_config_global: isGlobal } = process.env;
  if (!prefix || isGlobal !== 'true' || !basename(root).startsWith('git-clone')) return;
  // The install inside the clone prepares it too, and still needs its link.
  if (process.env._PACOTE_NO_PREPARE_) return;
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/quinteto');
  if (!lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(link) !== realpathSync(root)) return;
  rmSync(link);
  mkdirSync(link);
}

// npm prepares a global install without the development packages.
if (
  ['esbuild', 'typescript', 'nearley'].some((name) => !existsSync(join(root, 'node_modules', name)))
)
  npm(['ci', '--include=dev', '--ignore-scripts'], root);
execFileSync(process.execPath, [join(root, 'scripts/build.js'), '--if-stale'], {
  stdio: ['ignore', 2, 2],
});
replaceLinkToClone();
