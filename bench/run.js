// Usage: npm run bench -- [format] [lint] [translate] [warm] [scale] [start] [many] [run] [test]. Needs lua5.4 and GNU time.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { zipSync } from 'fflate';
import { translate } from '../dist/lib/index.js';
import { npm } from '../scripts/npm.js';
import { FIXTURES } from '../test/support/fixtures.js';
import { writeClass } from './class.js';
import { measure, median } from './measure.js';
import { SHAPES } from './shapes.js';
import { EXTENSIONS, sourceOf } from './sources.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const node = process.execPath;
const quinteto = (...args) => [node, here('../dist/cli/quinteto.cjs'), ...args];
const prettier = (...args) => [node, here('../node_modules/prettier/bin/prettier.cjs'), ...args];
const eslint = (...args) => [node, here('../node_modules/eslint/bin/eslint.js'), ...args];
const babel = (...args) => [
  node,
  here('node_modules/@babel/cli/bin/babel.js'),
  '--presets',
  here('node_modules/@babel/preset-env'),
  ...args,
];
/** Its own executable, without the script in Node that starts it. */
const biome = (...args) => [
  here(`node_modules/@biomejs/cli-${process.platform}-${process.arch}/biome`),
  ...args,
];
const LANGUAGES = ['blank', 'krauts', 'gb', 'val', 'bfs'];
const folder = mkdtempSync(join(tmpdir(), 'quinteto-bench-'));
process.env.XDG_CACHE_HOME = join(folder, 'cache');

function file(name, language, lines, first) {
  const path = `${name}.${EXTENSIONS[language]}`;
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), sourceOf(language, lines, first));
  return path;
}

const ESLINT_CONFIGURATION = `import js from '${import.meta.resolve('@eslint/js')}';
export default [js.configs.recommended, { languageOptions: { globals: { print: 'readonly' } } }];`;

const verdict = (figure, target, unit) =>
  target === undefined ? 'none' : `${target}${unit}${figure > target ? ', missed' : ''}`;

function row(work, ours, peerName, peer, target) {
  const ratio = ours.ms / peer.ms;
  const figures = ({ ms, mb }) => `${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB`;
  console.log(
    `| ${work} | ${figures(ours)} | ${peerName} | ${figures(peer)} | ${ratio.toFixed(ratio < 0.1 ? 4 : 2)}x | ${verdict(ratio, target, 'x')} |`,
  );
}

const each = (make) => Object.fromEntries(LANGUAGES.map((language) => [language, make(language)]));

