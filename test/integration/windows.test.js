import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { sandbox } from '../support/cli.js';
import { EXPORTS } from '../support/exporting.js';
import { ROOT } from '../support/fixtures.js';

const BAD = 'show totl\n';
const PRETEND = `--require ${JSON.stringify(join(ROOT, 'test/support/pretend-windows.cjs'))}`;

function onWindows(t, files) {
  const box = sandbox(t, files);
  const quinteto = (line, { env, ...options } = {}) =>
    box.quinteto(line, { ...options, env: { NODE_OPTIONS: PRETEND, TEMP: box.folder, ...env } });
  /** A second name, as a file system that ignores case has. */
  const alias = (name, other) => existsSync(box.path(other)) || symlinkSync(name, box.path(other));
  const linted = async (...args) =>
    JSON.parse((await quinteto(['lint', '--format', 'json', ...args])).out).map(({ file }) =>
      file.replaceAll('\\', '/'),
    );
  return { ...box, quinteto, alias, linted };
}

test('globs, ignore rules and repeated names do not depend on letter case', async (t) => {
  const { linted, alias } = onWindows(t, {
    'soma.blk': BAD,
    'BUILD/a.blk': BAD,
    '.gitignore': 'build/\n',
  });
  t.deepEqual(await linted('SOMA*.blk'), ['soma.blk']);
  t.deepEqual(await linted('.'), ['soma.blk']);
  alias('soma.blk', 'SOMA.blk');
  t.deepEqual(await linted('soma.blk', 'SOMA.blk'), ['soma.blk']);
});

test('an output folder is not translated again under another letter case', async (t) => {
  const { quinteto, alias } = onWindows(t, { 'a.blk': 'show 1\n', 'out2/a.gb': '#Imprime (1)\n' });
  alias('out2', 'OUT2');
  t.regex((await quinteto('translate . --to gb -o OUT2')).err, /^1 /m);
});

test('a folder that ends in an escaped quote is understood', async (t) => {
  const { quinteto, linted, path } = onWindows(t, {
    'Aula (1)/a.blk': BAD,
    'Aula 2/b.blk': 'show 1\n',
  });
  t.deepEqual(await linted('Aula (1)"'), ['Aula (1)/a.blk']);
  t.like(await quinteto(['translate', 'Aula 2" --to gb -o Aula', '2', 'em', 'GB"']), { code: 0 });
  t.deepEqual(readdirSync(path('Aula 2 em GB')), ['b.gb']);
});

test('a folder that OneDrive keeps is entered', async (t) => {
  t.deepEqual(await onWindows(t, { 'OneDrive/a.blk': BAD }).linted('.'), ['OneDrive/a.blk']);
});

test('no file is made with the name of a device', async (t) => {
  const { quinteto, folder } = onWindows(t, { 'a.blk': 'show 1\n' });
  for (const output of ['aux.val', 'Con/', 'b.']) {
    const { code, err } = await quinteto(`translate a.blk --to val -o ${output}`);
    t.is(code, 2);
    t.regex(err, /Windows does not allow the name/);
  }
  t.like(await quinteto('translate a.blk --to val -o NUL'), { code: 0, out: '' });
  t.deepEqual(readdirSync(folder), ['a.blk']);
});

const JOSE_JOAO = {
  'code page 850': Buffer.from('Jos\x82 Jo\xc6o\r\n', 'latin1'),
  'Windows-1252': Buffer.from('José João\r\n', 'latin1'),
  'UTF-16': Buffer.from('\ufeffJosé João\r\n', 'utf16le'),
  'UTF-8': Buffer.from('José João\r\n'),
};

for (const command of ['run a.blk', ...EXPORTS.map((to) => `translate a.blk --to ${to} --run`)])
  test(`${command} reads a pipe in any of the usual encodings`, async (t) => {
    const { quinteto } = onWindows(t, { 'a.blk': 'show "Oi, " . ask\n' });
    for (const [name, input] of Object.entries(JOSE_JOAO))
      t.is((await quinteto(command, { input })).out.trimEnd(), 'Oi, José João', name);
  });

test('at a console the trace and the answers take turns', async (t) => {
  const { quinteto } = onWindows(t, { 'a.blk': 'var n = ask\nshow n\n' });
  const traced = async (env) => (await quinteto('run --trace a.blk', { input: '4071\n', env })).err;
  t.regex(await traced({ PRETEND_CONSOLE: '1' }), /^4071$/m);
  t.notRegex(await traced(), /^4071$/m);
});
