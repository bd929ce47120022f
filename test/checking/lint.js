import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import test from 'ava';
import fc from 'fast-check';
import { run } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { mistakeIn } from '../../dist/lib/lint/configuration.js';
import { fixSource, lintSource } from '../../dist/lib/lint/lint.js';
import { RULES } from '../../dist/lib/lint/rules.js';
import { FIXTURES, ROOT } from '../support/fixtures.js';
import { programs } from '../support/generate.js';
import { findingsOf, program } from '../support/programs.js';
import { SLIPS } from '../support/slips.js';

const fn = (head, body, main) =>
  `<FUNCTION> ${head} | ${body} | </FUNCTION> | <MAIN> | ${main} | </MAIN>`;

// For each rule: programs that it reports, and correct near misses that it must not.
const CASES = {
  'undefined-name': [
    [
      ['gb', '#Imprime ($a) | #Var a;'],
      ['bfs', 'if (true) { int _a; } SysOut(_a);'],
    ],
    [
      ['gb', '#Le (a) | #Imprime ($a $1)'],
      ['blank', 'if (1) | var a | endif | show a'],
    ],
  ],
  'unused-variable': [
    [
      ['krauts', 'new a | atr a 1'],
      ['val', 'a(1)'],
      ['gb', '#Var idade; | #Le (Idade) | #Imprime ($idade)'],
    ],
    [
      ['gb', '#Var a; | #Imprime ($a)'],
      ['bfs', 'int _i; for (_i = 0, 3) { SysOut(1); }'],
      ['blank', 'var pausa = ask'],
    ],
  ],
  'unused-function': [
    [['val', fn('f()', 'f()', '<< 1')]],
    [['bfs', 'function void _a() { _b(); } function void _b() {} function main() { _a(); }']],
  ],
  'unused-parameter': [
    [['val', fn('f(a)', 'a(1)', 'f(1)')]],
    [['val', fn('f(v)', 'v[0](1)', 'f([1])')]],
  ],
  redeclared: [
    [
      ['gb', '#Var a; | #Var a;'],
      ['bfs', 'int _a; int _a;'],
      ['blank', 'loop (ask) | if (1) | var a | endif | endloop'],
    ],
    [
      ['bfs', 'for (0, 2) { int _a; } for (0, 2) { int _a; }'],
      ['gb', '#Var a = 1; | #Enquanto (a >> 0) | #Le (a) | #Fimenquanto'],
    ],
  ],
  'maybe-unassigned': [
    [
      ['val', '>> n | <ENQ> [n > 0] | a(n) | n-- | </ENQ> | << a'],
      ['val', 'a(a + 1)'],
      ['val', '>> n | <SE> [n > 7] | a(1) | </SE> | <ESE> [n > 5] | a(2) | </ESE> | << a'],
      ['val', '>> n | <SE> [n] | a(1) | </SE> | <SENAO> | << 0 | </SENAO> | << a'],
      ['val', '<RT> [i(0); i < 3; i++] | >> n | <SE> [n > a] | a(n) | </SE> | </RT>'],
    ],
    [
      ['val', '>> n | <SE> [n] | a(1) | </SE> | <SENAO> | a(2) | </SENAO> | << a'],
      ['val', '<RT> [i(0); i < 3; i++] | a(i) | </RT> | << a'],
      ['val', '>> n | <SE> [n > 0] | a(1) | </SE> | <SE> [n > 0] | << a | </SE>'],
      [
        'val',
        fn(
          'f(n)',
          '<SE> [n] | a(1) | </SE> | <SENAO> | RETORNA 0 | </SENAO> | RETORNA a',
          '<< f(1)',
        ),
      ],
      ['blank', 'var a | show a'],
      ['val', '>> n | <SE> [n > 0] | a(1) | </SE> | <SE> [n <= 0] | a(2) | </SE> | << a'],
      ['val', '>> n | <SE> [n > 0] | a(1) | </SE> | <ESE> [n < 1] | a(2) | </ESE> | << a'],
      ['val', '>> n | ok(falso) | <SE> [n > 0] | ok(vdd) | a(1) | </SE> | << ok E a'],
      ['val', '>> n | <ENQ> [n % 2 ? 0] | >> n | </ENQ> | <SE> [n % 2 = 0] | a(1) | </SE> | << a'],
      [
        'val',
        '>> n | <RT> [i(0); i < n; i++] | <SE> [i = 0 OU i > a] | a(i) | </SE> | </RT> | << a',
      ],
      ['val', '>> n | <RT> [i(0); i < n; i++] | <SE> [i > 0] | << a | </SE> | a(i) | </RT>'],
      ['val', '>> n | <SE> [n % 2] | a(1) | </SE> | <SE> [n % 2 = 0] | RETORNA | </SE> | << a'],
    ],
  ],
  'unreachable-code': [
    [
      ['bfs', 'while (true) { break; SysOut(1); }'],
      ['blank', 'loop (1) | endloop | show 1'],
    ],
    [
      ['bfs', 'while (true) { if (true) { break; } } SysOut(1);'],
      ['bfs', 'return; # fim'],
    ],
  ],
  'missing-return': [
    [
      ['val', fn('f(n)', '<SE> [n] | RETORNA 1 | </SE>', '<< f(1)')],
      ['val', fn('f(n)', 'r(n)', '<< f(1)')],
      ['bfs', 'function int _f() { return; } function main() {}'],
    ],
    [
      ['bfs', 'function int _f() { while (true) { return 1; } } function main() {}'],
      [
        'bfs',
        'function int _f(bool _b) { if (_b) { return 1; } else { return 2; } } function main() {}',
      ],
      ['val', fn('f(n)', '<SE> [n] | RETORNA 1 | </SE>', 'f(1)')],
    ],
  ],
  'infinite-loop': [
    [
      ['val', 'j(0) | <RT> [i(0); i < 3; j++] | </RT>'],
      ['bfs', 'while (true) { for (0, 2) { break; } }'],
      ['val', '<RT> [i(5); i > 0; i++] | </RT>'],
    ],
    [
      ['blank', 'loop (ask) | endloop'],
      ['gb', '#Var a = 1; | #Enquanto (a >> 0) | #Le (a) | #Fimenquanto'],
      ['val', 'v() | w(v) | <ENQ> [v.TAM < 3] | w[w.TAM](1) | </ENQ>'],
      ['bfs', 'while (true) { return; }'],
      ['krauts', 'while 0 | done'],
      ['blank', 'var a = 0 | var b = 9 | loop (a < b) | a = a - 1 | b = b - 2 | endloop'],
    ],
  ],
  'constant-condition': [
    [
      ['gb', '#Se (1 == 1) | #Fimse'],
      ['bfs', 'while (false) {}'],
    ],
    [
      ['bfs', 'while (true) { break; }'],
      ['blank', 'var debug = 0 | if (debug) | endif'],
      ['blank', 'if (ask) | endif'],
    ],
  ],
  'backward-for': [
    [
      ['bfs', 'int _i, _n; SysIn(_n); for (_i = _n, 0, ~1) { SysOut(_i); }'],
      ['bfs', 'int _i; for (_i = 3, -1) { SysOut(_i); }'],
      ['bfs', 'for (5, 1) { SysOut(1); }'],
    ],
    [
      ['bfs', 'int _i; for (_i = ~3, ~1) { SysOut(_i); }'],
      ['bfs', 'int _i, _n; SysIn(_n); for (_i = _n, 0, 2) { SysOut(_i); }'],
    ],
  ],
  'division-by-zero': [
    [
      ['krauts', 'prt mod 1 0.5'],
      ['gb', '#Var a; | a = 1 % a;'],
    ],
    [
      ['blank', 'var a = 0 | if (a != 0) | show 1 / a | endif'],
      ['blank', 'var a = 0 | show a && 1 / a'],
      ['blank', 'var n = 0 | loop (ask) | n = n + 1 | endloop | show 1 / n'],
      ['blank', 'show 1 % 0.5'],
    ],
  ],
  'index-out-of-range': [
    [
      ['bfs', 'array int _v[3]; _v[3] = 1;'],
      ['val', 'v(1, 2) | <RT> [i(0); i <= v.TAM; i++] | << v[i] | </RT>'],
      ['bfs', 'array int _v[3]; int _i; for (_i = 0, 4) { _v[_i] = 1; }'],
      ['val', 'v(1, 2) | << v[-1]'],
    ],
    [
      ['val', 'v(1, 2) | v[2](3) | << v[2]'],
      ['bfs', 'array int _v[3]; int _i; for (_i = 0, 4) { if (_i < 3) { _v[_i] = 1; } }'],
      ['val', 'v(1, 2) | i(5) | << i < v.TAM E v[i]'],
      ['bfs', 'array int _v[3]; int _i; for (_i = 0, 4, 2) { _v[_i] = 1; }'],
    ],
  ],
  'self-assignment': [
    [
      ['bfs', 'array int _v[1]; _v[0] = _v[0];'],
      ['krauts', 'new a | atr a a'],
    ],
    [
      ['bfs', 'array int _v[2]; _v[0] = _v[1];'],
      ['blank', 'var a | a = -a'],
    ],
  ],
  'duplicate-condition': [
    [['blank', 'var a | if (a == 1 || a == 2) | else | if (a == 2) | endif | endif']],
    [
      ['blank', 'if (ask) | else | if (ask) | endif | endif'],
      ['blank', 'var a | if (a) | else | a = 1 | if (a) | endif | endif'],
    ],
  ],
  'empty-block': [
    [
      ['krauts', 'if 1 | fi'],
      ['bfs', 'if (true) { SysOut(1); } else {}'],
    ],
    [
      ['krauts', 'if 1 | ~ nada | fi'],
      ['blank', 'loop (ask) | endloop'],
      ['val', '<RT> [i(0); i < 3; i++] | </RT> | << i'],
    ],
  ],
  'shadowed-variable': [
    [['bfs', 'int _a; while (false) { int _a; }']],
    [['bfs', 'if (true) { int _a; } int _a;']],
  ],
  'misleading-indentation': [
    [['krauts', 'if 1 |   prt 1 | prt 2 | fi']],
    [
      ['krauts', 'if 1 | prt 1 | fi | prt 2'],
      ['bfs', '  if (true) { SysOut(1); } |   SysOut(2);'],
      ['blank', 'if (1) |   show 1 | show 2'],
    ],
  ],
  'chained-comparison': [
    [
      ['blank', 'show 1 < ask < 3 < 4'],
      ['krauts', 'new a | prt lt lt 0 a 9'],
      ['val', '>> a | << a = a = a'],
    ],
    [
      ['blank', 'var par = ask > 0 | show ask == 1 == par'],
      ['blank', 'show ask < 3 == 0'],
      ['val', '>> a | << a = 1 = vdd'],
    ],
  ],
  'bare-alternative': [
    [
      ['blank', 'show ask == 1 || 2 || 3'],
      ['val', '>> r | << r ? "s" E "n"'],
      ['krauts', 'new a | prt or eq a 1 2'],
    ],
    [
      ['blank', 'show ask == 1 || ask'],
      ['blank', 'show ask || 1'],
      ['val', '>> a | << a = 1 OU vdd'],
    ],
  ],
  'swapped-and-or': [
    [
      ['blank', 'var a | show a < 0 && a > 10'],
      ['val', '>> r | << r ? "s" OU r ? "n"'],
      ['krauts', 'new a | prt or gt a 0 lt a 9'],
    ],
    [
      ['blank', 'var a | show a < 0 || a > 10'],
      ['blank', 'var a | show a >= 1 && a <= 1'],
      ['blank', 'show ask == 1 && ask == 2'],
    ],
  ],
  'ignored-result': [
    [['bfs', 'function int _f() { return 1; } function main() { _f(); }']],
    [
      ['val', fn('f(v)', 'v[0](1) | RETORNA 1', 'f([1])')],
      [
        'bfs',
        'function void _p() { SysOut(1); } function int _f() { _p(); return 1; } function main() { _f(); }',
      ],
    ],
  ],
  'integer-division': [
    [['bfs', 'SysOut(4 / 3 * 6);']],
    [
      ['bfs', 'SysOut(6 / 3, 1.0 / 2, 1 / 0);'],
      ['bfs', 'int _n; SysOut(_n / 2);'],
      ['val', '<< 1 / 2'],
    ],
  ],
  'printed-quotes': [
    [
      ['gb', '#Imprime ("Oi")'],
      ['gb', "#Imprime ('Oi')"],
      ['krauts', 'new a | prt "Vale", a'],
    ],
    [
      ['gb', '#Imprime ("Oi", disse ela)'],
      ['krauts', 'prt "Ela disse "oi"'],
      ['krauts', 'prt "Tela de 15" nova'],
    ],
  ],
  'variable-in-text': [
    [
      ['gb', '#Le (a) | #Le (b) | #Imprime (Total: $a * $b)'],
      ['gb', '#Le (n) | #Imprime (Vale n)'],
      ['val', '>> n | << "{n} e ${n}"'],
      ['krauts', 'new n | prt "n'],
      ['bfs', 'SysOut("%d anos", 7);'],
      ['gb', '#Le (n) | #Imprime ($(n * 2))'],
    ],
    [
      ['gb', '#Imprime (Digite n) | #Le (n)'],
      ['gb', '#Le (a) | #Le (b) | #Imprime (Quanto é $a * $b) | #Le (c)'],
      ['gb', '#Le (a) | #Le (b) | #Var c = a + b; | #Imprime ($c = $a + $b)'],
      ['gb', '#Le (a) | #Le (b) | #Imprime (Placar: $a - $b)'],
      ['gb', '#Le (a) | #Imprime (Fim, a conta fechou)'],
      ['gb', '#Le (n) | #Imprime (n) | #Imprime ($n)'],
      ['blank', 'var n = ask | show "R$ {x}" . n'],
      ['bfs', 'SysOut("10%de ", 7, "% de 5");'],
    ],
  ],
  'assignment-like-call': [
    [
      ['val', 'imprima(1, 2)'],
      ['val', 'limpar()'],
      ['val', fn('tabuada(n)', '<< n', 'tabuda(3)')],
    ],
    [
      ['val', 'print(1) | << print'],
      ['val', 'sobra(1)'],
      ['val', fn('area(n)', 'RETORNA n', 'area2(area(3))')],
    ],
  ],
  'decimal-comma': [
    [['val', 'pi(3,14) | << pi']],
    [
      ['val', 'v(3,14) | << v[0]'],
      ['val', 'v(3, 14) | << v'],
      ['val', 'v(1,2,3) | << v'],
    ],
  ],
  extension: [
    [
      ['gb', '#Var a = 1 + 2 + 3;'],
      ['val', 'v()'],
      ['bfs', 'SysOut("\\t");'],
    ],
    [
      ['gb', '#Var(a=1+2;) | #Se (a #= 1) | #Fimse'],
      ['val', 'v = [1, 2] | << "\\n" + v[0]'],
      ['blank', 'if (1 && 2) | endif'],
    ],
  ],
  portable: [[['gb', '#Le (a)']], [['krauts', 'prt 1 ~ um']]],
};