const SECTIONS = {
  format() {
    const results = measure(
      {
        peer: prettier(file('medium', 'js', 10_000)),
        floor: [
          'sh',
          '-c',
          '"$0" "$@" < medium.js',
          ...biome('format', '--stdin-file-path=medium.js'),
        ],
        ...each((it) => quinteto('format', file('medium', it, 10_000))),
      },
      folder,
      21,
    );
    for (const it of LANGUAGES)
      row(`Format 10,000 lines, ${it}`, results[it], 'Prettier', results.peer, 0.5);
    row('Format 10,000 lines, bfs', results.bfs, 'Biome', results.floor);
  },
  lint() {
    writeFileSync(join(folder, 'eslint.config.mjs'), ESLINT_CONFIGURATION);
    const results = measure(
      {
        peer: eslint(file('medium', 'js', 10_000)),
        ...each((it) => quinteto('lint', file('medium', it, 10_000))),
      },
      folder,
      11,
    );
    for (const it of LANGUAGES)
      row(`Lint 10,000 lines, ${it}`, results[it], 'ESLint', results.peer, 0.5);
  },
  translate() {
    const directions = LANGUAGES.flatMap((from) =>
      LANGUAGES.filter((to) => to !== from).map((to) => [
        `${from} to ${to}`,
        quinteto('translate', file('medium', from, 10_000), '--to', to),
      ]),
    );
    const { peer, ...ours } = measure(
      { peer: babel(file('medium', 'js', 10_000)), ...Object.fromEntries(directions) },
      folder,
      11,
    );
    for (const [direction, result] of Object.entries(ours))
      row(`Translate 10,000 lines, ${direction}`, result, 'Babel', peer, 0.65);
  },
  /** In one process that has done it before, as the playground does at each pause in typing. */
  warm() {
    const timed = ({ source, language, input }, to) => {
      const start = performance.now();
      translate(source, { from: language, to, input });
      return performance.now() - start;
    };
    const jobs = FIXTURES.flatMap((fixture) => LANGUAGES.map((to) => ({ fixture, to, times: [] })));
    for (let round = 0; round < 7; round++)
      for (const job of jobs) job.times.push(timed(job.fixture, job.to));
    for (const fixture of FIXTURES) {
      const [slowest] = jobs
        .filter((job) => job.fixture === fixture)
        .map(({ to, times }) => ({ to, ms: median(times.slice(2)) }))
        .sort((a, b) => b.ms - a.ms);
      console.log(
        `| Warm translation of ${fixture.name}, to ${slowest.to} | ${slowest.ms.toFixed(1)} ms | | | | ${verdict(slowest.ms, 50, ' ms')} |`,
      );
    }
  },
  scale() {
    for (const it of LANGUAGES) {
      const { large, medium } = measure(
        {
          large: quinteto('format', file('large', it, 100_000)),
          medium: quinteto('format', file('medium', it, 10_000)),
        },
        folder,
        3,
      );
      row(`Format 100,000 lines, ${it}`, large, '10,000 lines', medium, 11);
    }
    for (const [shape, [to, make]] of Object.entries(SHAPES)) {
      const translating = (count) => {
        writeFileSync(join(folder, `${count}.val`), make(count));
        return quinteto('translate', `${count}.val`, '--to', to);
      };
      const { many, few } = measure({ many: translating(3000), few: translating(300) }, folder, 3);
      row(`Translate 3,000 ${shape}, to ${to}`, many, '300 of them', few, 11);
    }
  },
  /** As users get it: from a tarball, with the cache that the round of warming up leaves. */
  start() {
    const tarball = npm(
      ['pack', '--ignore-scripts', '--loglevel=warn', '--pack-destination', folder],
      here('..'),
    )
      .trim()
      .split('\n')
      .at(-1);
    npm(['install', '--prefix', join(folder, 'installed'), join(folder, tarball)], folder);
    const installed = (...args) => [
      node,
      join(folder, 'installed/node_modules/.bin/quinteto'),
      ...args,
    ];
    for (const command of ['format', 'lint']) {
      const results = measure(
        { peer: [node, '-e', '0'], ...each((it) => installed(command, file('small', it, 20))) },
        folder,
        21,
      );
      for (const it of LANGUAGES)
        row(
          `${command === 'lint' ? 'Lint' : 'Format'} 20 lines, ${it}`,
          results[it],
          '`node -e 0`',
          results.peer,
          1.4,
        );
    }
  },
  many() {
    for (let n = 0; n < 1000; n++) {
      file(`ours/${n}`, LANGUAGES[n % 5], 20, n);
      file(`theirs/${n}`, 'js', 20, n);
    }
    for (const [command, ...args] of [
      quinteto('format', '--write', 'ours'),
      prettier('--write', 'theirs'),
    ])
      execFileSync(command, args, { cwd: folder, stdio: 'ignore' });
    const { ours, peer } = measure(
      { ours: quinteto('format', '--check', 'ours'), peer: prettier('--check', 'theirs') },
      folder,
      5,
    );
    row('Check 1,000 small files', ours, 'Prettier', peer, 0.5);
  },
  run() {
    for (const name of ['loop', 'fib', 'sieve', 'sort']) {
      const program = (extension) => here(`programs/${name}.${extension}`);
      const { lua, js, ...ours } = measure(
        {
          bfs: quinteto('run', program('bfs')),
          val: quinteto('run', program('val')),
          lua: ['lua5.4', program('lua')],
          js: [node, program('js')],
        },
        folder,
        5,
      );
      for (const [language, result] of Object.entries(ours)) {
        assert.deepEqual(
          [result.stdout, lua.stdout],
          [js.stdout, js.stdout],
          `${name} prints something else`,
        );
        row(`Run ${name}, ${language}`, result, 'Lua 5.4', lua, 0.7);
        row(`Run ${name}, ${language}`, result, 'JavaScript', js, 1.5);
      }
    }
  },
  /** The loop runs a sample, and is scaled to the whole class. */
  test() {
    const { programs, cases } = writeClass(folder, 200, 10);
    const sample = programs.slice(0, 4);
    const loop = `for program in ${sample.join(' ')}; do for name in ${cases.join(' ')}; do
      "$0" "$@" "$program" < "$name.in" | cmp - "$name.out" || exit 1
    done; done`;
    const handedIn = programs.map((path, at) => [
      `Aluno ${at}_${at}_assignsubmission_file/${basename(path)}`,
      readFileSync(join(folder, path)),
    ]);
    writeFileSync(join(folder, 'class.zip'), zipSync(Object.fromEntries(handedIn)));
    const { ours, zip, start, shell } = measure(
      {
        ours: quinteto('test', 'class', '--cases', 'cases'),
        zip: quinteto('test', 'class.zip', '--class', '--cases', 'cases'),
        start: [node, '-e', '0'],
        shell: ['sh', '-c', loop, ...quinteto('run')],
      },
      folder,
      5,
    );
    for (const { stdout } of [ours, zip]) assert.match(stdout, /2000 of 2000 tests passed/);
    const work = 'Test 200 programs by 10 cases';
    const whole = { ...shell, ms: (shell.ms * programs.length) / sample.length };
    row(work, ours, `Shell loop, from ${sample.length} programs`, whole);
    row(work, ours, '`node -e 0`', start);
    row(`${work}, from Moodle's zip`, zip, '`node -e 0`', start);
    const extra = Math.max(ours.ms, zip.ms) - start.ms;
    console.log(
      `| ${work}, past Node's start | ${extra.toFixed(0)} ms | | | | ${verdict(extra, 2000, ' ms')} |`,
    );
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const needsPeers = chosen.includes('format') || chosen.includes('translate');
if (needsPeers && !existsSync(here('node_modules'))) npm(['ci'], here('.'));
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| Work | Quinteto | Peer | Peer took | Ratio | Target |\n|---|---|---|---|---|---|');
try {
  for (const name of chosen) SECTIONS[name]();
} finally {
  rmSync(folder, { recursive: true });
}
