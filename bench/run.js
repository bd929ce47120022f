// Usage: npm run bench -- [format] [scale] [start] [many] [run]. Needs lua5.4 and GNU time.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure } from './measure.js';
import { EXTENSIONS, sourceOf } from './sources.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const node = process.execPath;
const quinteto = (...args) => [node, here('../dist/cli/quinteto.cjs'), ...args];
const prettier = (...args) => [node, here('../node_modules/prettier/bin/prettier.cjs'), ...args];
const LANGUAGES = ['blank', 'krauts', 'gb', 'val', 'bfs'];
const folder = mkdtempSync(join(tmpdir(), 'quinteto-bench-'));

function file(name, language, lines, first) {
  const path = `${name}.${EXTENSIONS[language]}`;
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), sourceOf(language, lines, first));
  return path;
}

function row(work, ours, peerName, peer, target) {
  const ratio = ours.ms / peer.ms;
  const figures = ({ ms, mb }) => `${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB`;
  console.log(
    `| ${work} | ${figures(ours)} | ${peerName} | ${figures(peer)} | ${ratio.toFixed(2)}x | ${target}x${ratio > target ? ', missed' : ''} |`,
  );
}

const each = (make) => Object.fromEntries(LANGUAGES.map((language) => [language, make(language)]));

const SECTIONS = {
  format() {
    const results = measure(
      {
        peer: prettier(file('medium', 'js', 10_000)),
        ...each((it) => quinteto('format', file('medium', it, 10_000))),
      },
      folder,
      21,
    );
    for (const it of LANGUAGES)
      row(`Format 10,000 lines, ${it}`, results[it], 'Prettier', results.peer, 0.6);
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
  },
  start() {
    for (const command of ['format', 'lint']) {
      const results = measure(
        { peer: [node, '-e', '0'], ...each((it) => quinteto(command, file('small', it, 20))) },
        folder,
        21,
      );
      for (const it of LANGUAGES)
        row(
          `${command === 'lint' ? 'Lint' : 'Format'} 20 lines, ${it}`,
          results[it],
          '`node -e 0`',
          results.peer,
          2,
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
};

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| Work | Quinteto | Peer | Peer took | Ratio | Target |\n|---|---|---|---|---|---|');
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS))
    SECTIONS[name]();
} finally {
  rmSync(folder, { recursive: true });
}
