import { join } from 'node:path';
import test from 'ava';
import { format as prettierFormat } from 'prettier';
import { format } from '../../dist/lib/index.js';
import plugin from '../../dist/lib/prettier-plugin.js';
import { execute, sandbox } from '../support/cli.js';
import { FIXTURES, ROOT } from '../support/fixtures.js';

const prettier = (cwd, ...args) =>
  execute(
    process.execPath,
    [
      join(ROOT, 'node_modules/prettier/bin/prettier.cjs'),
      '--plugin',
      join(ROOT, 'dist/lib/prettier-plugin.js'),
      ...args,
    ],
    { cwd },
  );

const CONFIGURATIONS = {
  'no configuration': [{}, {}],
  '.prettierrc': [
    { '.prettierrc': '{"tabWidth": 3, "printWidth": 40, "endOfLine": "crlf"}' },
    { tabWidth: 3, printWidth: 40, endOfLine: 'crlf' },
  ],
  'YAML with overrides': [
    {
      '.prettierrc': 'tabWidth: 8\noverrides:\n  - files: "*"\n    options:\n      useTabs: true\n',
    },
    { tabWidth: 8, useTabs: true },
  ],
  '.editorconfig': [
    { '.editorconfig': 'root = true\n[*]\nindent_style = space\nindent_size = 2\n' },
    { tabWidth: 2 },
  ],
};

for (const [name, [files, layout]] of Object.entries(CONFIGURATIONS)) {
  test(`with ${name}, Prettier and quinteto format agree`, async (t) => {
    const { folder, read, quinteto } = sandbox(t, {
      ...files,
      ...Object.fromEntries(FIXTURES.map((it) => [it.name, it.source])),
    });
    t.is((await prettier(folder, '--write', '.')).code, 0);
    for (const { name, source, language } of FIXTURES)
      t.is(read(name), format(source, { language, ...layout }).text, name);
    t.is((await quinteto('format --check .')).code, 0);
  });
}

test('fenced blocks in Markdown are formatted, and prettier-ignore is kept', async (t) => {
  const fence = (code) => `# Aula\n\n\`\`\`krauts\n${code}\`\`\`\n`;
  const { folder, write } = sandbox(t, {
    'a.md': fence('IF 1\n ~ prettier-ignore\nPRT  1\n~ margem\nFI\n'),
  });
  t.is(
    (await prettier(folder, 'a.md')).out,
    fence('if 1\n    ~ prettier-ignore\n    PRT  1\n~ margem\nfi\n'),
  );
  write('.prettierrc', '{"tabWidth": 2}');
  t.is(
    (await prettier(folder, 'a.md')).out,
    fence('if 1\n  ~ prettier-ignore\n  PRT  1\n~ margem\nfi\n'),
  );
});

test('a syntax error is located, and a file that is not UTF-8 is left alone', async (t) => {
  const latin = Buffer.from('show  "é"\n', 'latin1');
  const { folder, read } = sandbox(t, { 'a.blk': 'show 1\nshow )\n', 'b.blk': latin });
  const { code, err } = await prettier(folder, '--write', '.');
  t.is(code, 2);
  t.regex(err, /a\.blk: SyntaxError: .* \(2:6\)/);
  t.deepEqual(read('b.blk', null), latin);
});

test('pragmas are required, inserted and obeyed as in other languages', async (t) => {
  const formatted = (parser, source, option) =>
    prettierFormat(source, { parser, plugins: [plugin], [option]: true });
  const cases = [
    ['blank', 'requirePragma', 'show  1 // @format\n', 'show  1 // @format\n'],
    ['blank', 'requirePragma', 'show (\n', 'show (\n'],
    [
      'blank',
      'requirePragma',
      '// aula\n// @prettier\nshow  1\n',
      '// aula\n// @prettier\nshow 1\n',
    ],
    ['val', 'requirePragma', '# @format #\n<main>\n</main>\n', '# @format #\n<MAIN>\n</MAIN>\n'],
    ['gb', 'requirePragma', '#var a\n', '#var a\n'],
    ['krauts', 'insertPragma', '#!quinteto\nPRT 1\n', '#!quinteto\n~ @format\n\nprt 1\n'],
    ['krauts', 'insertPragma', '~ @format\nPRT 1\n', '~ @format\nprt 1\n'],
    ['gb', 'insertPragma', '#var a\n', '#Var a;\n'],
    [
      'bfs',
      'checkIgnorePragma',
      '# @noformat\nfunction main(){}',
      '# @noformat\nfunction main(){}',
    ],
  ];
  for (const [parser, option, source, wanted] of cases)
    t.is(await formatted(parser, source, option), wanted);
});
