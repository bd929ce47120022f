import test from 'ava';
import { assertOriginalEdition } from '../support/original-editions.js';
import { lines, printsAlike, translated } from '../support/translating.js';

const original = (from, text, to, options) =>
  translated(from, text, to, { ...options, edition: 'original' });
const counting = (from, to, body) =>
  `var i = ${from} | loop (i <= ${to}) | ${body} | i = i + 1 | endloop`;

/** The exact text, with no warning, and the same output on Quinteto. */
const writes = test.macro((t, [from, source], to, ...wanted) => {
  const result = original(from, source, to);
  t.is(result.text, lines(...wanted));
  t.deepEqual(result.codes, []);
  assertOriginalEdition(result.text, to);
  printsAlike(t, result, ['']);
});

for (const [text, wanted] of [
  ['guarda-chuva', '"guarda" . "-chuva"'],
  ['7 * 8 <= 60', '"7 " . "* 8 " . "<= 60"'],
  ['total = ', '"total " . "= "'],
  ['http://', '"http:/" . "/"'],
  ['ask the var, or else', '"a" . "sk the v" . "ar, or el" . "se"'],
  ['motif (a) endloop', '"moti" . "f (a) en" . "dloop"'],
])
  test(`Blank: cuts "${text}"`, writes, ['blank', `show "${text}"`], 'blank', `show ${wanted}`);

test(
  'Blank: leaves a harmless text whole',
  writes,
  ['blank', 'show "salvar 1.5 - (tasks) a 5%!"'],
  'blank',
  'show "salvar 1.5 - (tasks) a 5%!"',
);

test(
  'Blank: holds loose dots in variables',
  writes,
  ['blank', 'show "Espere..." | show "Até você." | show "Já..." | show "Fim."'],
  'blank',
  'var dots = "..."',
  'var dotsC = "."',
  'show "Espere" . dots',
  'show "Até você" . dotsC',
  'show "Já" . dots',
  'show "Fim."',
);

test(
  'Blank: has plain names, and gives each a value',
  writes,
  ['blank', 'var ação2 | var NaN = 3 | show ação2 + NaN'],
  'blank',
  'var acaoC = 0',
  'var NaNC = 3',
  'show acaoC + NaNC',
);

test(
  'Blank: stores a result that may be negative before it shows it',
  writes,
  ['blank', 'var a = 3 | show a - 8 | show a + 8'],
  'blank',
  'var a = 3',
  'var value = a - 8',
  'show value',
  'show a + 8',
);

test(
  'Blank: keeps only an outermost else, and hides block words in comments',
  writes,
  [
    'blank',
    'var a = 3 | if (a > 1) | if (a > 2) | show 1 // if (big), else | else | show 2 | endif | else | show 3 | endif',
  ],
  'blank',
  'var a = 3',
  'if (a > 1)',
  '    if (a > 2)',
  '        show 1 // i-f (big), el-se',
  '    endif',
  '    if (a <= 2)',
  '        show 2',
  '    endif',
  'else',
  '    show 3',
  'endif',
);

for (const [what, text] of [
  ['compared', '"a"'],
  ['empty', '""'],
  ['misread', '"a = b"'],
])
  test(`Blank: numbers a stored text that is ${what}, beside an answer`, (t) => {
    const last = what === 'compared' ? 'if (s == "b") | show name | endif' : 'show name . s';
    const result = original(
      'blank',
      `var name = ask | var s = ${text} | if (ask > 1) | s = "b" | endif | show name | ${last}`,
      'blank',
    );
    t.regex(result.text, /^var s = 0$/m);
    assertOriginalEdition(result.text, 'blank');
    printsAlike(t, result, ['Bia\n1', 'Bia\n2']);
  });

test('Blank: reads only into a variable', (t) =>
  t.is(original('blank', 'show ask', 'blank').text, lines('var answer = ask', 'show answer')));

test('Blank: shows a space for an empty line', (t) => {
  const { text, codes } = original('blank', 'show ""', 'blank');
  t.deepEqual([text, codes], [lines('show " "'), ['whitespace']]);
});

