import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { getFileInfo } from 'prettier';
import { execute, sandbox } from '../support/cli.js';

const linux = process.platform === 'linux' ? test : test.skip;
const withGit = spawnSync('git', ['--version']).status === 0 ? test : test.skip;

const IGNORES_CASE = ['win32', 'darwin'].includes(process.platform);
const BAD = 'show nada\n';
const programs = (names) => Object.fromEntries(names.map((name) => [name, BAD]));

async function linted({ quinteto }, ...paths) {
  const { out } = await quinteto(['lint', '--format', 'json', ...paths]);
  return JSON.parse(out)
    .map(({ file, code }) => (code === 'undefined-name' ? file.replaceAll('\\', '/') : code))
    .sort();
}

withGit('.gitignore files at any depth mean what they mean to Git', async (t) => {
  const folders = ['', 'a/', 'a/b/', 'b/', 'b/a/', 'a/b/a/'];
  const patterns =
    'a a/ /a b b/ /b/ a/b b/a/ *.blk x.blk /x.blk a/*.blk a/** **/b */ * b/* **/a/y.blk X.blk'.split(
      ' ',
    );
  const line = fc
    .tuple(fc.constantFrom('', '!'), fc.constantFrom(...patterns))
    .map((parts) => parts.join(''));
  const trees = fc.sample(
    fc.array(fc.array(line, { maxLength: 3 }), { minLength: 6, maxLength: 6 }),
    { seed: 2, numRuns: 60 },
  );
  const inTrees = (make) =>
    trees.flatMap((tree, n) => folders.flatMap((folder, at) => make(`${n}/${folder}`, tree[at])));
  const names = inTrees((folder) => [`${folder}x.blk`, `${folder}y.blk`]);
  const box = sandbox(t, {
    ...programs(names),
    ...Object.fromEntries(inTrees((folder, lines) => [[`${folder}.gitignore`, lines.join('\n')]])),
  });
  const git = (args, input) =>
    execute('git', ['-c', `core.ignorecase=${IGNORES_CASE}`, ...args], { cwd: box.folder, input });
  await git(['init', '-q']);
  const ignored = (await git(['check-ignore', '--stdin'], names.join('\n'))).out.split('\n');
  const wanted = names.filter((name) => !ignored.includes(name)).sort();
  t.true(wanted.length > 100 && ignored.length > 100);
  t.deepEqual(await linted(box, '.'), wanted);
  t.deepEqual(await linted(box, ...names), wanted);
});

test('.prettierignore means what it means to Prettier', async (t) => {
  const names = ['a.blk', 'VELHO.blk', 'aula/b.blk', 'aula/velho.blk', 'fora/c.blk'];
  const box = sandbox(t, {
    ...programs(names),
    '.prettierignore': 'velho.*\n/fora\n',
    'aula/.prettierignore': 'b.blk\n!velho.blk\n',
  });
  const infos = await Promise.all(
    names.map((name) => getFileInfo(box.path(name), { ignorePath: box.path('.prettierignore') })),
  );
  t.deepEqual(
    names.filter((_, at) => !infos[at].ignored),
    ['a.blk', 'aula/b.blk'],
  );
  t.deepEqual(await linted(box, '.'), ['a.blk', 'aula/b.blk']);
});

test('an ignore file that PowerShell wrote or added to is read, and an unreadable one lists nothing', async (t) => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const box = sandbox(t, {
    ...programs([
      'a/fica.blk',
      'a/um.blk',
      'a/dois.blk',
      'a/três.gb',
      'b/fica.blk',
      'b/um.blk',
      'c/fica.blk',
    ]),
    'a/.gitignore': Buffer.concat([
      Buffer.from('um.blk\n'),
      utf16('\ufeffdois.blk\r\n'),
      utf16('*.gb\r\n'),
    ]),
    'b/.gitignore': utf16('\ufeffum.blk\r\n'),
    'c/.gitignore/x': '',
  });
  t.deepEqual(await linted(box, '.'), ['a/fica.blk', 'b/fica.blk', 'c/fica.blk']);
});

test('a glob takes folder names as they are, and extensions in any case', async (t) => {
  const box = sandbox(t, {
    ...programs([
      'Aula (1)/A.BLK',
      'Aula (1)/b (2).blk',
      'Aula (1)/x/c.Blk',
      '[2026] {t}/d.blk',
      'e.blk',
      'out/f.blk',
    ]),
    '.gitignore': 'out',
  });
  const globs = {
    'Aula (1)/*.blk': ['Aula (1)/A.BLK', 'Aula (1)/b (2).blk'],
    '*/* (2).{gb,blk}': ['Aula (1)/b (2).blk'],
    '**/x/*.BLK': ['Aula (1)/x/c.Blk'],
    '[2026] {t}/*.blk': ['[2026] {t}/d.blk'],
    '{e.blk,*/d.blk}': ['[2026] {t}/d.blk', 'e.blk'],
    '@(e|g).blk*': ['e.blk'],
    '*/f.blk': [],
    'E*.blk': [IGNORES_CASE ? 'e.blk' : 'io'],
  };
  for (const [glob, wanted] of Object.entries(globs))
    t.deepEqual(await linted(box, glob), wanted, glob);
});

test('a name may start with a hyphen, and --skip-binary passes over a ROM that is named', async (t) => {
  const box = sandbox(t, { '-1.blk': BAD, 'rom.gb': '\0\0\x01', 'b.val': '\0\0\x01' });
  t.deepEqual(await linted(box, '--skip-binary', '-1.blk', 'rom.gb'), ['./-1.blk']);
  t.regex(
    (await box.quinteto('format --check .')).err,
    /^b.val: skipped, as it is not a text file\n0 /,
  );
});

linux('a name that is not UTF-8 is found, shown, run and written back', async (t) => {
  const box = sandbox(t);
  const path = (name) => Buffer.concat([Buffer.from(box.path('/')), Buffer.from(name, 'latin1')]);
  mkdirSync(path('lição'));
  writeFileSync(path('lição/média.blk'), 'show  nada\n');
  writeFileSync(path('lição/fora.blk'), BAD);
  writeFileSync(path('lição/.gitignore'), 'fora.blk');
  const fromShell = 'li\ufffd\ufffdo/m\ufffddia.blk';
  for (const argument of ['.', '*/*.blk', fromShell])
    t.deepEqual(await linted(box, argument), ['lição/média.blk']);
  t.regex((await box.quinteto(['run', fromShell])).err, /error\[undefined-name]/);
  t.is((await box.quinteto('format --write .')).code, 0);
  t.is(readFileSync(path('lição/média.blk'), 'utf8'), BAD);
});

test("a package.json with a byte order mark keeps Prettier's settings", async (t) => {
  const { quinteto } = sandbox(t, {
    'package.json': '\ufeff{"prettier": {"useTabs": true}}',
    'a.krauts': 'if 1\nprt 1\nfi\n',
  });
  t.is((await quinteto('format a.krauts')).out, 'if 1\n\tprt 1\nfi\n');
});
