import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import AjvDraft4 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import test from 'ava';
import { sandbox } from '../support/cli.js';

const MESSY = 'show  1+2\n';
const TIDY = 'show 1 + 2\n';

test('bad usage and missing files exit 2, with one clear line', async (t) => {
  const { quinteto } = sandbox(t, { 'a.blk': TIDY, 'a.txt': TIDY });
  const cases = {
    run: /missing required argument/,
    'run nada.blk': /^nada.blk: error\[io\]: cannot read it/,
    'run a.txt': /--from/,
    'run a.blk --max-steps 0': /whole number/,
    'translate a.blk --to c': /Choose blank/,
    'translate a.blk --to val --edition original': /not VAL/,
    'translate a.blk --to gb -o ./a.blk': /would overwrite/,
    'format --write --check a.blk': /cannot be used with/,
    'format *.gb': /no program matches/,
    'lint --select unused-varible': /Did you mean `unused-variable`/,
    'explain nada': /no code or language `nada`/,
    'rum a.blk --locale pt-BR': /comando desconhecido/,
  };
  for (const [line, message] of Object.entries(cases)) {
    const { code, out, err } = await quinteto(line);
    t.deepEqual([code, out], [2, ''], line);
    t.regex(err, message);
  }
});

test('help has examples, and messages follow the locale', async (t) => {
  const { quinteto } = sandbox(t, { 'a.blk': 'show 1\nshow 1 / 0\n' });
  t.regex((await quinteto('translate --help')).out, /Examples:\n {2}quinteto translate/);
  t.like(await quinteto('run a.blk', { env: { LC_ALL: 'pt_BR.UTF-8' } }), {
    code: 1,
    out: '1\n',
    err: 'a.blk:2:6: error[division-by-zero]: divisão por zero\n   2 | show 1 / 0\n     |      ^^^^^\n',
  });
  t.regex(
    (await quinteto('run a.blk --locale en', { env: { LC_ALL: 'pt_BR.UTF-8' } })).err,
    /division by zero/,
  );
  t.regex(
    (await quinteto('explain infinite-loop --locale pt-BR')).out,
    /nunca termina[^]*#Enquanto/,
  );
});

test('format checks, diffs and writes a folder, honouring ignore files and going past a bad file', async (t) => {
  const files = {
    'a.blk': MESSY,
    'b/bad.gb': '#Se',
    'b/c.BLK': MESSY,
    'b/rom.gb': Buffer.from([0, 195, 80, 1]),
    'ok.blk': TIDY,
    '.gitignore': 'out/\n',
    '.prettierignore': 'old*\n!older.blk\n',
  };
  const ignored = ['out/x.blk', 'b/old.blk', 'node_modules/x.blk'];
  const { quinteto, read } = sandbox(t, {
    ...files,
    'b/older.blk': MESSY,
    ...Object.fromEntries(ignored.map((name) => [name, MESSY])),
  });
  const checked = await quinteto('format --check .');
  t.is(checked.code, 1);
  t.regex(checked.err, /3 files to format, 1 already formatted, 1 with errors/);
  t.like(await quinteto('format --diff a.blk'), {
    code: 1,
    out: '--- a.blk\n+++ a.blk\n@@ -1,1 +1,1 @@\n-show  1+2\n+show 1 + 2\n',
  });
  t.is(read('a.blk'), MESSY);
  t.is((await quinteto('format --write . b/old.blk')).code, 1);
  t.deepEqual(
    ['a.blk', 'b/c.BLK', 'b/older.blk', ...ignored].map((name) => read(name)),
    [TIDY, TIDY, TIDY, MESSY, MESSY, MESSY],
  );
  t.is((await quinteto('format --check **/*.blk')).code, 0);
  t.like(await quinteto('format - --from blank', { input: MESSY }), {
    code: 0,
    out: TIDY,
    err: '',
  });
});

