import test from 'ava';
import { printsAlike, translated } from '../support/translating.js';

const digits = (size, loop, divisor) =>
  `array int _d[${size}]; int _n, _t, _i; SysIn(_n); while (${loop}) { _d[_t] = _n % ${divisor}; _n = _n / ${divisor}; _t = _t + 1; } for (_i = 0, _t) { SysOut(_d[_t - 1 - _i]); }`;
const evens = (size) =>
  `array int _p[${size}]; int _x, _k, _i; for (_i = 0, 3) { SysIn(_x); if (_x % 2 == 0) { _p[_k] = _x; _k = _k + 1; } } SysOut(_p[0], _p[1]);`;
const twice = (restart) =>
  `array int _v[2]; int _k, _t, _i, _x; for (_t = 0, 2) { for (_i = 0, 2) { SysIn(_x); if (_x < 0) { SysOut(0); } else { _v[_k] = _x; _k = _k + 1; } } ${restart} } SysOut(_v[0], _v[1]);`;
const filled = (rest) =>
  `array int _v[3]; int _n, _i, _j, _a; SysIn(_n); for (_i = 0, 3) { SysIn(_v[_i]); } ${rest}`;
const mirrored = (loop, body) => filled(`if (_n <= 3) { _i = 0; while (${loop}) { ${body} } }`);
const search = (loop) =>
  filled(`_i = 0; while (${loop} and _v[_i] != _n) { _i = _i + 1; } SysOut(_i);`);
const insertion = (lowest, index) =>
  filled(
    `for (_i = 1, 3) { _a = _v[_i]; _j = _i - 1; while (_j >= ${lowest} and _v[_j] > _a) { _v[_j + 1] = _v[_j]; _j = _j - 1; } _v[${index}] = _a; } SysOut(_v[0], _v[1], _v[2]);`,
  );
const positives = (loop) =>
  `v() | >> x | <ENQ> [x > 0] | v[v.TAM](x) | >> x | </ENQ> | <RT> [i(0); ${loop}; i++] | << v[i] | </RT>`;
const take = (array, index) => `_c[_k] = ${array}[${index}]; ${index} = ${index} + 1; _k = _k + 1;`;
const [TAKE_A, TAKE_B] = [take('_a', '_i'), take('_b', '_j')];
const merged = (size, loops) =>
  `array int _a[2], _b[2], _c[${size}]; int _i, _j, _k; SysIn(_a[0], _a[1], _b[0], _b[1]); ${loops} SysOut(_c[0], _c[1], _c[2]);`;
const MERGE = `while (_i < 2 and _j < 2) { if (_a[_i] < _b[_j]) { ${TAKE_A} } else { ${TAKE_B} } } while (_i < 2) { ${TAKE_A} } while (_j < 2) { ${TAKE_B} }`;
const inOneLoop = (test) =>
  merged(4, `while (_k < 4) { if (${test}) { ${TAKE_A} } else { ${TAKE_B} } }`);
const stack = (leave) =>
  `array int _p[2]; int _t, _x; bool _full; while (true) { SysIn(_x); if (_x == 0) { break; } if (not _full) { _p[_t] = _x; _t = _t + 1; } _full = _t == 2; ${leave} } if (_t != 0) { SysOut(_p[_t - 1]); }`;
const [SHOW, STEP] = ['SysOut(_v[_n - 1 - _i]);', '_i = _i + 1;'];

