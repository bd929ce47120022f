import test from 'ava';
import { lint, run, translate } from '../../dist/lib/index.js';
import { applied, problemsOf } from '../support/fixing.js';
import { program } from '../support/programs.js';

const val = (head, body, main) =>
  `<FUNCTION> ${head} | ${body} | </FUNCTION> | <MAIN> | ${main} | </MAIN>`;
const bfs = (head, body, main) =>
  `function ${head} { | ${body} | } | function main() { | ${main} | }`;

// A program with one mistake, and the corrected line that its hint must end with.
const MISTAKES = {
  blank: [
    ['var n = 5 | show "São " + n + " itens"', 'show "São " . n . " itens"'],
    ['var n = input | show n', 'var n = ask'],
    ['peso = 0 | peso = peso + 1 | show peso', 'var peso = 0'],
    ['show n | var n = 2', 'var n = 2'],
    ['var Cor = ask | show cor', 'show Cor'],
    ['var r = ask | show r == sim', 'show r == "sim"'],
    ['var r = ask | show r == "s" || "S"', 'show r == "s" || r == "S"'],
    ['var r = ask | show r != 1 || 2', 'show r != 1 && r != 2'],
    ['var n = ask | show n > 0 < 10', 'show n > 0 && n < 10'],
    ['var n = "5" | show n * 2 | show n - 1', 'var n = 5'],
    ['var n = ask | show "Oi, {n}!"', 'show "Oi, " . n . "!"'],
    ['var vezes = 0 | loop (vezes < 3) | veses = vezes + 1 | endloop', 'vezes = vezes + 1'],
  ],
  krauts: [
    ['prt tchau', 'prt "tchau'],
    ['atr x 5 | prt x', 'new x'],
    ['new ok | atr ok True | prt ok', 'atr ok 1'],
    ['new x | prt "Total:" x', 'prt x'],
    ['new x | atr x 5 | prt lt lt 0 x 9', 'prt and lt 0 x lt x 9'],
  ],
  gb: [
    ['x = 5; | #Imprime ($x)', '#Var x = 5;'],
    ['#Var x; | x = leia; | #Imprime ($x)', '#Le (x)'],
    ['#Var s = 2; | #Imprime ("Deu " + s + " reais")', '#Imprime (Deu $s reais)'],
    ['#Var area = 2; | #Imprime (A area vale area)', '#Imprime (A area vale $area)'],
  ],
  val: [
    ['print("x", 2)', '<< "x" + " " + 2'],
    ['leia(x) | << x', '>> x'],
    ['x(int(input("n: "))) | << x', '>> x("n: ")'],
    ['ok(False) | << ok', 'ok(falso)'],
    ['v(1, 2) | << len(v)', '<< v.TAM'],
    ['>> x | << sqrt(x + 1)', '<< (x + 1) ^ 0.5'],
    ['v(1, 2) | << v(0)', '<< v[0]'],
    ['taxa(1,5) | << taxa X 2', 'taxa(1.5)'],
    ['>> n | << 0 < n < 10', '<< 0 < n E n < 10'],
    ['>> a | << "Falta " + 9 - a', '<< "Falta " + (9 - a)'],
    ['<RT> [i(1); i < 4; i++] | p(p X i) | </RT> | << p', 'p(1)'],
    ['v(1, 2) | <RT> [i(0); i <= v.TAM; i++] | << v[i] | </RT>', '<RT> [i(0); i < v.TAM; i++]'],
    [val('f()', '<< x', 'x(1) | f()'), 'f(x)'],
    [val('f(a)', 'r(a X 2)', '<< f(1) + 1'), 'RETORNA r'],
    [val('f(a)', 'f = a X 2', '<< f(1)'), 'RETORNA a X 2'],
    [val('dez()', 'RETORNA 10', '<< dez'), '<< dez()'],
    [val('menu()', '<< 1', 'Menu()'), 'menu()'],
  ],
  bfs: [
    ['int _x; | _printf("x = %d", _x);', 'SysOut("x = ", _x);'],
    ['int _j; | for (_j = 2, _j <= 8) { | SysOut(_j); | }', 'for (_j = 2, 9) {'],
    ['_cor = "azul"; | SysOut(_cor);', 'string _cor = "azul";'],
    ['int _i, _m = 7.5; | SysOut(_i, _m);', 'int _i; float _m = 7.5;'],
    ['int _q = 2; | SysOut(1.5 * _q); | SysOut(0.5 + _q);', 'float _q = 2;'],
    ['int _n = 2; | for (0, _n) { SysOut(1); } | SysOut(9.5 / _n);', 'SysOut(9.5 / _nReal);'],
    ['int _n = 3; | while (_n) { | _n = _n - 1; | }', 'while (_n != 0) {'],
    ['int _n = 3; | SysOut(not _n > 2);', 'SysOut(not (_n > 2));'],
    ['char _c; | SysIn(_c); | SysOut(_c == "s");', "SysOut(_c == 's');"],
    ['string _n; | SysIn(_n); | SysOut(_n > 17);', 'int _n;'],
    ['int _n = 2; | if (_n > 0) { | int _r = 1; | } | SysOut(_r);', '_r = 1;'],
    ['int _a = 1; | int _a = 2; | SysOut(_a);', '_a = 2;'],
    ['int _n = 8; | SysOut(1 / 4 * _n);', 'SysOut(1 * _n / 4);'],
    [bfs('void _f(int _n)', 'return _n;', 'SysOut(_f(2));'), 'function int _f(int _n) {'],
    [bfs('void _f(string _a, int _b)', 'SysOut(_a, _b);', '_f(3, "x");'), '_f("x", 3);'],
  ],
};