test('translate writes, verifies and runs; a refusal writes nothing', async (t) => {
  const { quinteto, read, path } = sandbox(t, {
    'a.gb': '#Le (a)\na = a * 2;\n#Imprime ($a)\n',
    'a.blk': 'var nome = ask\nshow "Oi " . nome\n',
    in: '21\n',
  });
  t.like(await quinteto('translate a.gb --to val --verify --run', { input: '4\n' }), {
    code: 0,
    out: '8\n',
  });
  t.like(await quinteto('translate a.gb --to krauts --input in --verify -o a.krauts'), {
    code: 0,
    out: '',
  });
  t.is(read('a.krauts'), 'new a\natr a 21 ~ answer: 21\natr a mul a 2\nprt a\n');
  t.like(await quinteto('translate a.gb --to krauts -o b.krauts'), { code: 1, out: '' });
  const mismatch = await quinteto('translate a.blk --to bfs --verify -o a.bfs', { input: '007\n' });
  t.regex(
    mismatch.err,
    /a.blk:2:1: error\[mismatch\]: output line 1 differs: the source prints `Oi 7`, the translation `Oi 007`/,
  );
  t.deepEqual(
    [mismatch.code, existsSync(path('a.bfs')), existsSync(path('b.krauts'))],
    [1, false, false],
  );
});

test('a prompt shows before the program waits', async (t) => {
  const child = sandbox(t, { 'a.val': '<MAIN>\n>> n("N? ")\n<< n + 1\n</MAIN>\n' }).start(
    'run a.val',
  );
  t.is(String((await once(child.stdout, 'data'))[0]), 'N? ');
  child.stdin.write('1\n');
  t.is(String((await once(child.stdout, 'data'))[0]), '2\n');
  t.deepEqual(await once(child, 'exit'), [0, null]);
});

test('--trace shows the desk-check table on standard error', async (t) => {
  const { out, err } = await sandbox(t, {
    'a.blk': 'var a = 1\nloop (a < 2)\n    a = a + 1\nendloop\nshow a\n',
  }).quinteto('run --trace a.blk');
  t.is(out, '2\n');
  t.deepEqual(err.split('\n'), [
    'step | line | a  | test | output',
    '-----+------+----+------+-------',
    '1    | 1    | *1 |      |',
    '2    | 2    | 1  | yes  |',
    '3    | 3    | *2 |      |',
    '4    | 2    | 2  | no   |',
    '5    | 5    | 2  |      | 2',
    '',
  ]);
});

test('lint reads the nearest configuration, and flags win over it', async (t) => {
  const { quinteto, write, read } = sandbox(t, {
    'quinteto.json':
      '{"ignore": ["unused-variable"], "extendSelect": ["portable"], "targets": ["gb"]}',
    'aula/a.blk': 'var a\nshow "\\"\n',
  });
  const codes = async (flags) =>
    JSON.parse((await quinteto(`lint --format json ${flags}`)).out).map(({ code }) => code);
  t.deepEqual(await codes('.'), ['portable']);
  t.deepEqual(await codes('--targets val .'), []);
  t.deepEqual(await codes('--select unused-variable .'), ['unused-variable']);
  t.is((await quinteto('lint --fix --select unused-variable aula')).code, 0);
  t.is(read('aula/a.blk'), 'show "\\"\n');
  write('quinteto.json', '{\n  "ignor": []\n}');
  t.like(await quinteto('lint aula'), {
    code: 2,
    err: 'quinteto.json:2:3: error[config]: there is no setting `ignor`. Did you mean `ignore`?\n0 findings in 0 files.\n',
  });
});

test('a mistake in the configuration is reported once, at its place', async (t) => {
  const { quinteto, write } = sandbox(t, { 'a.blk': TIDY, 'b/c.blk': TIDY });
  const places = {
    '{\n  "ignore": [redeclared]\n}': '2:14',
    '{\n  "ignore": [],\n}': '3:1',
    '{\n  // nota\n}': '2:3',
    '{\n  "select": ["portable"],\n  "targets": ["gb", "portable"]\n}': '3:21',
    '\ufeff{\r\n  "version": 2\r\n}': '2:3',
    '\n []': '2:2',
  };
  for (const [text, place] of Object.entries(places)) {
    write('quinteto.json', text);
    t.deepEqual(
      (await quinteto('lint')).err.match(/^quinteto\.json:\d+:\d+/gm),
      [`quinteto.json:${place}`],
      text,
    );
  }
});

