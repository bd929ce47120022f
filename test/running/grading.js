import test from 'ava';
import { compareExactly, compareLines } from '../../dist/lib/grading/comparing/compare-lines.js';
import { compareNumbers } from '../../dist/lib/grading/comparing/compare-numbers.js';
import { shortened } from '../../dist/lib/grading/comparing/difference.js';
import { grade } from '../../dist/lib/grading/grade.js';
import { hintFor } from '../../dist/lib/grading/comparing/near-misses.js';
import { withDefaults } from '../../dist/lib/grading/settings.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { program } from '../support/programs.js';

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
  const stopsSecond = (_, work) => ([2, 3].includes(++calls) ? undefined : work(() => false));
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

function verdictOf(source, input, expected, choices = {}, more = {}) {
  const text = `<MAIN>\n${source.replaceAll(' | ', '\n')}\n</MAIN>\n`;
  return grade(
    text,
    LANGUAGES.val,
    [{ name: '', input, expected, ...more }],
    withDefaults(choices),
    unhurried,
  )[0];
}

test('words are compared in order, without punctuation, and with numbers by value', (t) => {
  const passes = (expected, output, ignore) =>
    verdictOf(`<< "${output}"`, '', expected, { compare: 'words', ignore }).status === 'passed';
  t.true(passes('Total = 9.00 reais.', 'Total: 9\\nreais'));
  t.true(passes('1, 2 e 0,5', '(1,2) e 0.5'.replace('1,2', '1; 2')));
  t.true(passes('a - b', 'a -b'));
  t.true(passes('a -b', 'a - b'));
  t.is(
    verdictOf('>> n("N? ") | << "a - b"', '1', 'a -b', { compare: 'words', ignore: ['prompts'] })
      .status,
    'passed',
  );
  t.true(passes('NAO É', 'não e', ['case', 'accents']));
  for (const [expected, output] of [
    ['é primo', 'não é primo'],
    ['a < b', 'a > b'],
    ['a = b', 'a != b'],
    ['-3', '3'],
    ['-3', '- 3'],
    ['y = -x', 'y = x'],
    ['**', '***'],
    ['nota1', 'nota2'],
    ['Sim', 'sim'],
  ])
    t.false(passes(expected, output), output);
});

test('the tolerance is relative for large numbers, but a wide one stays absolute', (t) => {
  t.is(compareNumbers('2432902008176640000', '2432902008176641024', 1e-6), undefined);
  t.is(compareNumbers('123456789.12', '123456789.123456', 1e-6), undefined);
  t.truthy(compareNumbers('3000.00', '3001.5', 0.01));
  t.truthy(compareNumbers('Infinity', '1e308', 0.01));
});

test('what is printed before a read may be left out, and nothing after the last', (t) => {
  const doubles =
    '<< "Dobros" | >> n("N: ") | <ENQ> [n > 0] | << n X 2 | >> n("Outro? ") | </ENQ> | << "fim"';
  const statusOf = (expected, compare) =>
    verdictOf(doubles, '3 4 0', expected, { ignore: ['prompts'], compare }).status;
  for (const compare of ['lines', 'exact', 'words']) {
    t.is(statusOf('6\n8\nfim\n', compare), 'passed', compare);
    t.is(statusOf('Dobros\n6\n8\nfim\n', compare), 'passed', compare);
    t.is(statusOf('6\n8\n', compare), 'wrong', compare);
    t.is(statusOf('8\n6\nfim\n', compare), 'wrong', compare);
  }
  t.deepEqual(verdictOf(doubles, '3 4 0', '6\n9\nfim', { ignore: ['prompts'] }).difference, {
    line: 2,
    expected: '9',
    found: '8',
  });
});

test('a print in a function is a prompt or a result by the place that calls it', (t) => {
  const statusOf = (test) => {
    const source = program(
      'val',
      `<FUNCTION> diz(t) | << t | </FUNCTION> | <FUNCTION> mostra(t) | diz(t) | </FUNCTION> | <MAIN> | >> n | <ENQ> [n ? "fim"] | <SE> [${test}] | mostra(n) | </SE> | mostra("Outro?") | >> n | </ENQ> | </MAIN>`,
    );
    const it = { name: '', input: 'Ana\nBia\nAna\nfim', expected: 'Ana\nAna\n' };
    const settings = withDefaults({ ignore: ['prompts'] });
    return grade(source, LANGUAGES.val, [it], settings, unhurried)[0].status;
  };
  t.is(statusOf('n = "Ana"'), 'passed');
  t.is(statusOf('n ? ""'), 'wrong');
});

test("a solution's prompts and menus are left out of what it expects, and its results stay", (t) => {
  const login =
    '<< "Bem-vindo" | << "1 - entrar" | >> s("Senha: ") | <ENQ> [s ? 7] | << "Senha errada" | << s + " " | << "1 - entrar" | >> s("De novo: ") | </ENQ> | << "Entrou"';
  t.is(
    verdictOf(login, '5\n7', '', { ignore: ['prompts'] }, { isOpen: true }).output,
    'Senha errada\n5 Entrou\n',
  );
  t.regex(verdictOf(login, '7', '', {}, { isOpen: true }).output, /^Bem-vindo/);
});

test('a failure says the least that would let it pass', (t) => {
  const change = (source, expected) => verdictOf(source, '2', expected).passesWith;
  t.deepEqual(change('>> n("N: ") | << n', '2'), { ignore: ['prompts'] });
  t.deepEqual(change('<< "Não"', 'nao'), { ignore: ['case', 'accents'] });
  t.deepEqual(change('<< "x: 9"', 'x = 9.00'), { compare: 'words' });
  t.deepEqual(change('<< 10 / 3', '3.33'), { compare: 'words', tolerance: 0.005 });
  t.is(change('<< "não é"', 'é'), undefined);
});

test('a case that ran out of time is tried again, and one that does so twice gets a line', (t) => {
  let calls = 0;
  const sleepsOnce = (_, work) => (++calls === 2 ? undefined : work(() => true));
  t.deepEqual(
    statuses(
      'show ask',
      'blank',
      [
        ['1', '1'],
        ['2', '2'],
      ],
      sleepsOnce,
    ),
    ['passed', 'passed'],
  );

  calls = 0;
  const tooSlow = (_, work) => ([2, 3].includes(++calls) ? undefined : work(() => true));
  const source = 'var n = ask\nloop (n > 0)\nn = n + 1\nendloop\n';
  const [{ problems }] = grade(
    source,
    LANGUAGES.blank,
    [{ name: '', input: '1', expected: '' }],
    withDefaults({ maxSteps: 1000 }),
    tooSlow,
  );
  t.like(problems, [{ code: 'time-limit', start: source.indexOf('loop') }]);
});