for (const [language, mistakes] of Object.entries(MISTAKES))
  test(`${language}: one mistake gets one message, and a correction that leaves none`, (t) => {
    for (const [text, line] of mistakes)
      for (const source of [
        program(language, text),
        program(language, text).replaceAll('\n', '\r\n'),
      ]) {
        const problems = problemsOf(source, language);
        t.is(problems.length, 1, text);
        t.deepEqual(
          lint(applied(source, problems[0].suggestion), { language }).diagnostics,
          [],
          text,
        );
        const [{ hint }] = lint(source, { language, locale: 'pt-BR' }).diagnostics;
        t.true(
          hint.includes(`screva \`${line}\``) || hint.endsWith(`\`${line}\``),
          `${text}: ${hint}`,
        );
      }
  });

test('run and translate give the hint that lint gives', (t) => {
  const hints = ({ diagnostics }) => diagnostics.map(({ hint }) => hint);
  for (const [language, text] of [
    ['bfs', 'int _n = 0.5; | SysOut(_n);'],
    ['bfs', 'int _i; | for (_i = 3, 0, ~1) { |     SysOut(_i); | }'],
    ['val', '<< len("abc")'],
    ['blank', 'show "n: " + 1'],
  ]) {
    const source = program(language, text);
    t.deepEqual(hints(run(source, { language })), hints(lint(source, { language })), text);
  }
  const source = program('bfs', 'bool _b = 1; | SysOut(_b);');
  t.deepEqual(
    translate(source, { from: 'bfs', to: 'val' }).diagnostics,
    lint(source, { language: 'bfs' }).diagnostics,
  );
});

test('a loop that counts from 1 is corrected to reach the first element too', (t) => {
  for (const [language, text, output] of [
    ['bfs', 'array int _v[2] = {4, 5}; | int _i; | for (_i = 1, 3) { SysOut(_v[_i]); }', '4\n5\n'],
    ['val', 'v(4, 5) | <RT> [i(1); i <= v.TAM; i++] | << v[i] | </RT>', '4\n5\n'],
    ['val', 'v(4, 5) | i(1) | <ENQ> [i <= 2] | << v[i] | i++ | </ENQ>', '4\n5\n'],
    ['val', 'v(4, 5) | << v[0] | <RT> [i(1); i <= v.TAM; i++] | << v[i] | </RT>', '4\n5\n'],
  ]) {
    const source = program(language, text);
    const [{ suggestion }] = problemsOf(source, language);
    t.like(run(applied(source, suggestion), { language }), { output, diagnostics: [] }, text);
  }
});

test("a parameter of another function is said to be that function's", (t) => {
  const source = program(
    'bfs',
    bfs('int _f(int _n)', 'return _n;', 'int _r = _f(1); | SysOut(_n);'),
  );
  t.like(lint(source, { language: 'bfs' }).diagnostics.slice(-1), [
    {
      message: '`_n` exists only in the function `_f`',
      hint: 'Did you mean `_r`?',
    },
  ]);
});

test('a `for` that counts down is corrected to a `while` that does', (t) => {
  for (const [header, output] of [
    ['for (_i = 3, 0)', '3\n2\n1\n'],
    ['for (_i, 0, ~2)', '5\n3\n1\n'],
    ['for (_i = 7, 0, (-3))', '7\n4\n1\n'],
  ]) {
    const source = program('bfs', `int _i = 5; | ${header} { |     SysOut(_i); | }`);
    const [{ suggestion }] = problemsOf(source, 'bfs');
    t.like(run(applied(source, suggestion), { language: 'bfs' }), { output, diagnostics: [] });
  }
});

test('a wrong argument count shows the header', (t) => {
  const source = program('val', val('f(a, b)', 'RETORNA a + b', '<< f(1)'));
  t.like(lint(source, { language: 'val', locale: 'pt-BR' }).diagnostics, [
    {
      message: '`f` espera 2 argumentos, mas recebeu 1',
      hint: 'A linha 1 a define como `<FUNCTION> f(a, b)`. Acrescente um valor para `b`: `f(1, …)`',
    },
  ]);
});

test('mistakes that have nothing to do with each other are all reported', (t) => {
  const source = program('blank', 'var sobra = 1 | a = 2 | show a / 0 | show "x" . true');
  t.deepEqual(
    lint(source, { language: 'blank' }).diagnostics.map(({ line, code }) => `${line} ${code}`),
    ['1 unused-variable', '2 undefined-name', '3 division-by-zero', '4 undefined-name'],
  );
});