test('reports list the files that could not be linted, and give hints', async (t) => {
  const { quinteto } = sandbox(t, {
    'a.blk': 'var soma\nshow soma\nshow 1 + smoa\n',
    'b.gb': '\0\0\x01',
    'c/quinteto.json': '{\n"nada": 1}',
    'c/d.blk': TIDY,
  });
  const report = async (flags) =>
    JSON.parse((await quinteto(`lint a.blk b.gb c e.val ${flags}`)).out);
  t.like(await report('--format json'), [
    { file: 'a.blk', hint: 'Did you mean `soma`? Write `show 1 + soma`' },
    { file: 'b.gb', code: 'binary-file', severity: 'error', line: 1, column: 1 },
    { code: 'config', line: 2 },
    { file: 'e.val', code: 'io' },
  ]);
  t.deepEqual(
    (await report('--format sarif')).runs[0].results.map(({ ruleId }) => ruleId),
    ['undefined-name', 'binary-file', 'config', 'io'],
  );
  t.like(await report('--format json --config nada.json'), [{ file: 'nada.json', code: 'io' }]);
});

test('SARIF doubles braces, and a GitHub annotation over several lines has no columns', async (t) => {
  const { quinteto } = sandbox(t, {
    'a.bfs': 'function main() {\n',
    'b.bfs': 'function main() {\nSysOut(1 +\ntrue);\n}\n',
  });
  t.regex((await quinteto('lint --format sarif a.bfs')).out, /`}}`/);
  t.regex(
    (await quinteto('lint --format github b.bfs')).out,
    /^::error file=b.bfs,line=2,endLine=3,title=/,
  );
});

test('FORCE_COLOR turns colour on, unless it is 0 or false', async (t) => {
  const { quinteto } = sandbox(t, { 'a.blk': 'show\n' });
  for (const [value, coloured] of Object.entries({ 1: true, true: true, 0: false, false: false })) {
    const { err } = await quinteto('run a.blk', {
      env: { NO_COLOR: undefined, FORCE_COLOR: value },
    });
    t.is(err.includes('\x1b['), coloured, value);
  }
});

test('reports escape file names and texts, and SARIF fits its schema', async (t) => {
  const name = 'a, 100% é.blk';
  const { quinteto } = sandbox(t, { [name]: 'show 1 "50%[x]"\n' });
  const report = async (format) => (await quinteto(['lint', '--format', format, name])).out;
  const [finding] = JSON.parse(await report('json'));
  t.deepEqual(Object.keys(finding), [
    'file',
    'line',
    'column',
    'endLine',
    'endColumn',
    'severity',
    'code',
    'message',
    'hint',
  ]);
  t.like(finding, { file: name, line: 1, column: 8, severity: 'error' });
  t.regex(
    await report('github'),
    /^::error file=a%2C 100%25 é.blk,line=1,col=8,.*::.*50%25\[x\].*\n$/,
  );

  const schema = JSON.parse(
    readFileSync(
      createRequire(import.meta.url).resolve(
        '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
      ),
      'utf8',
    ),
  );
  const validate = addFormats(
    new (schema.id ? AjvDraft4 : Ajv)({ strict: false, unicodeRegExp: false }),
  ).compile(schema);
  const sarif = JSON.parse(await report('sarif'));
  t.true(validate(sarif), JSON.stringify(validate.errors));
  t.false(validate({ ...sarif, version: '1' }));
  t.is(
    sarif.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri,
    'a%2C%20100%25%20%C3%A9.blk',
  );
});
