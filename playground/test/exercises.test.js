import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import test from 'ava';
import { strToU8, zipSync } from 'fflate';
import { CLI } from '../../test/support/cli.js';
import { file, link, usePlayground } from './page.js';

const { open } = await usePlayground(test);

const SOLUTION = 'show "Número?"\nvar segredo = ask\nshow "Dobro: " . segredo * 2\n';
const EXERCISE = {
  format: 'quinteto-exercise',
  version: 1,
  title: 'Dobro',
  statement: 'Leia <img id=injected src=x> e dobre.',
  language: 'blank',
  starter: 'var n = ask\nshow "Dobro: " . n * n\n',
  compare: 'lines',
  ignore: ['prompts'],
  tolerance: 1e-6,
  cases: [
    { input: '2', expected: 'Dobro: 4\n' },
    { input: '5', expected: 'Dobro: 10\n' },
  ],
};
const linkTo = (exercise) =>
  `#v=3&exercise=${deflateRawSync(JSON.stringify(exercise)).toString('base64url')}`;

test('a teacher makes the outputs with a solution, which is in neither the link nor the file', async (t) => {
  const { page, copied, press, saved, shows } = await open(t, link('blank', 'gb', SOLUTION));
  await press('Write an exercise');
  await page.fill('#title', EXERCISE.title);
  await page.fill('#statement-text', EXERCISE.statement);
  await page.fill('#starter', EXERCISE.starter);
  await page.fill('#case-fields textarea >> nth=0', '2');
  await press('Copy the link');
  await shows('#authoring-state', 'Case 1 has no expected output');
  await press('Add a case');
  await page.keyboard.type('5');
  await press('Make the outputs with the open program');
  await shows('#solution-score', '2 of 2');
  await page.reload();
  await press('Write an exercise');
  const [name, text] = await saved(() => press('Download the exercise'));
  t.deepEqual([name, JSON.parse(text)], ['Dobro.exercise.json', EXERCISE]);
  await press('Copy the link');
  await shows('#authoring-state', /link/i);
  const [, code] = /#v=3&exercise=([\w-]+)$/.exec(await copied());
  t.deepEqual(JSON.parse(inflateRawSync(Buffer.from(code, 'base64url'))), EXERCISE);
  await press('Remove case 1');
  await press('Undo', '#authoring');
  await page.uncheck('#authoring [value=prompts]');
  await shows('#solution-score', '0 of 2');
  await page.keyboard.press('Escape');
  await press('Share');
  await shows('#notice', 'holds the program, and not the exercise');
});

test('a student checks, debugs a failing case, and resumes by the same link', async (t) => {
  const { page, press, shows, newTab, names } = await open(t, linkTo(EXERCISE));
  await shows('#statement', EXERCISE.statement);
  t.is(await page.locator('#injected').count(), 0);
  await press('Check');
  await shows('#score', '1 of 2');
  t.deepEqual(await page.locator('.case[open] mark').allTextContents(), ['10"', '25"']);
  await press('Debug this case');
  await press('Step into');
  await shows('#stack', 'n5');
  await page.focus('#source .cm-content');
  for (const key of ['Control+End', 'Backspace', 'Backspace', '2']) await page.keyboard.press(key);
  await shows('#score', 'Check it again');
  const later = await newTab(linkTo(EXERCISE));
  await later.shows('#notice', 'where you left');
  await later.press('Check');
  await later.shows('#score', 'Every case passed');
  t.deepEqual(await names(), ['Dobro']);
});

for (const [title, language, starter, told] of [
  ['does not parse', 'blank', 'show 1\nshow (', 'error on line 2'],
  [
    'never ends',
    'blank',
    'loop (1)\nendloop',
    'line 1 of the program: this loop was still running',
  ],
  [
    'fills the memory',
    'bfs',
    'function void _f() { array int _v[1000000]; _f(); } function main() { _f(); }',
    'used up the memory',
  ],
  [
    'is slow at each step',
    'bfs',
    'function main() {\nwhile (true) { array string _v[9000000]; } }',
    'line 2 of the program: the program had not finished after 2 seconds',
  ],
])
  test(`Check says so when a program ${title}`, async (t) => {
    const { press, shows } = await open(
      t,
      linkTo({ ...EXERCISE, language, starter, cases: EXERCISE.cases.slice(1) }),
    );
    await press('Check');
    await shows('#exercise', told);
  });