for (const { code, doc } of RULES) {
  test(`${code}: its documented example is reported, and the fixed one is not`, (t) => {
    for (const example of doc.example)
      t.deepEqual(
        [...new Set(findingsOf(code, example, doc.language).map((finding) => finding.code))],
        [code],
      );
    for (const instead of doc.instead) t.deepEqual(findingsOf(code, instead, doc.language), []);
  });

  if (!CASES[code] && SLIPS[code]) continue;
  test(`${code}: mistakes and near misses`, (t) => {
    const [reported, correct] = CASES[code];
    for (const [language, text] of reported)
      t.deepEqual(
        findingsOf(code, program(language, text), language).map((finding) => finding.code),
        [code],
        text,
      );
    for (const [language, text] of correct)
      t.deepEqual(findingsOf(code, program(language, text), language), [], text);
  });
}

const codesIn = (language, source) =>
  lintSource(source, LANGUAGES[language]).problems.map(({ code }) => code);

test('real programs raise no false alarm', (t) => {
  t.deepEqual(
    FIXTURES.flatMap(({ name, language, source }) =>
      codesIn(language, source).map((code) => `${name} ${code}`),
    ),
    ['escopos.bfs shadowed-variable'],
  );
});

test('a type error that no input avoids is reported where types are not declared', (t) => {
  t.deepEqual(codesIn('val', program('val', 'a("x") | << a X 2')), ['type-mismatch']);
  t.deepEqual(codesIn('val', program('val', '>> a | << a X 2')), []);
  t.deepEqual(codesIn('val', program('val', fn('f(v)', 'RETORNA v[0]', '<< 1'))), [
    'unused-function',
  ]);
});