test('Blank: prints a text that grows in pieces', (t) => {
  const { text, codes, found } = original(
    'blank',
    `var s = "n:" | ${counting(1, 3, 's = s . i')} | show s`,
    'blank',
  );
  assertOriginalEdition(text, 'blank');
  t.deepEqual([found('').output, codes], [lines('n:', 1, 2, 3, ' '), ['whitespace']]);
});

test(
  'Krauts: puts each comment at the margin',
  writes,
  ['krauts', 'new a | while lt a 1 ~ while small | atr a add a 1 ~ final step | done | prt a'],
  'krauts',
  'new a',
  'while lt a 1',
  '~ while small',
  '~ final step',
  '    atr a add a 1',
  'done',
  'prt a',
);

const BALANCE = "~ if/fi: keeps the authors' interpreter from misreading this text";

test(
  'Krauts: balances `if` and `fi` in a text',
  writes,
  ['krauts', 'new a | prt "Fila | if a | prt "rifa | fi'],
  'krauts',
  'new a',
  `prt "Fila ${BALANCE}`,
  'if a',
  '    if 1',
  `        prt "rifa ${BALANCE}`,
  '    fi',
  'fi',
);

test(
  'Krauts: floors a negative fraction before mod',
  writes,
  ['krauts', 'new x | atr x -4.5 | prt mod x 4 | prt mod -0.5 4'],
  'krauts',
  'new x',
  'new floor',
  'new value',
  'atr x -4.5',
  'atr floor x',
  'if gt mod x 2147483647 x',
  '    atr floor sub floor 1',
  'fi',
  'atr value mod floor 4',
  'prt value',
  'prt mod -1 4',
);

test('Krauts: that floor changes nothing past 32 bits', (t) =>
  printsAlike(t, original('krauts', 'new x | atr x -5000000000.5 | prt mod x 7', 'krauts'), ['']));

test('Krauts: takes a remainder only after the test that guards it', (t) => {
  const result = original(
    'blank',
    counting(0, 4, 'if (i != 0 && 8 % i == 0) | show i | endif'),
    'krauts',
  );
  t.regex(result.text, /atr test neq i 0\n\s+if test\n\s+atr test eq mod 8 i 0\n/);
  printsAlike(t, result, ['']);
});

