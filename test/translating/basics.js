import test from 'ava';
import { run, translate } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { verify } from '../../dist/lib/translate/verify.js';
import { program } from '../support/programs.js';

const to = (from, text, target, options) =>
  translate(program(from, text), { from, to: target, ...options });
const codesOf = ({ diagnostics }) => [
  ...new Set(diagnostics.map(({ severity, code }) => `${severity} ${code}`)),
];

const SUM =
  'function int _soma(int _n) { if (_n == 0) { return 0; } return _soma(_n - 1) + _soma(0) * 2 + _n; } function main() { int _n; SysIn(_n); SysOut(_soma(_n)); }';
const FILL =
  'int _n, _i; SysIn(_n); array int _v[_n]; for (_i = 0, _n) { _v[_i] = _i; } SysOut(_v[_n - 1]);';

const DEPARTURES = [
  ['warning whitespace', 'blank', 'var a = 1 | show "a" . a', 'krauts'],
  ['warning whitespace', 'gb', '#Var a; | #Imprime (\\a) | #Le (a)', 'val'],
  ['warning input-type', 'blank', 'show ask == 1', 'gb'],
  ['warning sample-answer', 'val', '<< a("A") | >> 1 | << a', 'blank'],
  ['warning bounded', 'bfs', SUM, 'gb'],
  ['warning extension', 'bfs', FILL, 'val'],
  ['warning comments-dropped', 'krauts', 'prt 1 ~ um', 'gb'],
  ['warning precision', 'val', '<< 2 ^ 0.5', 'blank'],
  ['warning undefined-name', 'gb', '#Le (a) | #Se (a >> 1) | #Imprime ($b) | #Fimse', 'blank'],
  ['error undefined-name', 'blank', 'show b', 'gb'],
  ['error no-input', 'gb', '#Le (a)', 'krauts'],
  ['error text-input', 'bfs', 'string _s; SysIn(_s);', 'gb'],
  ['error text-grows', 'blank', 'var s = "" | loop (s != "aa") | s = s . "a" | endloop', 'krauts'],
  ['error text-operation', 'val', 's("") | <ENQ> [s.TAM < 3] | s(s + "a") | </ENQ>', 'bfs'],
  ['error unwritable-text', 'blank', 'show "~"', 'krauts'],
  ['error unwritable-text', 'krauts', 'prt "a"', 'blank'],
  ['error unwritable-text', 'blank', 'show "a\\b"', 'gb'],
  ['error fractional-power', 'val', '<< 2 ^ 1.5', 'blank'],
  ['error unsettled-type', 'val', 'v(1, 2) | v[0](v) | << v', 'bfs'],
];

for (const [expected, from, text, target] of DEPARTURES) {
  test(`${expected}: ${from} to ${target}`, (t) => {
    const result = to(from, text, target);
    t.deepEqual(codesOf(result), [expected]);
    t.is(result.text === undefined, expected.startsWith('error'));
    const strict = to(from, text, target, { strict: true });
    t.deepEqual(
      [strict.text, codesOf(strict)],
      [undefined, [expected.replace('warning', 'error')]],
    );
  });
}

const READABLE = [
  ['krauts', 'new a | atr a 7 | prt mod a 2 ~ resto', 'blank', 'var a = 7\nshow a % 2 // resto\n'],
  [
    'krauts',
    'new n | atr n 99 | while gt n 0 | atr n div sub n mod n 10 10 | done',
    'blank',
    'var n = 99\nloop (n > 0)\n    n = (n - n % 10) / 10\nendloop\n',
  ],
  [
    'blank',
    'var add = 1 | var add2 = add | show add2',
    'krauts',
    'new add3\natr add3 1\nnew add2\natr add2 add3\nprt add2\n',
  ],
  [
    'blank',
    'var i = 0 | loop (i < 3) | i = i + 1 | endloop | show i',
    'bfs',
    'function main() {\n    int _i;\n    for (_i = 0, 3) {\n    }\n    SysOut(_i);\n}\n',
  ],
  [
    'gb',
    '#Var a = 1; | #Se (a == 1) | #Imprime (x) | #Senao | #Imprime (y) | #Fimse',
    'krauts',
    'new a\natr a 1\nif eq a 1\n    prt "x\nfi\nif neq a 1\n    prt "y\nfi\n',
  ],
  [
    'gb',
    '#Var(a=5;) | #Le a; | #Se (a #= 1) | #Fimse',
    'gb',
    '#Var a = 5;\n#Le (a)\n#Se (a !# 1)\n#Fimse\n',
  ],
  ['val', "x = 2 * 3 | v = [1, 'a']", 'val', '<MAIN>\n    x(2 X 3)\n    v(1, "a")\n</MAIN>\n'],
  [
    'gb',
    '#Le (a) | #Le (b) | #Imprime ($b)',
    'krauts',
    'new a\natr a 4.5 ~ answer: 4.5\nnew b\natr b -1 ~ answer: -1\nprt b\n',
  ],
];

for (const [from, text, target, expected] of READABLE)
  test(`${from} to ${target} reads well: ${text}`, (t) =>
    t.deepEqual(to(from, text, target, { input: '4,5 -1' }), { text: expected, diagnostics: [] }));

