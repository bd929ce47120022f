import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { finished, sandbox } from '../support/cli.js';

const CASES = {
  'cases/2.in': Buffer.from('\ufeff4\r\n', 'utf16le'),
  'cases/2.out': Buffer.from('é 8\r\n', 'latin1'),
  'cases/10.IN': '0,25',
  'cases/10.OUT': 'é 0.5',
};
const RIGHT = 'show "é " . ask * 2\n';
const SLOW = 'function main() { float _x; SysIn(_x); while (true) { array string _v[1000000]; } }';
const onLinux = process.platform === 'linux' ? test : test.skip;

const statusesIn = (out) =>
  JSON.parse(out).map((row) => `${row.file.slice(6)} ${row.case} ${row.status}`);

test('JSON has a row for each program and case, and no ignore file hides one', async (t) => {
  const { quinteto } = sandbox(t, {
    ...CASES,
    'class/.gitignore': '*',
    'class/Érica.blk': RIGHT,
    'class/a.blk': 'show 8 / (ask - 4)\n',
    'class/rom.gb': Buffer.alloc(100),
    'class/._a.blk': Buffer.alloc(100),
    'class/b.val.txt': '',
  });
  const { code, out, err } = await quinteto('test class --cases cases --format json');
  t.is(code, 1);
  t.deepEqual(statusesIn(out), [
    'a.blk 2 error',
    'a.blk 10 wrong',
    'Érica.blk 2 passed',
    'Érica.blk 10 passed',
    'rom.gb 2 invalid',
    'rom.gb 10 invalid',
  ]);
  t.like(JSON.parse(out), [
    { input: '4\r\n', diagnostics: [{ code: 'division-by-zero', line: 1 }] },
    { difference: { line: 1, expected: 'é 0.5' } },
  ]);
  t.regex(err, /Skipped 1 file .*b\.val\.txt\n$/);
});

test('cases may stand beside their programs, and mistakes in the set-up exit 2', async (t) => {
  const { quinteto, read } = sandbox(t, {
    'a.blk': 'show 1 / 3\n',
    'a.blk.out': '0.33',
    'b.blk': 'show "a"',
    'words/1.out': 'a',
    'none/1.out.txt': '',
  });
  t.like(await quinteto('test --decimals 2'), {
    code: 0,
    err: 'Skipped 1 program with no .out beside it: b.blk\n',
  });
  t.is((await quinteto('test a.blk --compare numbers --tolerance 0,01')).code, 0);
  for (const [line, message] of Object.entries({
    'test b.blk': /no case was found[^]*sum\.blk\.out/,
    'test --cases none': /take \.txt off[^]*cases\/1\.out/,
    'test b.blk --cases words --compare numbers': /1\.out: error\[usage\]: it has no number/,
    'test c.blk --cases words': /c\.blk: error\[io\]/,
    'test --tolerance 1': /needs --compare numbers or/,
    'test -o a.blk.out': /give the report another/,
  })) {
    const { code, out, err } = await quinteto(line);
    t.deepEqual([code, out], [2, ''], line);
    t.regex(err, message);
  }
  t.is(read('a.blk.out'), '0.33');
});

onLinux('names and output stay text in every report', async (t) => {
  const { quinteto, read } = sandbox(t, {
    ...CASES,
    '=1+1,@a.blk': RIGHT,
    '<b>&"\x1b.blk': 'show "\x1b[2J</failure>"',
  });
  const { out } = await quinteto('test --cases cases --locale pt -o notas.csv');
  t.false(out.includes('\x1b'));
  const [headings, odd, formula] = read('notas.csv').split('\r\n');
  t.is(headings, '\ufeffprograma;acertos;total;caso 2;caso 10;primeira falha');
  t.true(odd.startsWith('"<b>&""\ufffd.blk";0;2;errado;errado;'));
  t.is(formula, `"'=1+1,'@a.blk";2;2;certo;certo;`);
  const xml = (await quinteto('test --cases cases --format junit')).out;
  t.regex(xml, /<testsuites name="quinteto" tests="4" failures="2" errors="0">/);
  t.is(xml.match(/<\/failure>/g).length, 2);
  t.false(xml.includes('<b>') || xml.includes('\x1b'));
});

test('the table fits a narrow terminal, and keeps every case', async (t) => {
  const cases = Array.from({ length: 25 }, (_, at) => [`cases/a long name ${at}.out`, '1']);
  const { quinteto } = sandbox(t, {
    ...Object.fromEntries(cases),
    [`class/${'n'.repeat(30)}.blk`]: 'show 1',
    'class/b.blk': 'show 1',
  });
  const { code, out } = await quinteto('test class --cases cases', { env: { COLUMNS: '40' } });
  t.is(code, 0);
  t.deepEqual(
    out.split('\n').filter(({ length }) => length > 40),
    [],
  );
  t.is(out.match(/ \.(?= |$)/gm).length, 50);
  t.regex(out, /25 = a long name 24/);
});

onLinux('no submission hangs the run or spoils the next', async (t) => {
  const { quinteto, path } = sandbox(t, {
    ...CASES,
    'class/a.bfs': SLOW,
    'class/b.bfs':
      'function void _f() { array float _v[10000000]; _f(); SysOut(_v[0]); } function main() { _f(); }',
    'class/c.bfs':
      'function main() { array float _v[10000000]; SysIn(_v[0]); SysOut("é ", _v[0] * 2.0); }',
  });
  execFileSync('mkfifo', [path('class/d.blk')]);
  symlinkSync('e.blk', path('class/e.blk'));
  const { out } = await quinteto('test class --cases cases --format json --timeout 1');
  t.deepEqual(
    JSON.parse(out).map(({ status }) => status),
    ['limit', 'limit', 'passed', 'invalid', 'invalid'].flatMap((it) => [it, it]),
  );
});

onLinux('the run goes on when the process that grades is lost', async (t) => {
  const { start } = sandbox(t, { ...CASES, 'class/a.bfs': SLOW, 'class/b.blk': RIGHT });
  const parent = start('test class --cases cases --format json --timeout 0.5');
  const result = finished(parent);
  const childOf = () => spawnSync('pgrep', ['-P', String(parent.pid)], { encoding: 'utf8' }).stdout;
  let child;
  while (!(child = childOf())) await setTimeout(20);
  process.kill(Number(child), 'SIGKILL');
  t.deepEqual(statusesIn((await result).out), [
    'a.bfs 2 limit',
    'a.bfs 10 limit',
    'b.blk 2 passed',
    'b.blk 10 passed',
  ]);
});