for (const [to, stop] of [
  ['blank', /error = 1 \/ 0$/m],
  ['krauts', /atr error mod 1 0$/m],
  ['gb', /error = 1 \/ 0 \/ 0;$/m],
]) {
  test(`${to}: a bound stops in a way that the interpreter obeys`, (t) => {
    const source =
      'int _n = 1; | while (_n % 5 != 0) { _n = _n + 2; } | array int _v[_n]; | SysOut(_v[0]);';
    const { text, found } = original('bfs', source, to, { maxArray: 2 });
    t.regex(text, stop);
    t.is(found('').diagnostics[0].code, 'division-by-zero');
  });

  test(`${to}: has no #! line`, (t) =>
    t.notRegex(original('blank', '#!/usr/bin/env quinteto | show 1', to).text, /#!/));
}

// Each row: the target, a program, the place and words of its one warning, and a near miss that has none.
for (const [to, source, place, words, nearMiss] of [
  ['blank', 'var a = 4000 | show a * a', 'a * a', /10,000,000/, 'var a = 3000 | show a * a'],
  ['blank', 'var a = 1 | show a / 2000', 'a / 2000', /below 0.001/, 'var a = 1 | show a / 500'],
  ['blank', 'var a = 1 | show a - 1.5', 'a - 1.5', /negative fraction/, 'var a = 2 | show a - 1.5'],
  ['blank', counting(0, 9, 'show i / 3'), 'i / 3', /7 digits/, counting(0, 9, 'show i / 4')],
  [
    'blank',
    'var a = 20000001 | show a % 7',
    '20000001',
    /7 digits/,
    'var a = 2000001 | show a % 7',
  ],
  ['blank', 'var a = ask | show a', 'ask', /typed here/, 'var a = "x" | show a'],
  [
    'krauts',
    'var a = 3000000000 | show a % 7',
    'a % 7',
    /remainder/,
    'var a = 2000000000 | show a % 7',
  ],
  [
    'krauts',
    'var a = 0.7 | if (a + 0.1 < 0.8) | show 1 | endif',
    'a + 0.1 < 0.8',
    /within 1e-14/,
    'var a = 0.6 | if (a + 0.1 < 0.8) | show 1 | endif',
  ],
  ['krauts', 'show "a\tb"', '"a\tb"', /tabs/, 'show "a b"'],
  ['krauts', 'show "abandone"', '"abandone"', /`done`/, 'show "desista"'],
  ['gb', counting(0, 3, 'show 5 % i'), '5 % i', /divisor is zero/, counting(1, 3, 'show 5 % i')],
  ...['krauts', 'gb'].flatMap((to) => [
    [to, counting(0, 3, 'show 6 / i'), '6 / i', /divisor is zero/, counting(1, 3, 'show 6 / i')],
    [to, 'var a = 4000 | show a * a', 'a * a', /exponent/, 'var a = 3000 | show a * a'],
    [to, counting(0, 9, 'show i / 2000'), 'i / 2000', /exponent/, counting(0, 9, 'show i / 7')],
  ]),
  ...['blank', 'krauts', 'gb'].map((to) => [
    to,
    counting(0, 3, 'show i * -2'),
    'i * -2',
    /minus sign/,
    counting(1, 3, 'show i * -2'),
  ]),
])
  test(`${to}: warns at ${place} of ${words.source}, unless the ranges rule it out`, (t) => {
    const { diagnostics } = original('blank', source, to);
    const sourceLines = source.split(' | ');
    t.deepEqual(
      diagnostics.map(({ code, line, column, endColumn }) => [
        code,
        sourceLines[line - 1].slice(column - 1, endColumn - 1),
      ]),
      [['original', place]],
    );
    t.regex(diagnostics[0].message, words);
    t.deepEqual(original('blank', nearMiss, to).codes, []);
    t.deepEqual(translated('blank', source, to).codes, []);
  });

test('Blank: warns of a stored text that shares its variable with an answer', (t) =>
  t.regex(
    original('blank', 'var s = ask | if (ask) | s = "a-b" | endif | show s', 'blank')
      .diagnostics.map(({ message }) => message)
      .join(),
    /when it stores it/,
  ));

test('Blank: extends an answer in its print', (t) =>
  t.regex(original('blank', 'var z = ask | z = z . "k" | show z', 'blank').text, /show z \. "k"/));

const repeated = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join(' | ');

for (const [what, to, source, code] of [
  [
    'comparing an answer with a text',
    'blank',
    'if (ask == "s") | show 1 | endif',
    'text-operation',
  ],
  [
    'extending what is a text or an answer',
    'blank',
    'var z = "a" | if (ask) | z = ask | endif | z = z . "k" | show z',
    'text-grows',
  ],
  ['a dollar sign', 'gb', 'show "US$ 1"', 'unwritable-text'],
  ['a closing parenthesis', 'gb', 'show "(m)"', 'unwritable-text'],
  ['2,000 lines', 'gb', repeated(2000, () => 'show 1'), 'too-large'],
  ['2,001 lines', 'krauts', repeated(2001, () => 'show 1'), 'too-large'],
  ['1,001 variables', 'krauts', repeated(1001, (at) => `var v${at}`), 'too-large'],
  [
    '200 nested loops',
    'gb',
    `var a = 1 | ${repeated(200, () => 'loop (a > 1)')} | a = 0 | ${repeated(200, () => 'endloop')}`,
    'too-large',
  ],
])
  test(`${to}: refuses ${what}, with a way out`, (t) => {
    const { text, codes, diagnostics } = original('blank', source, to);
    t.deepEqual([text, codes], [undefined, [code]]);
    t.regex(diagnostics[0].hint, /leave out --edition original/);
  });

for (const [to, count] of [
  ['gb', 1999],
  ['krauts', 2000],
])
  test(`${to}: takes ${count} lines`, (t) =>
    t.is(
      original(
        'blank',
        repeated(count, () => 'show 1'),
        to,
      ).text.match(/\n/g).length,
      count,
    ));
