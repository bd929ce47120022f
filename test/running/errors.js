import test from 'ava';
import { catalogue } from '../../dist/lib/diagnostics/catalogue.js';
import { renderDiagnostics } from '../../dist/lib/diagnostics/code-frame.js';
import { sandbox } from '../support/cli.js';
import { program } from '../support/programs.js';
import { assertEnginesAgree } from '../support/properties.js';

const stop = (language, text, options) =>
  assertEnginesAgree(program(language, text), language, options).diagnostics[0];
const callsOf = ({ calls = [] }) => calls.map(({ message }) => message);
const define = (header, body) => `<FUNCTION> ${header} | ${body} | </FUNCTION> | `;
const main = (body) => `<MAIN> | ${body} | </MAIN>`;

// [language, program, what the message and the hint say, input]
const VALUES = [
  ['gb', '#Var n; | n = 8 / n;', /zero. `n` is 0 here/],
  ['blank', 'var a = 2 | var b = 2 | show 1 % (a - b)', /`a` and `b` are equal/],
  ['blank', 'var a = 2 | show 1 / (a * 0)', /divisor came to 0/],
  ['blank', 'show 1 / ask', /answer typed was 0/, '0'],
  ['krauts', 'new d | atr d 0.25 | prt mod 5 d', /`d` is 0.25 here. `mod` rounds/],
  ['val', 'v() | << 1 / v.TAM', /`v` is empty/],
  ['val', 'v(4, 0) | i(1) | << 1 / v[i]', /`v\[i\]` is 0/],
  ['val', '<< 0 ^ -1', /negative power/],
  ['val', 'v(4, 5) | i(2) | << v[i]', /index 2 in `v`, which has 2 elements. `i` is 2 .* is 1\.$/],
  ['val', 'm([1], [2]) | << m[1][-1]', /index -1 in `m\[1\]`, which has 1 element\. /],
  ['val', 'v() | << v[0]', /in `v`, which is empty/],
  ['val', 'v(4, 5) | << v[1 / 2]', /index of `v` must be a whole number, but is 0.5/],
  ['val', 'v(4, 5) | v[3](1)', /the next index is 2/],
  ['bfs', 'int _n = ~2; array int _v[_n];', /negative, but is -2. `_n` is -2/],
  ['bfs', 'int _n = 70000; SysOut(_n * _n);', /4900000000.* were 70000 and 70000/],
  ['bfs', 'int _n = 2000000001; SysOut(_n * _n);', /^the result does not fit/],
  ['blank', 'var n = 3 | show "Total: " + n', /the text "Total: ".* `show "Total: " \. n`/],
  ['blank', 'var a = ask | show a + "!"', /`a` is the text "Rui".* `a \. "!"`/, 'Rui'],
  ['blank', 'var a = ask | show a + 1', /`dez` was typed/, 'dez'],
  ['val', '>> a | << a > 17', /the text "20 anos" with the number 17. `20 anos` was/, '20 anos'],
  ['blank', 'var a = "5" | show a * 2', /write `var a = 5`/],
  ['blank', 'var a = "s" | if (a) | show 1 | endif', /`a == "s"`/],
  ['blank', 'show "a" < "b"', /only with `==` and `!=`/],
  ['val', '<< "Troco: " + 9 - 2', /the text "Troco: 9".* parentheses/],
  ['val', 'x(2) | << 1 < x < 3', /joined by `E`/],
  ['val', 'v(1, 2) | << v X 2', /`v` is an array.* `v\[0\]`/],
  ['val', 'v(7) | << v[0]', /`v` is the number 7.* `v = \[7\]`/],
  ['val', 's("oi") | << s[0]', /Only a vector has indexes/],
  ['val', define('f()', '<< 1') + main('<< f() + 1'), /`f` has to return.* `RETORNA 1`/],
  ['gb', '#Le (a)', /found `R\$5`. Type only the number/, 'R$5'],
  ['bfs', 'int _n; SysIn(_n);', /found `2,5`.* `float`/, '2,5'],
  ['gb', '#Le (a) | #Le (b)', /has read 1 value, and/, '4'],
];

for (const [language, text, words, input] of VALUES) {
  test(`${language}: the error names the value in ${text}`, (t) => {
    const { message, hint } = stop(language, text, { input });
    t.regex(`${message}. ${hint}`, words);
  });
}

test('calls are listed from the innermost, with the arguments that they were given', (t) => {
  const text =
    define('parte(total, n)', 'n(n - 1) | RETORNA total / n') +
    define('conta(nome, v)', 'RETORNA parte(v[0], 1)') +
    main('<< conta("Rui", [30, vdd, NULO])');
  t.deepEqual(stop('val', text).calls, [
    { line: 6, column: 9, count: 1, message: 'in parte(total = 30, n = 1), called on line 6' },
    {
      line: 9,
      column: 4,
      count: 1,
      message: 'in conta(nome = "Rui", v = (30, vdd, NULO)), called on line 9',
    },
  ]);
  t.false('calls' in stop('val', '<< 1 / 0'));
});

test('an error in an argument is not inside the call', (t) => {
  t.deepEqual(callsOf(stop('val', define('f(n)', 'RETORNA n') + main('<< f(f(1) / 0)'))), []);
});

