import test from 'ava';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { execute } from '../../dist/lib/runtime/execute.js';
import { memoryHost } from '../../dist/lib/runtime/host.js';
import { load } from '../../dist/lib/runtime/load.js';

const recursion = (depth) =>
  `function void _f(int _n) { array int _v[100]; if (_n > 1) { _f(_n - 1); } } function main() { _f(${depth}); _f(${depth}); }`;

const PROGRAMS = [
  ['a recursion that fits, twice', recursion(10), undefined],
  ['a recursion that does not fit', recursion(11), 'too-large'],
  ['arrays of one call', 'function main() { array int _a[600]; array int _b[600]; }', 'too-large'],
  [
    'an array that each round makes again',
    'function main() { int _i = 0; while (_i < 50) { array int _v[600]; _i = _i + 1; } }',
    undefined,
  ],
  [
    'arrays of calls that have ended',
    'function void _a() { array int _v[900]; } function void _b() { _a(); } function main() { _a(); _b(); array int _w[900]; }',
    undefined,
  ],
];

for (const engine of ['fast', 'reference'])
  for (const [title, source, code] of PROGRAMS)
    test(`elements held, on the ${engine} engine: ${title}`, (t) => {
      const { program } = load(source, LANGUAGES.bfs);
      t.is(execute(program, memoryHost(), { engine, maxElements: 1000 })?.code, code);
    });