test("a class's zip gets the marks and the CSV of the command line", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'class-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const zip = zipSync({
    'Ana <b>_1_assignsubmission_file/dobro.blk.txt': strToU8(SOLUTION),
    'Bia_2_assignsubmission_file/tudo.zip': zipSync({ 'dobro.blk': strToU8(EXERCISE.starter) }),
    'Caio_3_assignsubmission_file/dobro.docx': new Uint8Array([0, 1]),
    'Davi_4_assignsubmission_file/dobro.blk': strToU8('loop (1)\nendloop\n'),
    'Eva_5_assignsubmission_file/dobro.blk': strToU8('show ('),
  });
  const files = [
    ['turma.zip', zip],
    ['Dobro.exercise.json', JSON.stringify(EXERCISE)],
  ];
  for (const [name, content] of files) writeFileSync(join(folder, name), content);
  const args = 'test turma.zip --class --cases Dobro.exercise.json -o notas.csv --locale en'.split(
    ' ',
  );
  spawnSync(process.execPath, [CLI, ...args], { cwd: folder });

  const { page, drop, press, saved, shows } = await open(t);
  await drop('#source .cm-content', files.slice(0, 1));
  await shows('#class', 'needs an exercise');
  await drop('#class', files);
  await shows('#class-state', 'Students marked: 5');
  const rows = await page.locator('#marks tbody tr').evaluateAll((all) =>
    all.map(({ cells }) =>
      [...cells]
        .slice(0, 4)
        .map((it) => it.textContent)
        .join(),
    ),
  );
  t.deepEqual(rows, [
    'Ana <b>,2/2,passed,passed',
    'Bia,1/2,passed,wrong',
    'Caio,0/2,missing,missing',
    'Davi,0/2,limit,limit',
    'Eva,0/2,invalid,invalid',
  ]);
  t.deepEqual(await saved(() => press('Download the CSV')), [
    'Dobro.csv',
    readFileSync(join(folder, 'notas.csv'), 'utf8'),
  ]);
});

test('loose files are a student each, and what is damaged is said to be', async (t) => {
  const { page, shows } = await open(t, linkTo(EXERCISE));
  await page.setInputFiles(
    '#file',
    file('novo.exercise.json', JSON.stringify({ ...EXERCISE, version: 2 })),
  );
  await shows('#notice', 'newer Quinteto');
  await page.setInputFiles('#file', [file('ana.blk', SOLUTION), file('bia.blk', 'show 1')]);
  await shows('#marks', /ana2\/2.*bia0\/2/);
  await page.setInputFiles('#class-files', file('turma.zip', 'not a zip'));
  await shows('#class-state.error', 'turma.zip');
  t.is(await page.textContent('#marks'), '');
});

test('a dropped exercise file wins over what the teacher has changed since, and files of one name are two students', async (t) => {
  const { page, drop, press, shows } = await open(t, linkTo(EXERCISE));
  await press('Write an exercise');
  await page.fill('#case-fields textarea >> nth=3', 'Dobro: 25');
  await page.keyboard.press('Escape');
  await drop('#source', [
    ['Dobro.exercise.json', JSON.stringify(EXERCISE)],
    ['a.blk', SOLUTION],
    ['a.blk', EXERCISE.starter],
  ]);
  await shows('#marks', /a2\/2.*a \[2\]1\/2/);
});

test('on a first visit, a dropped exercise opens, and work from a file can go into it', async (t) => {
  const { drop, press, shows } = await open(t, '', { language: null });
  await drop('#welcome', [['Dobro.exercise.json', JSON.stringify(EXERCISE)]]);
  await shows('#statement', 'dobre');
  await drop('#source', [['Dobro.blk', SOLUTION]]);
  await press('Use it in “Dobro”');
  await press('Check');
  await shows('#score', 'Every case passed');
});

test('two tabs write one exercise', async (t) => {
  const one = await open(t, link('blank', 'gb', SOLUTION));
  const other = await one.newTab();
  for (const { press } of [one, other]) await press('Write an exercise');
  await other.page.fill('#statement-text', 'Dobre.');
  await one.page.waitForFunction(
    () => document.querySelector('#statement-text').value === 'Dobre.',
    undefined,
    { polling: 100 },
  );
  t.pass();
});
