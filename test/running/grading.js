import test from 'ava';
import { compareExactly, compareLines } from '../../dist/lib/grading/compare-lines.js';
import { compareNumbers } from '../../dist/lib/grading/compare-numbers.js';
import { shortened } from '../../dist/lib/grading/difference.js';
import { grade } from '../../dist/lib/grading/grade.js';
import { hintFor } from '../../dist/lib/grading/near-misses.js';
import { withDefaults } from '../../dist/lib/grading/settings.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';

const unhurried = (_, work) => work(() => true);

function statuses(source, language, pairs, within = unhurried) {
  const cases = pairs.map(([input, expected]) => ({ name: '', input, expected }));
  const settings = withDefaults({ maxSteps: 100_000 });
  return grade(source, LANGUAGES[language], cases, settings, within).map(({ status }) => status);
}

test('lines ignores line endings and blanks at the ends, and nothing else', (t) => {
  t.is(compareLines('a \r\nb\r\n\r\n', 'a\nb\t'), undefined);
  t.is(compareLines('e\u0301', 'é\n'), undefined);
  t.deepEqual(compareLines('a\nb', 'a\n b'), { line: 2, expected: 'b', found: ' b' });
  t.deepEqual(compareLines('a', '\na'), { line: 1, expected: 'a', found: '' });
  t.deepEqual(compareLines('a\nb', 'a\n'), { line: 2, expected: 'b', found: null });
  t.deepEqual(compareLines('', 'a'), { line: 1, expected: null, found: 'a' });
});

test('exact ignores nothing', (t) => {
  t.is(compareExactly('a\nb', 'a\nb'), undefined);
  t.deepEqual(compareExactly('a\r\n', 'a\n'), { line: 1, expected: 'a\r\n', found: 'a\n' });
  t.deepEqual(compareExactly('a', 'a\n'), { line: 1, expected: 'a', found: 'a\n' });
});

test('numbers are compared in order, however they are worded', (t) => {
  for (const [expected, output, tolerance = 1e-6] of [
    ['0,3', 'Soma: 0.30000000000000004.'],
    ['1 2 3', '1,2,3'],
    ['1 2', '(1,2)'],
    ['5 3 -2', '5-3 = -2'],
    ['0.0000001', '1e-7', 0],
    ['7', 'Digite a 1ª nota: nota2: 7'],
    ['0.3', '0.31', 0.01],
  ])
    t.is(compareNumbers(expected, output, tolerance), undefined, output);
  for (const [expected, output] of [
    ['5', '-5'],
    ['5', '5 5'],
    ['5', '5 NaN'],
    ['1 2', '2 1'],
    ['1,5', '1 5'],
    ['1', '1e5'],
    ['1000000000', '1000000001'],
  ])
    t.truthy(compareNumbers(expected, output, 1e-6), output);
  t.deepEqual(compareNumbers('1 2', 'a 1\nb 3\n', 0), {
    line: 2,
    number: 2,
    expected: '2',
    found: '3',
  });
});

test('a long line is cut around the first character that differs', (t) => {
  const [start, end] = ['a'.repeat(500), 'z'.repeat(500)];
  const difference = { line: 1, expected: `${start}1${end}`, found: `${start}2${end}` };
  t.like(shortened(difference, 4), { expected: '…aa1z…', found: '…aa2z…' });
});

test('only a near miss gets a hint', (t) => {
  const hint = (expected, found) => hintFor({ line: 1, expected, found })?.key;
  t.is(hint('Média', 'media'), 'onlyLetters');
  t.is(hint('3.33', '3.3333'), 'onlyDecimals');
  t.is(hint('5', 'Soma: 5'), 'onlyWords');
  t.is(hint('0.3', '0.5'), undefined);
});

test('each case starts afresh, and has a status of its own', (t) => {
  const source = 'var n = ask\nloop (n < 0)\nendloop\nshow 6 / n\n';
  const inputs = ['2', '-1', '3', '0', '', '2'];
  t.deepEqual(
    statuses(
      source,
      'blank',
      inputs.map((input) => [input, '3']),
    ),
    ['passed', 'limit', 'wrong', 'error', 'error', 'passed'],
  );
  t.deepEqual(statuses('show (', 'blank', [['', '']]), ['invalid']);
});

test('endless recursion, growth and printing are limits', (t) => {
  for (const [source, language] of [
    ['function void _f() { _f(); } function main() { _f(); }', 'bfs'],
    ['var t = "a"\nloop (1)\nt = t . t\nendloop\n', 'blank'],
    [`while 1\nprt "${'a'.repeat(1000)}\ndone\n`, 'krauts'],
  ])
    t.deepEqual(
      statuses(source, language, [
        ['', '1'],
        ['', '2'],
      ]),
      ['limit', 'limit'],
    );
});

test('a case that runs out of time does not fail the next', (t) => {
  let calls = 0;
  const stopsSecond = (_, work) => (++calls === 2 ? undefined : work(() => false));
  t.deepEqual(
    statuses(
      'show ask',
      'blank',
      [
        ['1', '1'],
        ['2', '2'],
      ],
      stopsSecond,
    ),
    ['limit', 'passed'],
  );
});
