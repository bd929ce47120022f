import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import test from 'ava';
import { decodeEitherCodePage } from '../../dist/lib/syntax/encoding.js';
import { CLI, execute, sandbox } from '../support/cli.js';

const posix = process.platform === 'win32' ? test.skip : test;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE with no BOM': utf16,
  'Windows-1252': (text) =>
    Buffer.from(text.replace('€', '\x80').replace('“', '\x93').replace('”', '\x94'), 'latin1'),
};

for (const [name, encode] of Object.entries(ENCODINGS)) {
  test(`${name}: programs and input are read, and files are written back in it`, async (t) => {
    const { quinteto, read } = sandbox(t, {
      'a.blk': encode('var sobra\r\nvar ação=ask\rshow “€ ” . ação'),
    });
    t.like(await quinteto('run a.blk', { input: encode('\r\nJoão\r\n') }), {
      code: 0,
      out: '€ João\n',
    });
    await quinteto('lint --fix a.blk');
    t.deepEqual(read('a.blk', null), encode('var ação=ask\rshow “€ ” . ação'));
    await quinteto('format --write a.blk');
    t.deepEqual(read('a.blk', null), encode('var ação = ask\nshow "€ " . ação\n'));
  });
}

test('a stray Windows-1252 byte does not garble a UTF-8 file, nor the reverse', async (t) => {
  const mixed = Buffer.concat([
    Buffer.from('show "média"\n'),
    Buffer.from('show "só"\n', 'latin1'),
  ]);
  const { quinteto } = sandbox(t, {
    'a.blk': mixed,
    'b.blk': ENCODINGS['Windows-1252']('show “IRMÃ”'),
  });
  t.deepEqual(
    [(await quinteto('run a.blk')).out, (await quinteto('run b.blk')).out],
    ['média\nsó\n', 'IRMÃ\n'],
  );
});

test('what is typed at a Windows console is read in its code page', (t) => {
  t.deepEqual(
    [Uint8Array.of(0x61, 0x87, 0xc6, 0x6f), Buffer.from('ação')].map(decodeEitherCodePage),
    ['ação', 'ação'],
  );
});

test('a binary file or an oversized one gets one line when it is named', async (t) => {
  const { quinteto } = sandbox(t, {
    'rom.gb': Buffer.from([0, 195, 80, 1, 206]),
    'big.blk': 'show 1\n'.repeat(1_600_000),
  });
  t.like(await quinteto('run rom.gb'), {
    code: 1,
    err: 'rom.gb:1:1: error[binary-file]: this is a binary file, not a program\n',
  });
  t.like(await quinteto('format big.blk'), {
    code: 1,
    err: 'big.blk:1:1: error[too-large]: the file is larger than 10 MB\n',
  });
});

posix(
  '--write keeps the mode, follows a link, and leaves a formatted file untouched',
  async (t) => {
    const { quinteto, path, read, folder } = sandbox(t, {
      'real.txt': 'show  1\n',
      'ok.blk': 'show 1\n',
    });
    fs.chmodSync(path('real.txt'), 0o751);
    fs.symlinkSync('real.txt', path('link.blk'));
    const before = fs.statSync(path('ok.blk'));
    t.is((await quinteto('format --write .')).code, 0);
    t.deepEqual(
      [
        read('real.txt'),
        fs.statSync(path('real.txt')).mode & 0o777,
        fs.lstatSync(path('link.blk')).isSymbolicLink(),
      ],
      ['show 1\n', 0o751, true],
    );
    t.like(fs.statSync(path('ok.blk')), { ino: before.ino, mtimeMs: before.mtimeMs });
    t.deepEqual(fs.readdirSync(folder).sort(), ['link.blk', 'ok.blk', 'real.txt']);
    t.is((await quinteto('translate link.blk --to gb -o real.txt')).code, 2);
  },
);

posix('in a read-only folder the file stays as it was', async (t) => {
  // Permissions do not bind root, so root runs a copy of the command line as an unprivileged user.
  const { folder, path, read } = sandbox(t, { 'locked/a.blk': 'show  1\n' });
  fs.cpSync(dirname(CLI), path('cli'), { recursive: true });
  fs.chmodSync(folder, 0o755);
  fs.chmodSync(path('locked/a.blk'), 0o666);
  fs.chmodSync(path('locked'), 0o555);
  const drop = `if (process.getuid() === 0) process.setuid(65534); process.argv.splice(1, 0, 'quinteto'); require('./cli/quinteto.cjs')`;
  const { code, err } = await execute(
    process.execPath,
    ['-e', `process.execArgv = []; ${drop}`, 'format', '--write', 'locked/a.blk'],
    { cwd: folder },
  );
  fs.chmodSync(path('locked'), 0o755);
  t.deepEqual([code, read('locked/a.blk')], [2, 'show  1\n']);
  t.regex(err, /error\[io\]: cannot write it: permission denied/);
});

posix('a write that fails halfway leaves the old file and no debris', async (t) => {
  const source = 'show  1\n'.repeat(5000);
  const { folder, read } = sandbox(t, { 'a.blk': source });
  const { code, err } = await execute(
    'sh',
    [
      '-c',
      'trap "" XFSZ; ulimit -f 4; exec "$@"',
      'sh',
      process.execPath,
      CLI,
      'format',
      '--write',
      'a.blk',
    ],
    { cwd: folder },
  );
  t.deepEqual([code, read('a.blk'), fs.readdirSync(folder)], [2, source, ['a.blk']]);
  t.regex(err, /cannot write it/);
});

const ENDLESS = { 'a.blk': 'loop (1)\n    show "sem fim"\nendloop\n' };

test('endless output ends quietly when its reader goes away', async (t) => {
  const child = sandbox(t, ENDLESS).start('run a.blk');
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  t.deepEqual([await once(child, 'close'), errors], [[0, null], '']);
});

