import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { sandbox } from '../support/cli.js';
import { ROOT } from '../support/fixtures.js';
import { cleanRepository, shell, succeed } from './support.js';

const SOURCES = {
  async 'a packed tarball'(repository) {
    await succeed(shell(repository)('npm', 'ci', '--ignore-scripts'));
    await succeed(shell(repository)('npm', 'pack'));
    return join(
      repository,
      readdirSync(repository).find((name) => name.endsWith('.tgz')),
    );
  },
  'a Git URL': (repository) => `git+${pathToFileURL(repository)}`,
};

const USE = `import { run, type Diagnostic } from 'quinteto';
import plugin from 'quinteto/prettier';
const { output, diagnostics }: { output: string; diagnostics: Diagnostic[] } = run('show 6 * 7', { language: 'blank' });
// @ts-expect-error: the types know the five languages.
export const wrong = () => run('', { language: 'c' });
console.log(output, diagnostics.length, plugin.languages?.length);
`;

for (const [name, sourceOf] of Object.entries(SOURCES)) {
  test(`${name} installs a working command line, typed library and Prettier plugin`, async (t) => {
    const { path } = sandbox(t, {
      'app/package.json': '{"type": "module"}',
      'app/a.krauts': 'PRT  ADD 1 2\n',
      'app/use.ts': USE,
    });
    await cleanRepository(path('repository'));
    const inApp = shell(path('app'));
    await succeed(inApp('npm', 'install', await sourceOf(path('repository'))));

    t.is(
      await succeed(
        inApp('npx', '--no', 'quinteto', 'translate', 'a.krauts', '--to', 'blank', '--run'),
      ),
      '3\n',
    );
    t.regex(
      (await inApp('npx', '--no', 'quinteto', 'format', '--diff', '*.krauts')).out,
      /\+prt add 1 2/,
    );
    t.is(
      await succeed(
        inApp('npx', '--no', '--', 'prettier', '--plugin', 'quinteto/prettier', 'a.krauts'),
      ),
      'prt add 1 2\n',
    );
    await succeed(
      inApp(
        process.execPath,
        join(ROOT, 'node_modules/typescript/bin/tsc'),
        '--strict',
        '--module',
        'nodenext',
        'use.ts',
      ),
    );
    t.is(await succeed(inApp(process.execPath, 'use.js')), '42\n 0 5\n');
    t.true(existsSync(path('app/node_modules/quinteto/dist/playground/index.html')));
    t.false(existsSync(path('app/node_modules/@codemirror')));
    t.false(
      readdirSync(path('app/node_modules/quinteto/dist/cli')).some((it) => it.endsWith('.cache')),
    );
  });
}

/** What a user types, and then what pre-commit does. */
const GLOBAL_INSTALLS = [
  [10, '-g'],
  [11, '-g'],
  [11, '--allow-git=root --install-links -g'],
  [12, '--allow-git=root -g'],
];

async function installGlobally(t, version, flags) {
  const { path, folder } = sandbox(t, { 'a.blk': 'show 6 * 7\n', 'tools/package.json': '{}' });
  await cleanRepository(path('repository'));
  await succeed(shell(path('tools'))('npm', 'install', `npm@${version}`));
  const run = shell(folder, {
    PATH: path('tools/node_modules/.bin') + delimiter + process.env.PATH,
    npm_execpath: undefined,
    npm_config_prefix: path('prefix'),
  });
  t.regex(await succeed(run('npm', '--version')), new RegExp(`^${version}\\.`));
  await succeed(
    run('npm', 'install', ...flags.split(' '), `git+${pathToFileURL(path('repository'))}`),
  );
  return run(path('prefix/bin/quinteto'), 'run', 'a.blk');
}

for (const [version, flags] of GLOBAL_INSTALLS)
  test(`npm ${version} install ${flags} works from a Git URL`, async (t) => {
    t.like(await installGlobally(t, version, flags), { code: 0, out: '42\n' });
  });

test('an install that skipped the build says what to do', async (t) => {
  const { code, err } = await installGlobally(t, 11, '--install-links --ignore-scripts -g');
  t.is(code, 2);
  t.regex(err, /Install it again without --ignore-scripts/);
});
