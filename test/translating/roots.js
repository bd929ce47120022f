import test from 'ava';
import { sameOutput } from '../../dist/lib/translate/compare-output.js';
import { lines, printsAlike, translated } from '../support/translating.js';

const PRECISION = [{ code: 'precision' }];
const fromVal = (text, to, options) => translated('val', text, to, options);

test('the root of a positive number is one short loop', (t) => {
  const { text, diagnostics } = fromVal('>> n | <SE> [n > 0] | r(n ^ 0.5) | << r | </SE>', 'blank');
  t.is(
    text,
    lines(
      'var n = ask',
      'if (n > 0)',
      "    // square root, by Newton's method",
      '    var r = n + 1',
      '    var guess = r / 2',
      '    loop (guess < r)',
      '        r = guess',
      '        guess = (r + n / r) / 2',
      '    endloop',
      '    show r',
      'endif',
    ),
  );
  t.like(diagnostics.at(-1), { code: 'precision', line: 4, column: 3 });
});

test('BFS gets one function for all its roots', (t) =>
  t.is(
    fromVal('<< 2 ^ 0.5 + 16 ^ (1 / 2)', 'bfs').text,
    lines(
      'function float _squareRoot(float _value) {',
      "    # square root, by Newton's method",
      '    float _root = _value + 1;',
      '    float _guess = _root / 2;',
      '    while (_guess < _root) {',
      '        _root = _guess;',
      '        _guess = (_root + _value / _root) / 2;',
      '    }',
      '    return _root;',
      '}',
      '',
      'function main() {',
      '    SysOut(_squareRoot(2) + _squareRoot(16));',
      '}',
    ),
  ));

for (const to of ['blank', 'gb', 'bfs']) {
  test(`${to}: perfect squares, zero, infinities, NaN and negatives are exact`, (t) => {
    const product = fromVal('>> a | >> b | >> c | n(a X b - c X c) | n(n ^ 0.5) | << n', to);
    const squares = [1, 2, 3, 12, 0.5, 1.5, 99999, 94906265].map((it) => `${it} ${it} 0`);
    const edges = ['0 0 0', '-4 1 0', '1e300 1e300 0', '1e300 -1e300 0', '1e300 1e300 1e300'];
    printsAlike(t, product, [...squares, ...edges, '5e-324 1 0', '-5e-324 1 0']);
  });

  test(`${to}: other roots agree to 14 digits`, (t) => {
    const { wanted, found } = fromVal('>> n | << n ^ 0.5', to);
    for (const n of [
      '2',
      '3',
      '0.1',
      '0.999',
      '1e-320',
      '7e-200',
      '1e21',
      '1.7976931348623157e308',
    ])
      t.true(sameOutput(wanted(n).output, found(n).output, PRECISION), n);
  });
}

const GUARDS = [
  ['<< a ^ 0.5', ['> 0', '< 0']],
  ['<< ((a - b) ^ 2 + b X b) ^ 0.5', ['> 0']],
  ['d(a X a - b X b) | <SE> [0 > d] | </SE> | <SENAO> | << d ^ 0.5 | </SENAO>', ['> 0']],
  ['d(a X a - b X b) | <SE> [0 >= d] | </SE> | <SENAO> | << d ^ 0.5 | </SENAO>', []],
  ['d(4) | <ENQ> [-5 < d] | << d ^ 0.5 | d(d - 4) | </ENQ>', ['> 0', '< 0']],
  ['d(4) | <SE> [a = 3] | d(a - 7) | </SE> | << d ^ 0.5', ['> 0', '< 0']],
];

for (const [text, guards] of GUARDS)
  test(`only the guards that are needed: ${text}`, (t) => {
    const translation = fromVal(`>> a | >> b | ${text}`, 'blank');
    t.deepEqual(translation.text.match(/[<>] 0(?=\))/g) ?? [], guards);
    printsAlike(t, translation, ['4 4', '0 0']);
  });

test("a root in a loop's test is found once, unless the loop changes it", (t) => {
  const steady = fromVal('>> n | d(1) | <ENQ> [d <= n ^ 0.5] | d++ | </ENQ> | << d', 'blank');
  const moving = fromVal('>> n | <ENQ> [n ^ 0.5 > 3] | n-- | </ENQ> | << n', 'blank');
  t.deepEqual(
    [steady, moving].map(({ text }) => text.match(/Newton/g).length),
    [1, 2],
  );
  for (const translation of [steady, moving]) printsAlike(t, translation, ['0', '24', '25', '-1']);
});

test('an exponent that prints is still evaluated', (t) => {
  const source =
    '<FUNCTION> meio() | << "meio" | RETORNA 0.5 | </FUNCTION> | <MAIN> | << 9 ^ meio() | </MAIN>';
  for (const to of ['krauts', 'bfs']) printsAlike(t, fromVal(source, to), ['']);
});

test('a known perfect square needs no warning, and other fractions are refused', (t) => {
  t.deepEqual(fromVal('<< 49 ^ 0.5', 'krauts').codes, []);
  t.deepEqual(fromVal('<< 8 ^ (1 / 3)', 'krauts').codes, ['fractional-power']);
  t.deepEqual(fromVal('>> e | << 4 ^ e', 'gb').codes, ['input-type']);
});

test('`precision` allows a difference from the 15th significant digit on, and no more', (t) => {
  for (const [a, b] of [
    ['x = 1.4142135623730951\n', 'x = 1.414213562373095\n'],
    ['1.2345678901234', '1.234567890123499'],
    ['-1.9999999999999998.', '-2.'],
    ['1e+21', '999999999999999900000'],
    ['1.0000000000000002e-7 e 3', '1e-7 e 3.0000000000000004'],
  ]) {
    t.true(sameOutput(a, b, PRECISION), a);
    t.false(sameOutput(a, b, []), a);
  }
  for (const [a, b] of [
    ['1.2345678901234', '1.2345678901235'],
    ['1', '1.0000000000001'],
    ['0.999999999999999', '0.1000000000000001'],
    ['1.5', '1.50'],
    ['0', '4e-16'],
    ['2', '-2.0000000000000004'],
    ['2 a', '2.0000000000000004 b'],
    ['1 2', '1.0000000000000002\n2'],
  ])
    t.false(sameOutput(a, b, PRECISION), a);
});

test('`precision` combines with `whitespace`, even where numbers touch', (t) => {
  const both = [...PRECISION, { code: 'whitespace' }];
  t.true(sameOutput('x11.414213562373095 1', 'x1\n1.4142135623730951\n1\n', both));
  t.true(sameOutput('1.41421356237309512.5', '1.414213562373095\n2.5000000000000004\n', both));
  t.false(sameOutput('1.4142135623730951 2.5', '1.414213562373095\n2.6\n', both));
});
