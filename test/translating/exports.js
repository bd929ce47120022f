import test from 'ava';
import { languages, targets, translate } from '../../dist/lib/index.js';
import { checkExports, EXPORTS, generated, interpreterOf } from '../support/exporting.js';
import { FIXTURES } from '../support/fixtures.js';
import { program } from '../support/programs.js';
import { matchSnapshot, section } from '../support/snapshot.js';

/** Where the plain form would print something else: a language, a program and its input. */
const TRAPS = [
  [
    'val',
    'a(-7) | << a % 3 | << 7.5 % -2 | << a X 0 | << 1 / 100000 | << 1 / 10000000 | << 0.5 + 0.5',
  ],
  [
    'val',
    'v(1, vdd, "1", NULO, [2.5]) | << v | << v[0] = v[1] | << v = v[4] | << !v[4] | << v[3] + " " + "é😀".TAM + "😀".TAM',
  ],
  [
    'val',
    'v(1, 2) | >> i | v[i](7) | v[v.TAM](8) | << v | << 1.1 ^ 9 | << 2 ^ -i | << (-i) ^ 0.5 | << (i + 0.1) ^ 2',
    '2',
  ],
  [
    'val',
    '>> a | >> b | >> c | << a + b | << b + c | << c | << d("mais? ") | >> 4 | << d',
    '1,5 2\r\n\r\n  Zé 3 \n',
  ],
  [
    'val',
    '>> n | <RT> [i(0); i < n; i++] | << i + " " | </RT> | <RT> [j(0); j <= -n; j++] | << j | </RT> | << i',
    '2.5',
  ],
  [
    'val',
    '<FUNCTION> f(n, a) | <SE> [n = 0] | RETORNA a | </SE> | b(a + 1) | RETORNA 1 + f(n - 1, b) | </FUNCTION> | <MAIN> | << f(9999, 0) | </MAIN>',
  ],
  [
    'val',
    '## coding: rot13 | ## noqa | ## fmt: off \u2028 x | len(1, 2) | show(0.5) | Math(2) | nº(3) | no(4) | def(5) | << "`${len}` {\\"\\\\" + len.TAM + show + Math ^ show + nº + no + def',
  ],
  [
    'val',
    '>> a | >> b | << 2 ^ a | << (-2) ^ (b X b) | << 1 ^ (b X b) | <SE> [b > 0] | << b ^ 2.5 | </SE>',
    '1024.5 1e200',
  ],
  ['val', '<< vdd E falso | << 1 < 2 | >> n | << n / (n - n)', '3'],
  [
    'bfs',
    'char _c; | int _n; | bool _b; | string _s, _t; | SysIn(_c, _n, _b, _s); | SysOut(_c, _n / 2, _n % 2, _b, _s, _t);',
    'é-7 true o resto ',
  ],
  [
    'bfs',
    'int _i; | array int _v[4] = {1, 2, 3, 4}; | for (_i = 0, _v[3]) { | _v[3] = 0; | if (_i == 2) { break; } | } | SysOut(_i % _v[3]);',
  ],
  ['val', 'v() | <RT> [i(0); i < 3; i++] | v[i](i) | </RT> | << v | << "m: " + [[1, 2], [3, 4]]'],
  [
    'val',
    '## t |  | <FUNCTION> f() | c(0) | <RT> [i(5); i < 8; i++] | << c | c++ | </RT> | </FUNCTION> | <MAIN> | f() | </MAIN>',
  ],
  ['krauts', 'prt mod -7.5 3 | prt xor 1 0 | prt add 0 gt 2 1 | prt mod 1 0.5'],
].flatMap(([language, text, input]) =>
  ['en', 'pt-BR'].map((locale) => ({
    name: text,
    language,
    source: program(language, text),
    input,
    locale,
  })),
);

const exported = (language, text, to) => translate(program(language, text), { from: language, to });

for (const to of EXPORTS) {
  // Node is all that the README asks for; CI installs Python.
  const testIfInstalled = interpreterOf(to) ? test : test.skip;

  testIfInstalled(
    `${to}: prints the same on the real interpreter, and pleases its formatter`,
    async (t) => {
      const random = languages.flatMap(({ id }) => generated(id, 4));
      const results = await checkExports([...FIXTURES, ...TRAPS, ...random], to);
      t.deepEqual(
        results.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`)),
        [],
      );
      const traps = results.slice(FIXTURES.length, FIXTURES.length + TRAPS.length);
      t.deepEqual(
        traps
          .flatMap(({ wanted }) => wanted.diagnostics.map(({ code }) => code))
          .filter((code) => code !== 'division-by-zero'),
        [],
      );
      const shown = results.slice(0, FIXTURES.length);
      matchSnapshot(
        t,
        `exports-${to}`,
        shown.map(({ name, text }) => section(name, text)).join(''),
      );
    },
  );
}

test('the library lists the exports apart from the languages', (t) => {
  t.deepEqual(targets.slice(0, 5), languages);
  t.deepEqual(
    targets.slice(5).map(({ id, extensions }) => [id, extensions[0]]),
    [
      ['python', '.py'],
      ['javascript', '.js'],
    ],
  );
  t.throws(() => translate('print(1)', { from: 'python', to: 'val' }), { instanceOf: TypeError });
});

test('Python warns once of whole numbers that may pass 2^53, and not of counters', (t) => {
  const codesOf = (text) => exported('blank', text, 'python').diagnostics.map(({ code }) => code);
  t.deepEqual(codesOf('var p = 1 | loop (ask) | p = p * 3 | p = p * p | endloop | show p'), [
    'precision',
  ]);
  t.deepEqual(codesOf('var c = 0 | loop (ask) | c = c + 2 | endloop | show c * ask'), []);
});

test('a helper is left out where a test or a range shows that the plain form will do', (t) => {
  const euclid =
    'var a = ask | var b = ask | loop (b != 0) | var r = a % b | a = b | b = r | endloop | show a % 2 == 0';
  t.notRegex(exported('blank', euclid, 'javascript').text, /remainder/);
  t.is(
    exported('val', 'v() | <RT> [i(0); i <= 9; i++] | v[i](i % 3) | </RT>', 'python').text,
    'v = []\nfor i in range(10):\n    v.append(i % 3)\n',
  );
});

test('more nested loops than Python allows are refused', (t) => {
  const nested = (depth) =>
    exported(
      'blank',
      `${'loop (ask) | '.repeat(depth)}show 1${' | endloop'.repeat(depth)}`,
      'python',
    );
  t.deepEqual(
    [20, 21].map((depth) => nested(depth).diagnostics.map(({ code }) => code)),
    [[], ['too-deep']],
  );
});
