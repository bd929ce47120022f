import { chmodSync } from 'node:fs';
import { EOL } from 'node:os';
import test from 'ava';
import { execute, sandbox } from '../support/cli.js';
import { checkExports, EXPORTS, generated } from '../support/exporting.js';
import { program } from '../support/programs.js';
import { IDS } from '../support/properties.js';

const posix = process.platform === 'win32' ? test.skip : test;

const FILES = {
  'dobro.blk': 'show "é " . ask * 2\n',
  'zero.blk': 'show 1\nshow 1 / ask\n',
  'fundo.val': program(
    'val',
    '<FUNCTION> f(n, a, b) | <SE> [n = 0] | RETORNA 0 | </SE> | RETORNA 1 + f(n - 1, b, a) | </FUNCTION> | <MAIN> | >> n | << f(n, 1, 2) | </MAIN>',
  ),
};

for (const to of EXPORTS) {
  test(`${to}: generated programs keep the promise`, async (t) => {
    const results = await checkExports(
      IDS.flatMap((id) => generated(id, 40, 100)),
      to,
    );
    t.deepEqual(
      results.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`)),
      [],
    );
  });

  test(`${to}: --run and --verify use the real interpreter`, async (t) => {
    const { quinteto } = sandbox(t, FILES);
    for (const flags of ['--run', '--verify --run'])
      t.like(await quinteto(`translate dobro.blk --to ${to} ${flags}`, { input: '1,25\n' }), {
        code: 0,
        out: `é 2.5${to === 'python' ? EOL : '\n'}`,
      });
    t.like(await quinteto(`translate zero.blk --to ${to} --run`, { input: '0\n' }), {
      code: 1,
      out: `1${to === 'python' ? EOL : '\n'}`,
    });
    t.regex(
      (await quinteto(`translate zero.blk --to ${to} --verify`, { input: '0\n' })).err,
      /warning\[unproved\]/,
    );
  });
}

test('an exported file makes its own room for 10,000 calls', async (t) => {
  const { quinteto, path } = sandbox(t, FILES);
  await quinteto('translate fundo.val --to javascript -o fundo.js');
  t.like(await execute(process.execPath, [path('fundo.js')], { input: '9999\n' }), {
    code: 0,
    out: '9999\n',
  });
});

test('a missing Python is a clear error', async (t) => {
  const { quinteto, folder } = sandbox(t, FILES);
  const { code, err } = await quinteto('translate dobro.blk --to python --run', {
    env: { PATH: folder },
  });
  t.is(code, 2);
  t.regex(err, /error\[io\]: Python is needed.*`python3`, `python` or `py`/);
});

posix('an export that never ends is stopped, and proves nothing', async (t) => {
  const { quinteto, path, folder } = sandbox(t, {
    ...FILES,
    // A Python that answers the probe for its version, and hangs on any program.
    python3: `#!${process.execPath}\nif (!process.argv.includes('-c')) setInterval(() => {}, 1000);\n`,
  });
  chmodSync(path('python3'), 0o755);
  const { err } = await quinteto('translate dobro.blk --to python --verify', {
    input: '1\n',
    env: { PATH: folder },
  });
  t.regex(err, /warning\[unproved\].*10 seconds/);
});