test('a closed pipe changes neither what is written nor the verdict', async (t) => {
  const names = Array.from({ length: 20 }, (_, n) => `${n}.blk`);
  const files = Object.fromEntries(names.map((name) => [name, 'var a\nshow  1\nshow 1 / 0\n']));
  const { start, read } = sandbox(t, files);
  const unread = async (line) => {
    const child = start(line);
    child.stdout.destroy();
    child.stderr.destroy();
    return (await once(child, 'exit'))[0];
  };
  const verdicts = {
    'format --diff': 1,
    'run 0.blk': 1,
    'lint --fix': 1,
    'format --write --diff': 0,
    'translate 0.blk --to gb -o a.gb --verify': 0,
  };
  for (const [line, code] of Object.entries(verdicts)) t.is(await unread(line), code, line);
  t.deepEqual([...new Set(names.map((name) => read(name)))], ['show 1\nshow 1 / 0\n']);
  t.regex(read('a.gb'), /#Imprime/);
});

/** Runs the command line where Node says that it is on Windows, after some more set-up. */
const asOnWindows = ({ folder, write, path }, setup, line, env) => {
  write('windows.cjs', `Object.defineProperty(process, 'platform', { value: 'win32' }); ${setup}`);
  return execute(process.execPath, ['-r', path('windows.cjs'), CLI, ...line.split(' ')], {
    cwd: folder,
    env,
  });
};

test('on Windows a file that is held for a moment is written, and one that stays held is left', async (t) => {
  const box = sandbox(t, { 'a.blk': 'show  1\n' });
  const holding = (times) =>
    `const fs = require('fs'), { renameSync } = fs; let held = ${times};
     fs.renameSync = (...args) => { if (held-- > 0) throw { code: held % 2 ? 'EPERM' : 'EBUSY' }; renameSync(...args); };`;
  t.regex(
    (await asOnWindows(box, holding(100), 'format --write a.blk')).err,
    /another program is using it/,
  );
  t.deepEqual(
    [box.read('a.blk'), fs.readdirSync(box.folder)],
    ['show  1\n', ['a.blk', 'windows.cjs']],
  );
  t.like(await asOnWindows(box, holding(3), 'format --write a.blk'), { code: 0 });
  t.is(box.read('a.blk'), 'show 1\n');
});

test('PowerShell users who redirect accents are steered to -o', async (t) => {
  const box = sandbox(t, { 'a.blk': 'show "ação"\n', 'b.blk': 'show 1\n' });
  const errors = async (name, PSModulePath) =>
    (await asOnWindows(box, '', `translate ${name} --to gb`, { PSModulePath })).err;
  t.regex(await errors('a.blk', 'user;all;system'), /PowerShell.* use -o/);
  t.deepEqual(
    [await errors('b.blk', 'user;all;system'), await errors('a.blk', 'all;system')],
    ['', ''],
  );
});

test('the code cache is made at first use, and one that is damaged or cannot be written does no harm', async (t) => {
  const { quinteto, path, read, write } = sandbox(t, { 'a.blk': 'show 1\n', 'a-file': '' });
  const check = (folder) =>
    quinteto('run a.blk', {
      env: Object.fromEntries(['XDG_CACHE_HOME', 'LOCALAPPDATA'].map((it) => [it, path(folder)])),
    });
  const fine = { code: 0, out: '1\n', err: '' };
  t.deepEqual(await check('cache'), fine);
  const cache = `cache/quinteto/${fs.readdirSync(path('cache/quinteto'))[0]}`;
  const made = fs.statSync(path(cache)).ctimeMs;
  t.deepEqual(await check('cache'), fine);
  t.is(fs.statSync(path(cache)).ctimeMs, made);
  for (const damaged of [read(cache, null).fill(7, 2000, 60_000), Buffer.of(1)]) {
    write(cache, damaged);
    t.deepEqual(await check('cache'), fine);
    t.false(read(cache, null).equals(damaged));
  }
  t.deepEqual(await check('a-file'), fine);
});

posix('Ctrl-C stops a busy loop', async (t) => {
  const child = sandbox(t, { 'a.blk': 'show 1\nvar a = ask\nloop (1)\nendloop\n' }).start(
    'run a.blk',
  );
  await once(child.stdout, 'data');
  child.stdin.end('1\n', () => child.kill('SIGINT'));
  t.deepEqual(await once(child, 'exit'), [null, 'SIGINT']);
});

test('a small heap is enough for output far larger than it', async (t) => {
  const { folder } = sandbox(t, { 'a.blk': `loop (1)\n    show "${'x'.repeat(999)}"\nendloop\n` });
  const { out, err } = await execute(
    process.execPath,
    ['--max-old-space-size=24', CLI, 'run', '--max-steps', '120001', 'a.blk'],
    { cwd: folder },
  );
  t.is(out.length, 60_000_000);
  t.regex(err, /^a.blk:1:1: error\[step-limit\]/);
});

test('a fault of Quinteto names its file, and the rest of the folder is done', async (t) => {
  const { quinteto, path, read } = sandbox(t, {
    'turma/a.blk': 'show "quebra é"\n',
    'turma/b.blk': 'show 2\n',
    'fault.cjs': `const { normalize } = String.prototype;
      String.prototype.normalize = function (form) {
        if (this.includes('quebra')) throw new RangeError('planted');
        return normalize.call(this, form);
      };`,
  });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(path('fault.cjs'))}` };
  const { code, err } = await quinteto('translate turma --to gb -o out', { env });
  t.not(code, 0);
  t.regex(err, /a\.blk.*error\[internal\].*planted/);
  t.regex(read('out/b.gb'), /Imprime/);
});
