import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import test from 'ava';
import { CLI, ENVIRONMENT, execute, sandbox } from '../support/cli.js';

test('a folder is translated past a refusal, and no two sources get one name', async (t) => {
  const { quinteto, read, path } = sandbox(t, {
    'in/a.blk': 'show ask\n',
    'in/b.blk': 'show 1\n',
    'in/b.gb': '#Imprime (2)\n',
    'in/sub/c.blk': 'show 3\n',
    'other/c.blk': 'show 4\n',
  });
  for (let time = 0; time < 2; time++) {
    const { code, err } = await quinteto('translate in --to krauts -o in/out');
    t.is(code, 1);
    t.regex(err, /no-input[^]*3 files translated, 1 not\.\n$/);
  }
  t.false(existsSync(path('in/out/a.krauts')));
  t.deepEqual(
    ['b.blk', 'b.gb', 'sub/c'].map((name) => /\d/.exec(read(`in/out/${name}.krauts`))[0]),
    ['1', '2', '3'],
  );
  t.is((await quinteto('translate in/sub/c.blk other/c.blk --to krauts -o two')).code, 0);
  t.deepEqual([read('two/in/sub/c.krauts'), read('two/other/c.krauts')], ['prt 3\n', 'prt 4\n']);
});

test('translating a folder into itself overwrites no source', async (t) => {
  const { quinteto, read } = sandbox(t, {
    'a.blk': 'show 1\n',
    'a.gb': '#Imprime (2)\n',
    'b.blk': 'show ask * 2\n',
    'b.blk.in': '4',
  });
  const { code, err } = await quinteto('translate . --to gb --verify -o .');
  t.is(code, 2);
  t.regex(err, /would overwrite a\.gb[^]*b\.blk: verified/);
  t.is(read('a.gb'), '#Imprime (2)\n');
  t.regex(read('b.gb'), /#Le/);
});

test("-o's extension gives the target, and a mistake gets its remedy", async (t) => {
  const { quinteto, read } = sandbox(t, { 'a.blk': 'show 1 / 3\n' });
  t.like(await quinteto('translate a.blk -o a.Krauts'), { code: 0, err: '' });
  t.is(read('a.Krauts'), 'prt div 1 3\n');
  t.is((await quinteto('run a.blk --decimals 2')).out, '0.33\n');
  for (const [line, status, message] of [
    ['translate a.blk --to val -o a.bfs', 0, /warning\[other-extension\]/],
    ['translate a.blk -o a.txt', 2, /--to/],
    ['translate . --to val', 2, /-o FOLDER/],
    ['a.blk', 2, /quinteto run a\.blk/],
    ['a.blk --locale pt', 2, /Para executá-lo/],
  ]) {
    const { code, err } = await quinteto(line);
    t.is(code, status, line);
    t.regex(err, message);
  }
});

(process.platform === 'linux' ? test : test.skip)(
  '--verify shows a prompt before it waits on a terminal',
  async (t) => {
    const { folder } = sandbox(t, { 'a.val': '<MAIN>\n>> n("Id" + "ade: ")\n<< n + 1\n</MAIN>\n' });
    const line = `"${process.execPath}" "${CLI}" translate a.val --verify -o a.bfs`;
    const terminal = spawn('script', ['-qec', line, '/dev/null'], {
      cwd: folder,
      env: ENVIRONMENT,
    });
    let screen = '';
    for await (const chunk of terminal.stdout)
      if ((screen += chunk).endsWith('Idade: ')) terminal.stdin.write('20\n');
    t.regex(screen, /Idade: 20\r\nVerified/);
  },
);

const atTerminal = async ({ folder }, args) =>
  (
    await execute('script', ['-qec', `"${process.execPath}" "${CLI}" ${args}`, '/dev/null'], {
      cwd: folder,
    })
  ).out;

(process.platform === 'linux' ? test : test.skip)(
  'only a terminal gets likely mistakes, folded warnings and the plain style pointed out',
  async (t) => {
    const box = sandbox(t, {
      'a.gb': '#Var soma = 3;\n#Imprime (Deu soma)\n',
      'b.blk': 'var n = 2\nshow "a" . n\nshow "b" . n\nshow ask / 2\n',
      'in.txt': '1',
    });
    t.regex(await atTerminal(box, 'run a.gb'), /variable-in-text/);
    t.is(await atTerminal(box, 'run --no-lint a.gb'), 'Deu soma\r\n');
    t.is((await box.quinteto('run a.gb')).err, '');

    const toKrauts = 'translate b.blk --to krauts --input in.txt';
    t.deepEqual((await atTerminal(box, toKrauts)).match(/warning\[whitespace\]|also on line 3/g), [
      'warning[whitespace]',
      'also on line 3',
    ]);
    t.is((await box.quinteto(toKrauts)).err.match(/warning\[whitespace\]/g).length, 2);

    t.regex(await atTerminal(box, 'translate b.blk --to python'), /--style plain/);
    t.notRegex(await atTerminal(box, 'translate b.blk --to python --style exact'), /--style plain/);
    t.notRegex((await box.quinteto('translate b.blk --to python')).err, /--style plain/);
  },
);
