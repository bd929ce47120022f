// Mistakes that run. Each rule's own example is tried in lint.js.
import test from 'ava';
import { lint } from '../../dist/lib/index.js';
import { program } from '../support/programs.js';

const codesOf = (language, text) =>
  lint(program(language, text), { language }).diagnostics.map(({ code }) => code);

const SLIPS = {
  'zero-product': [
    ['blank', 'var p | var k = 1 | loop (k < 4) | p = k * p | k = k + 1 | endloop | show p'],
    [
      'gb',
      '#Var p = 0; | #Le (k) | #Enquanto (k >> 1) | p = p * k; | k = k - 1; | #Fimenquanto | #Imprime ($p)',
    ],
    ['val', 'p(0) | <RT> [k(1); k < 4; k++] | p(p X k) | </RT> | << p'],
    ['bfs', 'int _p, _k; | for (_k = 1, 4) { _p = _p * _k; } | SysOut(_p);'],
  ],
  'reset-in-loop': [
    ['blank', 'var k = 0 | loop (k < 3) | var s = 0 | s = s + ask | k = k + 1 | show s | endloop'],
    [
      'krauts',
      'new s | new k | while lt k 3 | atr s 0 | if gt k 0 | atr s add s k | fi | atr k add k 1 | done | prt s',
    ],
    [
      'val',
      '<RT> [k(0); k < 3; k++] | s(0) | <RT> [j(0); j < 3; j++] | s(s + j) | </RT> | </RT> | << s',
    ],
    ['bfs', 'int _s, _k; | for (_k = 0, 3) { _s = 0; _s = _s + _k; } | SysOut(_s);'],
  ],
  'computed-before-read': [
    ['blank', 'var a | var d = a * 2 | a = ask | show d'],
    ['val', 'a(0) | d(a X 2) | >> a | << d'],
    ['bfs', 'int _a, _b; | int _s = _a + _b; | SysIn(_a, _b); | SysOut(_s);'],
  ],
  'lost-swap': [
    ['krauts', 'new a | new b | atr a 1 | atr a b | atr b a | prt a | prt b'],
    ['val', 'v(1, 2) | v[0](v[1]) | v[1](v[0]) | << v'],
    ['bfs', 'int _a = 1, _b = 2; | _a = _b; | _b = _a; | SysOut(_a, _b);'],
  ],
  'hidden-branch': [
    [
      'blank',
      'var n = ask | if (n % 3 == 0) | show 1 | else | if (n % 15 == 0) | show 2 | endif | endif',
    ],
    [
      'gb',
      '#Le (n) | #Se (n << 30) | #Imprime (x) | #Senao | #Se (n << 18) | #Imprime (y) | #Fimse | #Fimse',
    ],
    [
      'bfs',
      'int _n; | SysIn(_n); | if (_n > 5) { SysOut(1); } elif (_n >= 7 and _n < 9) { SysOut(2); }',
    ],
  ],
  'shared-counter': [
    [
      'blank',
      'var k = 0 | loop (k < 3) | k = 0 | loop (k < 5) | show k | k = k + 1 | endloop | k = k + 1 | endloop',
    ],
    ['val', '<RT> [k(0); k < 3; k++] | <RT> [k(0); k < 5; k++] | << k | </RT> | </RT>'],
  ],
  'endless-recursion': [
    [
      'val',
      '<FUNCTION> f(n) | r(f(n - 1)) | <SE> [n = 0] | RETORNA 1 | </SE> | RETORNA r | </FUNCTION> | <MAIN> | << f(2) | </MAIN>',
    ],
    [
      'bfs',
      'function int _f(int _n) { if (_n < 1) { return 1; } return _n * _f(_n); } | function main() { SysOut(_f(2)); }',
    ],
  ],
  'division-by-zero': [
    [
      'gb',
      '#Var d; | #Var q; | #Enquanto (d << 5) | q = 10 / d; | #Imprime ($q) | d = d + 1; | #Fimenquanto',
    ],
    ['val', '>> n | <RT> [d(0); d <= n; d++] | <SE> [n % d = 0] | << d | </SE> | </RT>'],
    ['bfs', 'int _d; | for (_d = 0, 5) { SysOut(10 % _d); }'],
  ],
  'joined-sum': [
    ['blank', 'var a = ask | var b = ask | show "A soma é " . a . b'],
    ['val', '>> idade | << "Ano que vem: " + idade + 1'],
    ['bfs', 'int _a = 1, _b = 2; | SysOut("Total: " + _a + _b);'],
  ],
  'partial-mean': [
    ['gb', '#Le (a) | #Le (b) | #Le (c) | #Var m = a + b + c / 3; | #Imprime ($m)'],
    ['val', '>> n1 | >> n2 | << n1 X 2 + n2 X 3 / 5'],
    ['bfs', 'float _a, _b; | SysIn(_a, _b); | SysOut("Média: ", _a + _b / 2);'],
  ],
  'loop-never-runs': [
    ['gb', '#Var n; | #Enquanto (n !# 0) | #Le (n) | #Fimenquanto'],
    ['bfs', 'int _k = 9; | while (_k < 0) { _k = _k - 1; }'],
    ['val', 'n(5) | <RT> [k(1); k > n; k++] | << k | </RT>'],
  ],
};

