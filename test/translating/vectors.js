import test from 'ava';
import { run, translate } from '../../dist/lib/index.js';
import { program } from '../support/programs.js';

/** The translation, which must print what the source does on each input. */
function translated(t, from, text, to, inputs = [''], options = {}) {
  const source = program(from, text);
  const result = translate(source, { from, to, ...options });
  for (const input of inputs) {
    const wanted = run(source, { language: from, input });
    t.deepEqual(wanted.diagnostics, []);
    t.deepEqual(run(result.text, { language: to, input }), wanted, input);
  }
  return { text: result.text, codes: result.diagnostics.map(({ code }) => code) };
}

const upTo = (i, bound, body) => `<RT> [${i}(0); ${i} < ${bound}; ${i}++] | ${body} | </RT>`;
const lines = (...all) => `${all.join('\n')}\n`;
const numbers = (count) => Array.from({ length: count }, (_, at) => at + 1).join('\n');

const CUBES = `v() | ${upTo('i', 40, 'v[v.TAM](i X i X i)')} | << v[39] + v.TAM`;
const TYPED = `>> n | v() | ${upTo('i', 'n', '>> x | v[i](x)')} | ${upTo('i', 'v.TAM', '<< v[i]')}`;
const table = (height, width) =>
  `t() | ${upTo('a', height, `r() | ${upTo('b', width, 'r[b](a X b)')} | t[a](r)`)} | ` +
  upTo('a', 't.TAM', upTo('b', 't[a].TAM', '<< t[a][b]'));

test('a vector that a counted loop fills has that length, and no bound', (t) => {
  for (const to of ['blank', 'krauts', 'gb'])
    t.deepEqual(translated(t, 'val', CUBES, to).codes, []);
  t.regex(translated(t, 'val', CUBES, 'bfs').text, /array int _v\[40\];[^]*_v\[_i\] = /);
});

test('one that a counted loop may append to has room for every round', (t) => {
  const odd = `v() | ${upTo('i', 50, '<SE> [i % 2 = 1] | v[v.TAM](i) | </SE>')} | << v`;
  t.deepEqual(translated(t, 'val', odd, 'blank').codes, []);
  t.regex(translated(t, 'val', odd, 'bfs').text, /array int _v\[50\];/);
});

test('in BFS a typed-in count is the size', (t) => {
  const { text, codes } = translated(t, 'val', TYPED, 'bfs', ['0', `500\n${numbers(500)}`]);
  t.regex(text, /int _n;\n +SysIn\(_n\);\n +array float _v\[_n\];/);
  t.notRegex(text, /_to(Int|Float)|Size/);
  t.deepEqual(codes, ['input-type', 'input-type']);
});

test('a size is never less than the elements that a vector starts with', (t) => {
  const steps =
    '>> n | v(1, 1) | <RT> [i(2); i < n; i++] | v[i](v[i - 1] + v[i - 2]) | </RT> | << v';
  t.false(translated(t, 'val', steps, 'bfs', ['-3', '1', '2', '60']).codes.includes('bounded'));
});

test('where nothing gives a size, BFS has a large bound, and stops past it', (t) => {
  const untilZero = 'v() | >> x | <ENQ> [x ? 0] | v[v.TAM](x) | >> x | </ENQ> | << v.TAM';
  t.true(translated(t, 'val', untilZero, 'bfs', [`${numbers(2000)}\n0`]).codes.includes('bounded'));
  const { text } = translated(t, 'val', untilZero, 'bfs', ['1 2 0'], { maxArray: 2 });
  t.regex(run(text, { language: 'bfs', input: '1 2 3 0' }).output, /^Error: .*--max-array\n$/);
});

test('among variables, a typed-in size is compared with the bound once', (t) => {
  const { text } = translated(t, 'val', TYPED, 'blank', ['0', '1.5 7 8', `32\n${numbers(32)}`]);
  t.is(text.match(/Error:/g).length, 1);
  t.regex(run(text, { language: 'blank', input: '33' }).output, /^Error: .*--max-array\n$/);
});

test('a matrix is one flat array', (t) => {
  t.deepEqual(translated(t, 'val', table(2, 4), 'bfs'), {
    codes: [],
    text: lines(
      'function main() {',
      '    array int _t[8];',
      '    int _a, _b;',
      '    for (_a = 0, 2) {',
      '        for (_b = 0, 4) {',
      '            _t[_a * 4 + _b] = _a * _b;',
      '        }',
      '    }',
      '    for (_a = 0, 2) {',
      '        for (_b = 0, 4) {',
      '            SysOut(_t[_a * 4 + _b]);',
      '        }',
      '    }',
      '}',
    ),
  });
  t.is(translated(t, 'val', table(2, 4), 'gb').text.match(/#Var t\d/g).length, 8);
});

test('so is one with typed-in sides, listed rows or rows of several lengths', (t) => {
  const typed = `>> h | >> w | ${table('h', 'w')}`;
  t.regex(translated(t, 'val', typed, 'bfs', ['0 0', '40 3']).text, /_t\[_h \* _w\];/);
  const { text } = translated(t, 'val', typed, 'blank', ['0 3', '2 3', '10 10']);
  t.regex(run(text, { language: 'blank', input: '2 11' }).output, /^Error: .* 10; /);
  t.regex(
    translated(t, 'val', 't = [[1, 2], [3, 4]] | << t', 'bfs').text,
    /_t\[4\] = \{1, 2, 3, 4\}/,
  );
  t.deepEqual(translated(t, 'val', table(4, 'a'), 'bfs').codes, []);
});

test('rows that change places or are shared stay apart', (t) => {
  for (const text of [
    't = [[1, 2], [3, 4]] | r(t[0]) | t[0](t[1]) | t[1](r) | << t',
    'r(1, 2) | t(r, r) | t[0][0](5) | << t',
  ])
    for (const to of ['blank', 'bfs']) translated(t, 'val', text, to);
});

test('an element is looked up once, by flat tests under a comment', (t) => {
  const sum = `v(6, -1, 8) | s(0) | ${upTo('i', 3, '<SE> [v[i] > 0] | s(s + v[i]) | </SE>')} | << s`;
  const tests = [0, 1, 2].flatMap((at) => [
    `    if (i == ${at})`,
    `        vI = v${at}`,
    '    endif',
  ]);
  t.true(
    translated(t, 'val', sum, 'blank').text.includes(
      lines('    // vI = v[i]', ...tests, '    if (vI > 0)', '        s = s + vI'),
    ),
  );
});

test('a store through another name ends that', (t) => {
  const text = `v(1, 2, 3) | w(v) | ${upTo('i', 3, 'j(2 - i) | << v[i] | w[j](9) | << v[i]')}`;
  t.is(translated(t, 'val', text, 'blank').text.match(/= v\[i\]/g).length, 2);
});

test('a swap of neighbours is one search to read and one to write', (t) => {
  const swap = '<SE> [v[i] > v[i + 1]] | x(v[i]) | v[i](v[i + 1]) | v[i + 1](x) | </SE>';
  const { text } = translated(t, 'val', `v(4, 3, 2, 1) | ${upTo('i', 3, swap)} | << v`, 'gb');
  t.is(text.match(/#Se \(i == 0\)/g).length, 2);
  t.notRegex(text, /Error/);
});

test('an index that may be wrong is checked, once', (t) => {
  const { text } = translated(t, 'val', 'v(1, 2, 3) | >> i | v[i](v[i] + 1) | << v', 'blank', [
    '2',
  ]);
  t.is(text.match(/Error:/g).length, 1);
  t.regex(run(text, { language: 'blank', input: '3' }).output, /^Error: index outside/);
});
