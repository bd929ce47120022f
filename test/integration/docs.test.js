import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { format, translate } from '../../dist/lib/index.js';
import { generated } from '../../scripts/generate-docs.js';
import { CLI, execute } from '../support/cli.js';
import { ROOT } from '../support/fixtures.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = [
  'README.md',
  'README.pt-BR.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const programsIn = (page) =>
  [...read(page).matchAll(/^```(blank|krauts|gb|val|bfs)\n([^]*?)^```/gm)].map(
    ([, language, source]) => ({ language, source }),
  );

test('generated files are current (npm run docs)', (t) => {
  for (const [path, text] of Object.entries(generated)) t.is(read(path), text, path);
});

test('every program in the docs is valid and canonical', (t) => {
  for (const { language, source } of PAGES.filter((page) => !(page in generated)).flatMap(
    programsIn,
  ))
    t.is(format(source, { language }).text, source);
});

test("the README's five programs are translations of each other", (t) => {
  const [first, ...others] = programsIn('README.md');
  for (const { language, source } of others.filter((it) => it.language !== 'bfs'))
    t.is(translate(first.source, { from: first.language, to: language }).text, source);
  t.is(translate(others.at(-1).source, { from: 'bfs', to: first.language }).text, first.source);
});

test('each before and after of the translation page is a real one', (t) => {
  const programs = programsIn('docs/translation.md');
  t.true(programs.length > 10);
  for (let at = 0; at < programs.length; at += 2) {
    const [before, after] = programs.slice(at, at + 2);
    t.is(
      translate(before.source, { from: before.language, to: after.language }).text,
      after.source,
    );
  }
});

test('every link leads somewhere', (t) => {
  for (const page of PAGES)
    for (const [, target] of read(page).matchAll(/\]\(((?!https:)[\w./-]+\.\w+)(?:#[\w-]+)?\)/g))
      t.true(existsSync(join(ROOT, dirname(page), target)), `${page}: ${target}`);
});

test('every command on a fixture works', async (t) => {
  for (const [, line] of PAGES.flatMap((page) => [
    ...read(page).matchAll(/quinteto(?:\.cjs)? (\w+ [^`\n]*fixtures[^`\n]*)/g),
  ])) {
    const { code, out } = await execute(process.execPath, [CLI, ...line.split(' ')], { cwd: ROOT });
    t.deepEqual([code, out !== ''], [/^lint|--diff/.test(line) ? 1 : 0, true], line);
  }
});

test("the files that the docs name are this version's", (t) => {
  const { version } = JSON.parse(read('package.json'));
  const named = PAGES.flatMap((page) => read(page).match(/(?<=quinteto-)\d+\.\d+\.\d+/g) ?? []);
  t.deepEqual([...new Set(named)], [version]);
  t.is(JSON.parse(read('editors/vscode/package.json')).version, version);
});