for (const [code, programs] of Object.entries(SLIPS))
  test(`${code} is found in each language`, (t) => {
    for (const [language, text] of programs) t.deepEqual(codesOf(language, text), [code], text);
  });

test('programs that only look like a slip are clean', (t) => {
  for (const [language, text] of [
    ['blank', 'var p = 0 | loop (ask) | p = p * 10 + 1 | endloop | show p'],
    ['blank', 'var k = 0 | loop (k < 3) | var d = k * 2 | show d | k = k + 1 | endloop'],
    ['krauts', 'new k | while lt k 3 | new d | atr d mul k 2 | prt d | atr k add k 1 | done'],
    [
      'val',
      '<RT> [k(0); k < 3; k++] | s(0) | <RT> [j(0); j < k; j++] | s(s + j) | </RT> | << s | </RT>',
    ],
    ['blank', 'var n | var s = 0 | loop (s < 9) | s = s + n | n = ask | endloop | show s'],
    ['blank', 'var a = ask | var b = ask | var t = a | a = b | b = t | show a . " " . b'],
    ['val', '>> n | <SE> [n > 5] | << 1 | </SE> | <ESE> [n >= 5] | << 2 | </ESE>'],
    ['val', '<RT> [k(0); k < 9; k++] | <ENQ> [k < 4] | k++ | </ENQ> | << k | </RT>'],
    [
      'val',
      '<FUNCTION> f(n) | RETORNA n < 1 OU f(n - 1) | </FUNCTION> | <MAIN> | << f(2) | </MAIN>',
    ],
    ['val', '<RT> [d(0); d < 5; d++] | <SE> [d > 0 E 10 % d = 0] | << d | </SE> | </RT>'],
    ['blank', 'var d = 0 | loop (d < 5) | d = d + 1 | show 10 / d | endloop'],
    ['val', '>> a | >> b | << "Código: " + a + b'],
    [
      'blank',
      'var base = ask | var bonus = ask | var ferias = ask | show base + bonus + ferias / 3',
    ],
    [
      'blank',
      'var inicio = ask | var largura = ask | var ponto_medio = inicio + largura / 2 | show ponto_medio',
    ],
    ['val', '>> dezena | >> unidade | << "Resultado: " + unidade + dezena'],
    ['blank', 'var a = ask | var b = ask | show "x = " . a . b'],
    ['blank', 'var t | loop (ask) | t = 0 | t = t + ask + ask | show t | endloop'],
    [
      'blank',
      'var d = 0 | var k = ask | loop (k > 0 && d > 0 || k == 99) | show 10 / d | d = d + 1 | k = k - 1 | endloop',
    ],
    ['blank', 'var base = ask | var extra = ask | show base + extra / 2'],
    ['blank', 'var k = 0 | if (ask) | k = 5 | endif | loop (k > 0) | k = k - 1 | endloop'],
    ['blank', 'var k = 0 | loop (ask) | loop (k > 0) | k = k - 1 | endloop | k = ask | endloop'],
  ])
    t.deepEqual(codesOf(language, text), [], text);
});