test('fixes keep comments, and leave what could change behaviour', (t) => {
  const fixed = (language, text) => fixSource(program(language, text), LANGUAGES[language]).text;
  t.is(fixed('blank', 'var a = 1 // fica | var b = 2; | b = b | show 3'), '// fica\nshow 3\n');
  for (const [language, text] of [
    ['blank', 'var a = 1 / 0'],
    ['val', 'a = a'],
    ['val', 'escreva("Oi") | pausa (2) | n(1) | n(n) | << n'],
    ['blank', 'if (1) |   var a | show 1'],
    ['bfs', 'int # nota | _a;'],
  ])
    t.is(fixed(language, text), program(language, text));
});

for (const language of Object.keys(LANGUAGES)) {
  test(`${language}: fixes converge and keep the output`, (t) => {
    let fixes = 0;
    for (const { source, input } of fc.sample(programs(language), { seed: 9, numRuns: 60 })) {
      const { text, fixed } = fixSource(source, LANGUAGES[language]);
      fixes += fixed;
      t.is(fixSource(text, LANGUAGES[language]).fixed, 0);
      t.is(run(text, { language, input }).output, run(source, { language, input }).output);
    }
    t.true(fixes > 0);
  });
}

test('the schema and the linter accept the same configurations', (t) => {
  const validate = new Ajv().compile(JSON.parse(readFileSync(join(ROOT, 'schema.json'), 'utf8')));
  const good = [
    {},
    {
      $schema: 'x',
      version: 1,
      select: ['portable'],
      extendSelect: [],
      ignore: ['redeclared'],
      targets: ['gb'],
    },
  ];
  const bad = [
    [],
    null,
    { selct: [] },
    { select: 'portable' },
    { ignore: ['nope'] },
    { targets: ['c'] },
    { version: 2 },
    { constructor: [] },
  ];
  for (const value of [...good, ...bad])
    t.deepEqual(
      [validate(value), !mistakeIn(value)],
      [good.includes(value), good.includes(value)],
      JSON.stringify(value),
    );
});