/** A program whose indexes are always good; one that is all but the same; and answers on which only that one fails. */
const PAIRS = [
  [digits(31, '_n > 0', 2), digits(30, '_n > 0', 2), '2147483647'],
  [digits(32, '_n != 0', 2), digits(31, '_n != 0', 2), '-2147483648'],
  [digits(10, '_n >= 1', 10), digits(10, '_n >= 0', 10), '1000000000'],
  [
    digits(10, '_n > 0', 10),
    digits(10, '_n > 0', 10).replace('_t = _t + 1;', '$& if (_t == 5) { _n = 1000000; }'),
    '99999',
  ],
  [twice('_k = 0;'), twice('SysIn(_k);'), '1 2 40 7 8 0'],
  [merged(4, MERGE), merged(3, MERGE), '1 5 2 3'],
  [
    inOneLoop('_j >= 2 or (_i < 2 and _a[_i] < _b[_j])'),
    inOneLoop('_i < 2 and _a[_i] < _b[_j]'),
    '5 6 1 2',
  ],
  [stack(''), stack('if (_x == 9) { _t = _t + 1; break; }'), '4 9 0'],
  [evens(3), evens(2), '2 4 6'],
  [mirrored('_i < _n', SHOW + STEP), mirrored('_i <= _n', SHOW + STEP), '3 7 8 9'],
  [mirrored('_i < _n', SHOW + STEP), mirrored('_i < _n', STEP + SHOW), '3 7 8 9'],
  [mirrored('_i < _n / 2', SHOW + STEP), mirrored('_i <= _n / 2', SHOW + STEP), '-1 7 8 9'],
  [search('_i < 3'), search('_i <= 3'), '1 7 8 9'],
  [insertion(0, '_j + 1'), insertion(0, '_j'), '0 9 8 7'],
  [insertion(0, '_j + 1'), insertion('~1', '_j + 1'), '0 9 8 7'],
  [positives('i < v.TAM'), positives('i <= v.TAM'), `${'1 '.repeat(32)}0`, 'val'],
];

for (const to of ['blank', 'gb'])
  test(`${to}: an index is checked only where the check can fire`, (t) => {
    for (const [good, bad, input, from = 'bfs'] of PAIRS) {
      const unchecked = translated(from, good, to);
      t.notRegex(unchecked.text, /outside/, good);
      printsAlike(t, unchecked, [input]);
      const { wanted, found } = translated(from, bad, to);
      t.is(wanted(input).diagnostics[0].code, 'index-out-of-range', bad);
      t.regex(found(input).output, /index outside the array/, bad);
    }
  });

test('a vector that a merge fills gets the room of both, and no bound', (t) => {
  const takeFrom = (vector, index) =>
    `c[k](${vector}[${index}]) | ${index}(${index} + 1) | k(k + 1)`;
  const [a, b] = [takeFrom('a', 'i'), takeFrom('b', 'j')];
  const result = translated(
    'val',
    `>> x | a(x - 1, x + 4) | b(2, 6) | c() | i(0) | j(0) | k(0) | <ENQ> [i < 2 E j < 2] | <SE> [a[i] < b[j]] | ${a} | </SE> | <SENAO> | ${b} | </SENAO> | </ENQ> | <ENQ> [i < 2] | ${a} | </ENQ> | <ENQ> [j < 2] | ${b} | </ENQ> | << c[0] + c[1] X c[2] - c[3]`,
    'blank',
  );
  t.notRegex(result.text, /outside|larger|c4/);
  printsAlike(t, result, ['1', '-9', '20']);
});

const upTo = (limit, body) =>
  `k(0) | >> x | <ENQ> [x ? 0] | <SE> [k ? ${limit}] | ${body} | </SE> | >> x | </ENQ>`;

test('a long limit that the search finds is a vector’s room, but not in an original edition', (t) => {
  const source = `v() | ${upTo(40, 'v[k](x) | k(k + 1)')} | << v[k - 1]`;
  printsAlike(t, translated('val', source, 'gb'), [`${'1 '.repeat(45)}0`]);
  t.true(translated('val', source, 'gb', { edition: 'original' }).codes.includes('bounded'));
});

test('half of a counter needs no check where it is whole', (t) => {
  for (const use of ['<< v[(k - k % 2) / 2]', '<SE> [k % 2 = 0] | << v[k / 2] | </SE>'])
    t.notRegex(
      translated('val', `v(1, 2, 3) | ${upTo(5, 'k++')} | ${use}`, 'blank').text,
      /outside/,
    );
});

test('a fraction just past the last index is outside', (t) => {
  const { found } = translated('val', `v(1, 2, 3) | ${upTo(5, 'k(k + 1)')} | << v[k / 2]`, 'blank');
  t.regex(found('1 1 1 1 1 0').output, /index outside the array/);
});
