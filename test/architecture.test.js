import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { PIPELINE } from '../dist/lib/translate/pipeline.js';
import { execute } from './support/cli.js';
import { ROOT } from './support/fixtures.js';

const SOURCES = new Map(
  readdirSync(join(ROOT, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => [name, readFileSync(join(ROOT, 'src', name), 'utf8')]),
);

const passesIn = (steps) => steps.flatMap((step) => (step.steps ? passesIn(step.steps) : [step]));

test('no files import each other in a circle', (t) => {
  const finished = new Set();
  const circles = [];
  function visit(name, path) {
    if (path.includes(name))
      return void circles.push([...path.slice(path.indexOf(name)), name].join(' → '));
    if (finished.has(name)) return;
    for (const [, target] of SOURCES.get(name).matchAll(/(?:from |import\()'(\.[^']*)\.js'/g))
      visit(join(dirname(name), `${target}.ts`), [...path, name]);
    finished.add(name);
  }
  for (const name of SOURCES.keys()) visit(name, []);
  t.deepEqual(circles, []);
});

test('every pass is in the pipeline, and its file opens with a before and after', async (t) => {
  const defined = [];
  for (const [name, text] of SOURCES) {
    const names = [...text.matchAll(/export const (\w+): Pass =/g)].map(([, it]) => it);
    if (names.length === 0) continue;
    t.regex(text, /^\/\/ .* → /, name);
    const module = await import(pathToFileURL(join(ROOT, 'dist/lib', name.replace(/ts$/, 'js'))));
    defined.push(...names.map((it) => module[it]));
  }
  const namesOf = (passes) => [...new Set(passes)].map(({ name }) => name).sort();
  t.deepEqual(namesOf(defined), namesOf(passesIn(PIPELINE)));
});

test('every pass stands after those that it names', (t) => {
  const done = new Set();
  for (const { name, after = {} } of passesIn(PIPELINE)) {
    t.deepEqual(
      Object.keys(after).filter((it) => !done.has(it)),
      [],
      `missing before "${name}"`,
    );
    done.add(name);
  }
});

test('a pass that removes nothing says what it comes after, unless it is the first', (t) => {
  const [first, ...rest] = passesIn(PIPELINE);
  t.deepEqual(
    rest
      .filter((it) => it !== first && it.removes.length === 0 && !it.after)
      .map(({ name }) => name),
    [],
  );
});

test('the script shows the model after each pass that changed it', async (t) => {
  const { out } = await execute(
    process.execPath,
    ['scripts/show-passes.js', 'fixtures/krauts/euclides.krauts', 'val'],
    { cwd: ROOT },
  );
  const parts = out.split(/^==== (.*)\n/m).slice(1);
  const modelAfter = (name) => parts[parts.indexOf(name) + 1];
  t.regex(modelAfter('elaborated'), / mod /);
  t.regex(modelAfter('rebuild divisions'), / % /);
  t.false(parts.includes('remove breaks'));
});

test('the script answers a wrong option or a missing file with its usage', async (t) => {
  for (const args of [
    ['--to', 'val'],
    ['missing.gb', 'val'],
  ]) {
    const { err } = await execute(process.execPath, ['scripts/show-passes.js', ...args], {
      cwd: ROOT,
    });
    t.regex(err, new RegExp(`^.*${args[0]}.*\\nUsage: .*\\n$`));
  }
});

// The suites of an area share a process: loading and warming up the library takes longer than most of them.
test('each area of the tests imports every suite in its folder', (t) => {
  const names = readdirSync(join(ROOT, 'test'));
  const areas = names.filter((name) => names.includes(`${name}.test.js`));
  t.not(areas.length, 0);
  for (const area of areas)
    t.deepEqual(
      readFileSync(join(ROOT, 'test', `${area}.test.js`), 'utf8').match(/(?<=^import ').*(?=';)/gm),
      readdirSync(join(ROOT, 'test', area))
        .map((suite) => `./${area}/${suite}`)
        .sort(),
    );
});
