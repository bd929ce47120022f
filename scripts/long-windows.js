// Usage: npm run long:windows -- FOLDER [test files]
// Runs the tests on the Windows Node and Python in FOLDER, under Wine. docs/architecture.md says how to get them.
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, cpSync, existsSync, openSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { npm } from './npm.js';

const SYSTEM_SUITES = [
  'cli',
  'command-habits',
  'files',
  'finding-files',
  'test-command',
  'class',
  'exports',
  'windows',
];
const MINUTES = 30;

const root = dirname(import.meta.dirname);
const [given, ...chosen] = process.argv.slice(2);
if (!given || !existsSync(join(given, 'node.exe'))) {
  console.error('Usage: npm run long:windows -- FOLDER-WITH-node.exe [test files]');
  process.exit(2);
}

// Kept between runs, as Wine takes a while to set up.
const home = join(tmpdir(), 'quinteto-windows');
const [copy, log] = [join(home, 'project'), join(home, 'log.txt')];
const env = {
  ...process.env,
  WINEPREFIX: join(home, 'prefix'),
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
  WINEDEBUG: '-all',
  WINEPATH: `Z:${resolve(given).replaceAll('/', '\\')}`,
  LC_ALL: 'C.UTF-8',
};

/** Node under Wine cannot write to a Unix pipe, and may hang. */
function wine(...args) {
  const [input, output] = [openSync('/dev/null', 'r'), openSync(log, 'w')];
  const { status } = spawnSync('timeout', ['-k', '5', `${MINUTES}m`, 'wine', ...args], {
    cwd: copy,
    env,
    stdio: [input, output, output],
  });
  [input, output].forEach((it) => closeSync(it));
  return status ?? 1;
}

const files = execFileSync(
  'git',
  ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
  { cwd: root, encoding: 'utf8' },
);
for (const name of ['dist', ...files.split('\0')].filter((it) => it && existsSync(join(root, it))))
  cpSync(join(root, name), join(copy, name), { recursive: true });
// The build's own work, which some tests bundle.
cpSync(join(root, 'src'), join(copy, 'src'), { recursive: true });
npm(['ci', '--ignore-scripts', '--os=win32', '--cpu=x64'], copy);
// Programs written in Go do not start under Wine 8.
const { version } = JSON.parse(
  readFileSync(join(copy, 'node_modules/esbuild/package.json'), 'utf8'),
);
npm(['install', '--no-save', '--ignore-scripts', `esbuild@npm:esbuild-wasm@${version}`], copy);
if (!existsSync(env.WINEPREFIX)) {
  wine('wineboot', '-i');
  wine('winecfg', '-v', 'win10');
}

const suites =
  chosen.length > 0
    ? chosen
    : ['test/*.test.js', ...SYSTEM_SUITES.map((it) => `test/integration/${it}.test.js`)];
process.exitCode = wine(
  join(given, 'node.exe'),
  'node_modules/ava/entrypoints/cli.mjs',
  '--serial',
  ...suites,
);
console.log(readFileSync(log, 'utf8'));
