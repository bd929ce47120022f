import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import test from 'ava';
import { CLI, ENVIRONMENT, sandbox } from '../support/cli.js';
import { program } from '../support/programs.js';

const FACTORIAL =
  '<FUNCTION> fat(n) | <SE> [n <= 1] | RETORNA 1 | </SE> | RETORNA n * fat(n - 1) | </FUNCTION> | <MAIN> | >> n("N: ") | << fat(n) | </MAIN>';

test('a call is headed by its arguments and ends with its result', async (t) => {
  const { quinteto } = sandbox(t, { 'a.val': program('val', FACTORIAL) });
  const { out, err } = await quinteto('run --trace a.val', { input: '2\n' });
  t.is(out, 'N: 2\n');
  t.deepEqual(err.split('\n').slice(4), [
    '',
    '→ fat(n = 2), called on line 9',
    'step | line | n | test',
    '-----+------+---+-----',
    '3    | 2    | 2 | no',
    '  → fat(n = 1), called on line 5',
    '4    | 2    | 1 | yes',
    '5    | 3    | 1 |',
    '  ← fat(n = 1) returns 1',
    '6    | 5    | 2 |',
    '← fat(n = 2) returns 2',
    '',
    'in the main program',
    'step | line | n  | output',
    '-----+------+----+-------',
    '7    | 9    | 2  | 2',
    '',
  ]);
});

test('on a shared screen, a prompt and its answer stand apart from the table', async (t) => {
  const { path, read } = sandbox(t, { 'a.val': program('val', '>> n("N: ") | << n * 2') });
  const screen = openSync(path('screen'), 'a');
  const child = spawn(process.execPath, [CLI, 'run', '--trace', path('a.val')], {
    env: ENVIRONMENT,
    stdio: ['pipe', screen, screen],
  });
  child.stdin.end('4\n');
  await once(child, 'close');
  closeSync(screen);
  const parts = read('screen').split('\n\n');
  t.deepEqual(
    parts.map((it) => (it.startsWith('step |') ? 'table' : it)),
    ['table', 'N: 4', 'table', '8\n'],
  );
});

test('the table fits the width, and loses no value that a step set', async (t) => {
  const { quinteto } = sandbox(t, {
    'a.val': program(
      'val',
      'v(100, 200, 300, 400, 500, 600) | v[5] = 7 | a(1) | b(2) | c(3) | << v',
    ),
  });
  const traced = async (width) => {
    const { err } = await quinteto('run --trace a.val', { env: { COLUMNS: String(width) } });
    t.deepEqual(
      err.split('\n').filter((line) => line.length > width),
      [],
    );
    return err;
  };
  const [wrapped, narrow] = await Promise.all([traced(60), traced(40)]);
  t.regex(wrapped, /^step \| line \| v +\| a +\| b +\| c +\| output\n[^]*\*7\)/);
  t.regex(narrow, /^step \| line \| change +\| output\n[^]*v\[5\] = 7/);
});

test('an endless trace ends when nobody reads its output', async (t) => {
  const child = sandbox(t, { 'a.blk': `loop (1)\nshow "${'x'.repeat(999)}"\nendloop\n` }).start(
    'run --trace a.blk',
  );
  t.teardown(() => child.kill());
  child.stderr.resume();
  child.stdout.once('data', () => child.stdout.destroy());
  t.deepEqual(await once(child, 'exit'), [0, null]);
});