for (const target of ['blank', 'gb']) {
  test(`past a bound, ${target} says so and stops`, (t) => {
    const outcome = (text, options, input) =>
      run(to('bfs', text, target, options).text, { language: target, input });
    t.deepEqual(outcome(SUM, {}, '32'), { output: '528\n', diagnostics: [] });
    t.deepEqual(outcome(FILL, { maxArray: 4 }, '4'), { output: '3\n', diagnostics: [] });
    for (const [past, option] of [
      [outcome(SUM, {}, '33'), '--max-depth'],
      [outcome(FILL, { maxArray: 4 }, '5'), '--max-array'],
    ]) {
      t.regex(past.output, new RegExp(`^Error: .*${option}\n$`));
      t.is(past.diagnostics.length, 1);
    }
  });
}

test('tail recursion, mutual too, has no bound', (t) => {
  const parity =
    'function bool _par(int _n) { if (_n == 0) { return true; } return _impar(_n - 1); } function bool _impar(int _n) { if (_n == 0) { return false; } return _par(_n - 1); } function main() { SysOut(_par(5001)); }';
  const { text, diagnostics } = to('bfs', parity, 'krauts');
  t.deepEqual([diagnostics, run(text, { language: 'krauts' }).output], [[], 'false\n']);
});

test('inlining that would double forty times is refused', (t) => {
  const functions = Array.from(
    { length: 40 },
    (_, n) => `function void _f${n + 1}() { _f${n}(); _f${n}(); }`,
  ).join('\n');
  t.deepEqual(
    codesOf(
      to(
        'bfs',
        `function void _f0() { SysOut(1); } ${functions} function main() { _f40(); }`,
        'gb',
      ),
    ),
    ['error too-large'],
  );
});

test('a division by zero stays an error, even if its value is not used', (t) => {
  const source = 'function int _f(int _n) { return 1 / _n; } function main() { _f(0); }';
  for (const target of ['blank', 'krauts', 'gb', 'val'])
    t.like(run(to('bfs', source, target).text, { language: target }).diagnostics, [
      { code: 'division-by-zero' },
    ]);
});

test('so does one in a comparison that the types alone decide', (t) => {
  t.like(run(to('val', '<< [1, 2] = 6 / 0', 'gb').text, { language: 'gb' }).diagnostics, [
    { code: 'division-by-zero' },
  ]);
});

test('an exponent that works out to a whole number is accepted', (t) =>
  t.is(run(to('val', '<< 3 ^ (4 / 2)', 'gb').text, { language: 'gb' }).output, '9\n'));

test('a typed-in text of digits is still joined, not added', (t) => {
  t.is(
    run(to('bfs', 'string _s; SysIn(_s); SysOut(_s & 1);', 'val').text, {
      language: 'val',
      input: '7',
    }).output,
    '71\n',
  );
});

test('a function used at two types is specialised, and conversions appear only when needed', (t) => {
  const { text } = to(
    'val',
    '<FUNCTION> id(x) | RETORNA x | </FUNCTION> | <MAIN> | << id(1) | << id("a") | </MAIN>',
    'bfs',
  );
  t.regex(text, /function int _id\(int _x\)[^]*function string _id2\(string _x\)/);
  t.notRegex(text, /_to(Int|Float)/);
  const indexed = to('val', 'v(5, 6, 7) | >> i | << v[i]', 'bfs').text;
  t.regex(indexed, /_v\[_toInt\(_i\)\]/);
  t.is(run(indexed, { language: 'bfs', input: '2' }).output, '7\n');
});

test('added names follow the locale', (t) =>
  t.regex(to('blank', 'show 1 + 1 . "!"', 'gb', { locale: 'pt-BR' }).text, /\$valor!/));

test("an original Krauts warns of a text that its authors' interpreter may misread", (t) =>
  t.deepEqual(codesOf(to('blank', 'show "done"', 'krauts', { edition: 'original' })), [
    'warning original',
  ]));

test('verify tells a match, a mismatch and an unfinished run apart', async (t) => {
  const side = (text) => ({ text: program('blank', text), language: LANGUAGES.blank });
  const check = (a, b, warnings = []) =>
    verify(side(a), side(b), { openInput: () => () => undefined, maxSteps: 100, warnings });
  t.is(await check('show 1 | show 2', 'show 1 | show 1 + 1'), undefined);
  t.like(await check('show 1 | show 2', 'show 1 | show 3'), {
    code: 'mismatch',
    start: 7,
    message: { args: { line: 2, wanted: '`2`', found: '`3`' } },
  });
  for (const wrong of ['', 'show 1 | show 2', 'show 1 | show 1 / 0', 'show ('])
    t.like(await check('show 1', wrong), { code: 'mismatch', severity: 'error' }, wrong);
  t.like(await check('var a = 1 / 0', 'var a'), { code: 'mismatch' });
  t.like(await check('show "a b"', 'show "a" | show "b"'), { code: 'mismatch' });
  t.is(await check('show "a b"', 'show "a" | show "b"', [{ code: 'whitespace' }]), undefined);
  t.like(await check('loop (1) | show 1 | endloop', 'loop (1) | show 1 | endloop'), {
    code: 'unproved',
    severity: 'warning',
  });
});

test('a function that only a dropped one calls is not left with the wrong types', (t) => {
  const source =
    '<FUNCTION> first(v) | RETORNA v[0] | </FUNCTION> | <FUNCTION> spare(n) | << first([1, 2]) | << n[0] | </FUNCTION> | <MAIN> | << 1 | </MAIN>';
  t.deepEqual(run(to('val', source, 'bfs').text, { language: 'bfs' }), {
    output: '1\n',
    diagnostics: [],
  });
});
