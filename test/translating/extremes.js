import test from 'ava';
import { run, translate } from '../../dist/lib/index.js';
import { program } from '../support/programs.js';
import { IDS } from '../support/properties.js';

const HUGE = 'h(10 ^ 400) | ';

/** Each of these translates with no warning, and prints this in every language. */
const CASES = [
  ['krauts', 'prt -1e999 | prt sub 1e999 1e999 | prt -0', '-Infinity NaN 0'],
  [
    'val',
    `${HUGE}<< 3 ^ h | << 0.5 ^ h | << (-3) ^ h | << 1 ^ h | << 0 ^ h`,
    'Infinity 0 Infinity NaN 0',
  ],
  ['val', `${HUGE}<< 3 ^ -h | << 0.5 ^ -h | << 3 ^ (h - h) | << h ^ 0`, '0 Infinity NaN 1'],
  [
    'val',
    'v(4, 5) | a(2147483640) | b(a + 9) | i(1) | <SE> [i < b] | << v[i] | </SE> | << b',
    '5 2147483649',
  ],
  ['val', 'v(4, 5) | i(1) | << v[i] | i(-2147483647) | i(i - 2) | << i', '5 -2147483649'],
  [
    'val',
    'v(4, 5) | i(0) | << v[i] | <ENQ> [i < 2147483648] | i(i + 100000) | </ENQ> | << i',
    '4 2147500000',
  ],
  ['blank', 'var a = 9007199254740992 | show a + 1 | show (a + 2) % 10', '9007199254740992 4'],
];

for (const [from, text, printed] of CASES) {
  test(`${from}: ${text}`, (t) => {
    for (const to of IDS) {
      const translation = translate(program(from, text), { from, to, strict: true });
      t.deepEqual(
        run(translation.text, { language: to }),
        { output: `${printed.replaceAll(' ', '\n')}\n`, diagnostics: [] },
        to,
      );
    }
  });
}

test('zero to a negative infinite power stays a division by zero', (t) => {
  for (const to of IDS) {
    const { text } = translate(program('val', `${HUGE}<< 0 ^ -h`), { from: 'val', to });
    t.like(run(text, { language: to }).diagnostics, [{ code: 'division-by-zero' }], to);
  }
});

test('a counter that is bound to pass 32 bits is no `int`', (t) => {
  const source = program('val', 'v(4, 5) | i(0) | << v[i] | <ENQ> [i < 3000000000] | i++ | </ENQ>');
  t.regex(translate(source, { from: 'val', to: 'bfs' }).text, /float _i\b/);
});
