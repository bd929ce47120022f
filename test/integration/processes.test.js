import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { CLI, ENVIRONMENT, sandbox } from '../support/cli.js';

const linux = process.platform === 'linux' ? test : test.skip;

const FILES = {
  'gira.blk': 'var i = 0\nloop (i < 1)\ni = i - 1\nendloop\n',
  'gira.blk.out': '',
  'conta.blk': 'var i = 0\nloop (i < 1)\nshow i\ni = i - 1\nendloop\n',
  'sempre.blk': 'loop (1)\nshow 1\nendloop\n',
  'falha.blk': 'var i = 99999\nloop (i > 0)\nshow i\ni = i - 1\nendloop\nshow 1 / i\n',
  'temporary/.keep': '',
};

/** Whether it is at work, and not just waiting to be reaped. */
const isAlive = (pid) => /^State:\s+[^Z]/m.test(statusOf(pid, 'status'));

function statusOf(pid, name) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

for (const command of [
  'translate gira.blk --to javascript --run',
  'translate gira.blk --to javascript --verify --max-steps 10',
  'test gira.blk --timeout 600 --max-steps 999999999999',
])
  linux(`SIGTERM leaves nothing behind: ${command}`, async (t) => {
    const { folder, path } = sandbox(t, FILES);
    const env = { ...ENVIRONMENT, TMPDIR: path('temporary') };
    const parent = spawn(process.execPath, [CLI, ...command.split(' ')], { cwd: folder, env });
    let child;
    while (!(child = statusOf(parent.pid, `task/${parent.pid}/children`).trim()))
      await setTimeout(20);
    await setTimeout(500);
    parent.kill('SIGTERM');
    t.deepEqual(await once(parent, 'exit'), [null, 'SIGTERM']);
    for (let turn = 0; turn < 100 && isAlive(child); turn++) await setTimeout(20);
    t.false(isAlive(child));
    t.deepEqual(readdirSync(path('temporary')), ['.keep']);
  });

/** Lets every buffer on the way fill up before anything is read. */
async function lagBehind(child) {
  await once(child.stdout, 'readable');
  await setTimeout(1000);
}

/** The exit code, after a slow reader has taken more than the buffers hold and has left. */
async function endsUnread(child) {
  const exit = once(child, 'exit');
  await lagBehind(child);
  let size = 0;
  for await (const chunk of child.stdout) if ((size += chunk.length) > 300_000) break;
  return (await exit)[0];
}

linux('an endless export waits for a slow reader, and ends once nobody reads it', async (t) => {
  const { start, quinteto, path } = sandbox(t, FILES);
  t.is(await endsUnread(start('translate conta.blk --to javascript --run')), 0);
  await quinteto('translate sempre.blk -o sempre.js');
  t.is(await endsUnread(spawn(process.execPath, [path('sempre.js')])), 0);
});

linux('a slow reader gets all that an export printed before its error', async (t) => {
  const child = sandbox(t, FILES).start('translate falha.blk --to javascript --run');
  const exit = once(child, 'exit');
  child.stdin.end();
  await lagBehind(child);
  t.is((await text(child.stdout)).split('\n').length - 1, 99_999);
  t.is((await exit)[0], 1);
});

test('a Python file named like a module that it needs gets a warning', async (t) => {
  const { quinteto } = sandbox(t, { 'meio.blk': 'show ask / 2\n', 'um.blk': 'show 1\n' });
  for (const name of ['decimal', 'numbers'])
    t.regex((await quinteto(`translate meio.blk -o ${name}.py`)).err, /warning\[module-name\]/);
  t.is((await quinteto('translate um.blk -o decimal.py')).err, '');
});
