import { join } from 'node:path';
import test from 'ava';
import { CLI, execute, sandbox } from '../support/cli.js';
import { ROOT } from '../support/fixtures.js';

const FAULTY = 'var ação = 1\nif (1)\nshow "😀" . ação\nendif\nprint(2)\n';

test('Neovim hovers, renames, fixes and formats a program that has a syntax error', async (t) => {
  const { folder, path } = sandbox(t, { 'a.blk': FAULTY });
  const script = join(ROOT, 'test/integration/neovim.lua');
  const { out, err } = await execute(
    'nvim',
    ['--headless', '--clean', '-n', 'a.blk', '-S', script],
    {
      cwd: folder,
      env: {
        NODE: process.execPath,
        QUINTETO: CLI,
        XDG_CACHE_HOME: path('cache'),
        XDG_STATE_HOME: path('state'),
      },
    },
  );
  const { keyword, ...seen } = JSON.parse(out);
  const renamed = FAULTY.trimEnd().replaceAll('ação', 'média');
  const fixed = renamed.replace('print(2)', 'show 2');
  t.deepEqual(
    seen,
    {
      faulty: ['syntax'],
      name: 'ação: a whole number',
      definition: [1, 4],
      renamed,
      fix: 'Change to `show 2`',
      fixed,
      formatted: fixed.replace('show "', '    show "'),
      exit: 0,
    },
    err,
  );
  t.regex(keyword, /Choosing/);
});
