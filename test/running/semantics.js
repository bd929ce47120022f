import test from 'ava';
import { program } from '../support/programs.js';
import { assertEnginesAgree, assertTranslates, IDS } from '../support/properties.js';

// [language, program, output, input]
const RULINGS = [
  [
    'blank',
    'show 0 * -1 | show 7 % -4 | show -7 % 4 | show 0.1 + 0.2',
    '0\n3\n-3\n0.30000000000000004\n',
  ],
  [
    'blank',
    'show 1 < 2 == 1 | show 2 && 3 | show 0 && 1 / 0 | show 1 + 1 . 2 || 0',
    '1\n1\n0\n21\n',
  ],
  ['blank', 'var a = 5 | var a | show a | if (0) | var b = 3 | endif | show b', '0\n0\n'],
  ['blank', 'var a = ask | var b = ask | show a + b', '5.5\n', '\n 4,5  1\n'],
  ['blank', 'show ask - ask', '7\n', '9 2'],
  ['blank', 'if (0) | show nada | endif | show 1', '1\n'],
  ['blank', 'var a = 1 | a = "um" | show a . "" == "um"', 'um0\n'],
  ['krauts', 'prt gt 2 1 | prt add 0 gt 2 1 | prt not 3 | prt xnor 0 0', 'True\n1\nFalse\nTrue\n'],
  ['krauts', 'new x | atr x -0.5 | prt mod x 4 | prt mod 9.9 -4.5 | prt "a "b"', '-1\n4\na "b"\n'],
  ['gb', '#Var a = 2; | #Imprime ( $a$a $1 (x) )', ' 22 $1 (x) \n'],
  ['gb', '#Var a = 2; | #Imprime ($a) | #Imprime (b\\$) | #Imprime (a\\)', '2b\n$a\n'],
  [
    'val',
    '<< -2 ^ 2 | << 2 ^ 3 ^ 2 | << 1 + 2 + "a" + 1 + 2 | << 1 = "1" | << !"" | << "b" > "a"',
    '4\n64\n3a12\nfalso\nvdd\nvdd\n',
  ],
  [
    'val',
    'a(1, 2) | b(a) | b[2](3) | << a | << a = b | << a = [1, 2, 3] | << "ação".TAM',
    '(1, 2, 3)\nvdd\nfalso\n4\n',
  ],
  ['val', '<< "a " | << "b\\n" | << "" | << "c\\t" | << NULO', 'a b\n\nc\tNULO\n'],
  ['val', '# um | << 1 | # dois | << 2 | ## fim', '1\n2\n'],
  [
    'val',
    '<FUNCTION> f(v) | v[0](9) | RETORNA 1 | </FUNCTION> | <MAIN> | v(1, 2) | << v[0] + f(v) + v[0] | </MAIN>',
    '11\n',
  ],
  [
    'val',
    'anterior(0, 0) | <RT> [i(1); i < 4; i++] | novo(anterior[1], i) | << anterior[1] + novo[1] | anterior(novo) | </RT>',
    '1\n3\n5\n',
  ],
  [
    'val',
    'alunos(["Ana", 7], ["Bia", 8]) | s(0) | <RT> [i(0); i < 2; i++] | s(s + alunos[i][1]) | </RT> | << alunos[1][0] + s',
    'Bia15\n',
  ],
  ['bfs', 'SysOut(~7 / 2, " ", ~7 % 2, " ", 7.5 % 2, " ", not true == false);', '-3 -1 1.5 true\n'],
  ['bfs', 'int _i, _n = 7; for (_i = 1, _n, 3) { _n = 0; SysOut(_i); } SysOut(_i);', '1\n4\n7\n'],
  [
    'bfs',
    'function bool _f() { return; } function string _g() {} function main() { SysOut(_f(), _g()); }',
    'falsenull\n',
  ],
  [
    'bfs',
    'function int _a(int _m, int _n) { if (_m == 0) { return _n + 1; } if (_n == 0) { return _a(_m - 1, 1); } return _a(_m - 1, _a(_m, _n - 1)); } function main() { SysOut(_a(2, 2)); }',
    '7\n',
  ],
  [
    'bfs',
    'function void _f(array int _a, array int _b) { _a[0] = 1; _b[0] = _b[0] + 1; } function main() { array int _v[1]; _f(_v, _v); SysOut(_v[0]); }',
    '2\n',
  ],
  [
    'bfs',
    'function bool _f(int _n) { if (_n > 0) { SysOut(_g(_n)); } return false; } function int _g(int _n) { _f(_n - 1); return _n; } function main() { SysOut(_f(2)); }',
    '1\n2\nfalse\n',
  ],
];