test('long texts and arrays are cut short, whatever holds them', (t) => {
  const text = `function void _f(array bool _b, array float _x, string _s) { SysOut(_b[9]); } | function main() { array bool _b[9] = {true}; array float _x[1] = {0.5}; _f(_b, _x, "${'😀'.repeat(50)}"); }`;
  t.deepEqual(callsOf(stop('bfs', text)), [
    `in _f(_b = (true, false, false, false, false, …), _x = (0.5), _s = "${'😀'.repeat(30)}…"), called on line 2`,
  ]);
  const nested = define('f(v)', '<< 1 / 0') + main('v(1, 2) | v[1](v) | f(v)');
  t.regex(callsOf(stop('val', nested))[0], /v = \(1, \(1, \(…\)\)\)/);
});

test('a recursion is folded, however deep it went', (t) => {
  for (const depth of [6, 5000]) {
    const text = define('f(n)', 'RETORNA 1 / n + f(n - 1)') + main(`<< f(${depth})`);
    t.deepEqual(callsOf(stop('val', text)), [
      'in f(n = 0), called on line 2',
      'in f(n = 1), called on line 2',
      `… ${depth - 3} more calls of \`f\``,
      `in f(n = ${depth - 1}), called on line 2`,
      `in f(n = ${depth}), called on line 5`,
    ]);
  }
});

test('an endless recursion names its functions, and not a helper that met the limit', (t) => {
  const text =
    define('menos(n)', 'RETORNA n - 1') +
    define('par(n)', 'RETORNA impar(menos(n))') +
    define('impar(n)', 'RETORNA par(menos(n))') +
    define('testa()', 'RETORNA par(1)') +
    main('<< testa()');
  const found = stop('val', text, { locale: 'pt-BR' });
  t.like(found, { code: 'call-depth', line: 8 });
  t.regex(found.message, /^`impar` e `par` não param/);
  t.deepEqual(callsOf(found).slice(2), [
    '… mais 9994 chamadas de `impar` e `par`',
    'em impar(n = 0), chamada na linha 5',
    'em par(n = 1), chamada na linha 11',
    'em testa(), chamada na linha 14',
  ]);
  t.regex(stop('val', define('f()', 'f()') + main('f()')).message, /^`f` keeps calling itself/);
});

test('a long chain of different functions is folded too', (t) => {
  const chain = Array.from({ length: 60 }, (_, at) => define(`f${at}()`, `f${at + 1}()`));
  const { calls } = stop('val', chain.join('') + define('f60()', '<< 1 / 0') + main('f0()'));
  t.is(calls.length, 17);
  t.regex(calls[8].message, /^… 45 more calls of .* and others$/);
});

test('out of steps, the calls lead to the loop or the recursion that is to blame', (t) => {
  const spin = define('g()', 'x(1)') + define('f(n)', '<ENQ> [vdd] | g() | </ENQ>') + main('f(3)');
  for (const maxSteps of [99, 100, 101])
    t.deepEqual(callsOf(stop('val', spin, { maxSteps })), ['in f(n = 3), called on line 10']);
  const sink = define('f()', 'f()') + main('<ENQ> [vdd] | f() | </ENQ>');
  t.regex(stop('val', sink, { maxSteps: 100 }).hint, /recursion of `f`/);
});

test('control characters in an answer or an argument do not reach the terminal', (t) => {
  const text = program('val', define('f(s)', '<< s X 2') + main('>> s | f(s)'));
  const { diagnostics } = assertEnginesAgree(text, 'val', { input: 'a\x1b[2J\x9b\x7fb' });
  const shown = renderDiagnostics(diagnostics, { path: 'a.val', text }, 'en');
  t.regex(shown, /\n {2}in f\(s = "a/);
  t.notRegex(shown.replaceAll('\n', ''), /\p{Cc}/u);
});

test('an error starts on a line of its own, and the output stays as it was printed', async (t) => {
  const { quinteto } = sandbox(t, {
    'open.val': program('val', '>> n("N? ") | << 1 / n'),
    'ended.val': program('val', '>> n("N?") | << 1 / n'),
  });
  const open = await quinteto('run open.val', { input: '0\n' });
  t.is(open.out, 'N? ');
  t.regex(open.err, /^\nopen\.val:3/);
  t.regex((await quinteto('run ended.val', { input: '0\n' })).err, /^ended\.val:3/);
});

test('no message fakes a plural', (t) => {
  const faking = ([, texts]) => texts.some((text) => /\p{L}\(e?s\)/u.test(text));
  t.deepEqual(
    Object.entries(catalogue)
      .filter(faking)
      .map(([key]) => key),
    [],
  );
});

test('a run says what the source shows of the cause', (t) => {
  const hintOf = (language, text, options) => stop(language, text, options).hint;
  t.regex(hintOf('val', 'v(1, 2) | <RT> [i(0); i <= v.TAM; i++] | << v[i] | </RT>'), /i < v\.TAM/);
  t.notRegex(hintOf('val', define('f(n)', '<< 4 / n') + main('f(0)')), /since line/);
  t.regex(hintOf('blank', 'var n = 0 | show 4 / n'), /`n` has been 0 since line 1/);
  t.regex(
    hintOf('krauts', 'new n | while lt n 3 | atr n sub n 1 | done', { maxSteps: 99 }),
    /`atr n add n 1`/,
  );
  t.regex(
    hintOf(
      'bfs',
      'function int _f(int _n) { return _f(_n - 1); } function main() { SysOut(_f(1)); }',
    ),
    /`if \(…\) \{ return …; \}`/,
  );
});

test('a name that runs on into a text is set apart from it', (t) =>
  t.regex(stop('gb', '#Var vol = 2; | #Imprime ($volml)').hint, /`#Imprime \(\$vol ml\)`/));
