import { join } from 'node:path';
import test from 'ava';
import { format } from '../dist/lib/index.js';
import { execute, sandbox } from './support/cli.js';
import { FIXTURES, ROOT } from './support/fixtures.js';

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
  const { folder, write } = sandbox(t, { 'a.md': fence('IF 1\n~ prettier-ignore\nPRT  1\nFI\n') });
  t.is(
    (await prettier(folder, 'a.md')).out,
    fence('if 1\n    ~ prettier-ignore\n    PRT  1\nfi\n'),
  );
  write('.prettierrc', '{"tabWidth": 2}');
  t.is((await prettier(folder, 'a.md')).out, fence('if 1\n  ~ prettier-ignore\n  PRT  1\nfi\n'));
});

test('a syntax error is located, and a file that is not UTF-8 is left alone', async (t) => {
  const latin = Buffer.from('show  "é"\n', 'latin1');
  const { folder, read } = sandbox(t, { 'a.blk': 'show 1\nshow )\n', 'b.blk': latin });
  const { code, err } = await prettier(folder, '--write', '.');
  t.is(code, 2);
  t.regex(err, /a\.blk: SyntaxError: .* \(2:6\)/);
  t.deepEqual(read('b.blk', null), latin);
});