for (const [language, text, output, input = ''] of RULINGS) {
  test(`${language}: ${text}`, (t) => {
    const source = program(language, text);
    t.deepEqual(assertEnginesAgree(source, language, { input }), { output, diagnostics: [] });
    for (const to of IDS) assertTranslates({ source, input }, language, to, { maxDepth: 32 });
  });
}

const run = (language, text, options) =>
  assertEnginesAgree(program(language, text), language, options);

test('each kind of read takes its own part of the input', (t) => {
  const reads =
    'int _i; char _c; bool _b; string _s, _t; SysIn(_i, _c, _b, _s, _t); SysOut(_i, "|", _c, "|", _b, "|", _s, "|", _t);';
  t.is(
    run('bfs', reads, { input: '12 é true o resto \r\n\r\n  outra linha ' }).output,
    '12|é|true|o resto|outra linha\n',
  );
  t.is(
    run('blank', 'show ask . "!" | show ask + 1', { input: '3 maçãs\n3' }).output,
    '3 maçãs!\n4\n',
  );
});

test('a sample answer is used only once the input has ended', (t) => {
  const asks = '<< a("A? ") | >> 1 | << b("B? ") | >> Rui Reis | << a + b';
  t.is(run('val', asks, { input: '5' }).output, 'A? B? 5Rui Reis\n');
});

test('float32 rounds each result, and prints the shortest digits', (t) => {
  const text = 'float _x = 0.1; SysOut(_x + 0.2, " ", 16777216.0 + 1.0);';
  t.is(run('bfs', text, { float32: true }).output, '0.3 16777216\n');
  t.is(run('bfs', text).output, '0.30000000000000004 16777217\n');
});

test('both engines agree on remainders of large whole numbers', (t) => {
  const body =
    'var a = 9007199254740991 | loop (a > 1) | show a % 1000003 . " " . a % 4294967295 . " " . (a * 4) % 7 . " " . -a % 9 | a = (a - a % 3) / 3 | endloop';
  t.regex(
    run('blank', body).output,
    new RegExp(`^${(2n ** 53n % 1000003n) - 1n} ${(2n ** 53n - 1n) % 4294967295n} `),
  );
});

test('names and texts never become code', (t) => {
  const text = "`${process.exit(1)}` '); throw 1; // \u2028 */ </script>";
  const names = [
    'constructor',
    'process',
    'eval',
    'this',
    'c',
    'depth',
    'write',
    'prototype',
    'toString',
  ];
  const body = names.map((name, at) => `${name}(${at})`).join(' | ');
  t.is(
    run(
      'val',
      `<FUNCTION> valueOf(arguments) | RETORNA arguments | </FUNCTION> | <MAIN> | ${body} | << valueOf(${names.join(' + ')}) + "${text}\\"\\\\" | </MAIN>`,
    ).output,
    `36${text}"\\\n`,
  );
});

test('calls go 10,000 deep and no further', (t) => {
  const down = (n) =>
    run(
      'val',
      `<FUNCTION> f(n) | <SE> [n = 1] | RETORNA 1 | </SE> | RETORNA 1 + f(n - 1) | </FUNCTION> | <MAIN> | << f(${n}) | </MAIN>`,
    );
  t.is(down(10_000).output, '10000\n');
  t.like(down(10_001).diagnostics, [{ code: 'call-depth', line: 5 }]);
});
