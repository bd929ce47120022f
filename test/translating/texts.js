import test from 'ava';
import { run, translate } from '../../dist/lib/index.js';
import { FIXTURES } from '../support/fixtures.js';
import { program } from '../support/programs.js';
import { IDS } from '../support/properties.js';
import { assertComesBack } from '../support/round-trip.js';

const INPUTS = ['0', '1', '2', '6', '11'].map((first) => `${first} 4 5 6 7 8 9 1 2 3 4 5`);
const ASIDES = ['input-type', 'comments-dropped'];

const flat = (text) => text.trim().split(/\n\s*/).join(' | ');
const squeezed = (text) => text.replace(/\s/g, '');

/** Translates, and checks that every input gives the same output. */
function translated(t, from, to, code, inputs = INPUTS) {
  const source = program(from, code);
  const { text, diagnostics } = translate(source, { from, to });
  const codes = [...new Set(diagnostics.map((it) => it.code))].filter((it) => !ASIDES.includes(it));
  const seen = codes.includes('whitespace') ? squeezed : String;
  for (const input of text === undefined ? [] : inputs) {
    const wanted = run(source, { language: from, input });
    const found = run(text, { language: to, input });
    t.deepEqual([wanted.diagnostics, found.diagnostics], [[], []]);
    t.is(seen(found.output), seen(wanted.output), `on ${input}`);
  }
  return { text: text && flat(text), codes };
}

/** A Blank loop of `i` from 0 up to `n`. */
const upToN = (body) => `var i = 0 | loop (i < n) | ${body} | i = i + 1 | endloop`;
const gbUpToN = (body) => `#Var i = 0; | #Enquanto (i << n) | ${body} | i = i + 1; | #Fimenquanto`;

const EXACT = [
  [
    'a word that is chosen and printed at once is printed in each branch',
    'blank',
    'gb',
    'var n = ask | var t = "baixo" | if (n > 1) | if (n > 6) | t = "alto " . n | endif | else | t = "nulo" | endif | show "É " . t',
    '#Var n; | #Le (n) | #Se (n >> 1) | #Se (n >> 6) | #Imprime (É alto $n) | #Senao | #Imprime (É baixo) | #Fimse | #Senao | #Imprime (É nulo) | #Fimse',
  ],
  [
    'a heading waits for the prompt and its read',
    'blank',
    'gb',
    `var t = "[" | show "n?" | var n = ask | ${upToN('t = t . i . ";"')} | show "Lista " . t . "]"`,
    '#Imprime (n?\\) | #Var n; | #Le (n) | #Var i = 0; | #Imprime (Lista [) | #Enquanto (i << n) | #Imprime ($i;) | i = i + 1; | #Fimenquanto | #Imprime (]\\)',
  ],
  [
    'a print between building and printing moves up',
    'blank',
    'gb',
    `var n = ask | var t = "" | ${upToN('t = t . "o"')} | show "Gol" | show t`,
    '#Var n; | #Le (n) | #Var i = 0; | #Imprime (Gol\\) | #Enquanto (i << n) | #Imprime (o) | i = i + 1; | #Fimenquanto | #Imprime (\\)',
  ],
  [
    'a line that ends in a blank is ended only when empty',
    'val',
    'gb',
    '>> n | t("") | <RT> [i(0); i < n; i++] | t(t + i + " ") | </RT> | << t',
    '#Var n; | #Le (n) | #Var tState = 0; | #Var i = 0; | #Enquanto (i << n) | #Imprime ($i ) | tState = 1; | i = i + 1; | #Fimenquanto | #Se (tState == 0) | #Imprime (\\) | #Fimse',
  ],
  [
    'one literal over and over is counted',
    'blank',
    'gb',
    `var n = ask | var t = "" | ${upToN('t = t . "ha" | show t')}`,
    '#Var n; | #Le (n) | #Var tSize = 0; | #Var i = 0; | #Var count; | #Enquanto (i << n) | tSize = tSize + 1; | count = 0; | #Enquanto (count << tSize) | #Imprime (ha) | count = count + 1; | #Fimenquanto | #Imprime (\\) | i = i + 1; | #Fimenquanto',
  ],
  [
    'two words in a print are chosen one after the other',
    'blank',
    'gb',
    'var n = ask | var a = "par" | var b = "baixo" | if (n % 2 != 0) | a = "ímpar" | endif | if (n > 5) | b = "alto" | endif | show a . " e " . b',
    '#Var n; | #Le (n) | #Var a = 0; | #Var b = 1; | #Se (n % 2 !# 0) | a = 2; | #Fimse | #Se (n >> 5) | b = 3; | #Fimse | #Se (a == 0) | #Imprime (par e ) | #Senao | #Imprime (ímpar e ) | #Fimse | #Se (b == 1) | #Imprime (baixo\\) | #Senao | #Imprime (alto\\) | #Fimse',
  ],
  [
    'an open line is kept in a variable',
    'gb',
    'val',
    `#Le (n) | ${gbUpToN('#Imprime ($i;)')} | #Imprime (\\)`,
    '<MAIN> | >> n | line("") | <RT> [i(0); i < n; i++] | line(line + i + ";") | </RT> | << line | </MAIN>',
  ],
  [
    'a line that each round closes needs no reset and no last test',
    'gb',
    'blank',
    `#Le (n) | ${gbUpToN('#Imprime ($i) | #Se (i >> 2) | #Imprime (!) | #Fimse | #Imprime (\\)')}`,
    'var n = ask | var i = 0 | var line | loop (i < n) | line = "" . i | if (i > 2) | line = line . "!" | endif | show line | i = i + 1 | endloop',
  ],
  [
    'a line that ends in a blank needs no variable',
    'gb',
    'val',
    `#Le (n) | ${gbUpToN('#Imprime ($i )')} | #Imprime (\\)`,
    '<MAIN> | >> n | <RT> [i(0); i < n; i++] | << i + " " | </RT> | << "" | </MAIN>',
  ],
];

for (const [title, from, to, code, text] of EXACT)
  test(title, (t) => t.deepEqual(translated(t, from, to, code), { text, codes: [] }));

const STILL_NUMBERED = {
  'the next round prints it too': `var n = ask | var t = "a" | ${upToN('if (i == 1) | t = "b" | endif | show t')}`,
  'the `if` reads it': 'var n = ask | var t = "a" | if (n > 1) | show t | t = "b" | endif | show t',
  'a number in it changes':
    'var n = ask | var t = "a" | if (n > 1) | t = "b" . n | n = 0 | endif | show t . n',
};

for (const [title, code] of Object.entries(STILL_NUMBERED))
  test(`a chosen word keeps its variable if ${title}`, (t) =>
    t.regex(translated(t, 'blank', 'gb', code).text, /#Var t = 0;/));

const BUILT = {
  'reset each round': `var n = ask | var t = "" | ${upToN('var j = 0 | loop (j < i) | t = t . j | j = j + 1 | endloop | show t | t = ""')}`,
  'a separator unless empty': `var n = ask | var t = "" | ${upToN('if (t != "") | t = t . ", " | endif | t = t . i')} | show t`,
  'a first item by its counter': `var n = ask | var t = "" | ${upToN('if (i == 0) | t = "" . i | else | t = t . "+" . i | endif')} | show t`,
  'a first item by a flag': `var n = ask | var t = "" | var first = 1 | ${upToN('if (first) | t = "" . i | first = 0 | else | t = t . "+" . i | endif')} | show t`,
  'one appended to another': `var n = ask | var t = "" | ${upToN('var row = "<" | var j = 0 | loop (j < i) | row = row . j | j = j + 1 | endloop | t = t . row')} | show t`,
  'two in one loop': `var n = ask | var a = "" | var b = "" | ${upToN('if (i % 2 == 0) | a = a . i | else | b = b . i | endif')} | show a | show b`,
  'after a total of the same loop': `var n = ask | var t = "" | var sum = 0 | ${upToN('t = t . i | sum = sum + i')} | n = 0 | show sum . ": " . t`,
  'printed on one branch only': `var n = ask | var t = "" | ${upToN('t = t . i')} | if (i > 2) | show t | else | show "poucos" | endif`,
  'from numbers that are typed in': `var n = ask | var t = "" | ${upToN('var valor = ask | t = t . valor * 2 . ";"')} | show t`,
  'by prepending':
    'var n = ask | var t = "" | loop (n > 0) | var d = n % 3 | t = d . t | n = (n - d) / 3 | endloop | if (t == "") | t = "0" | endif | show "Base 3: " . t',
};

for (const [title, code] of Object.entries(BUILT))
  test(`a built text is printed in pieces: ${title}`, (t) =>
    t.deepEqual(translated(t, 'blank', 'gb', code).codes, []));

test('so is one that a function returns', (t) =>
  t.deepEqual(
    translated(
      t,
      'bfs',
      'gb',
      'function string _pad(string _s, int _n) { string _t = ""; for (0, _n) { _t = _t & _s; } return _t; } function main() { int _n; SysIn(_n); SysOut(_pad(".", _n), _n, _pad("!", 2)); }',
    ).codes,
    [],
  ));

test('prepended digits have no bound, and need not be whole', (t) =>
  t.deepEqual(
    translated(t, 'blank', 'gb', BUILT['by prepending'], [`1${'0'.repeat(30)}`, '7.5']).codes,
    [],
  ));

const REFUSED = {
  'a prompt comes between its pieces': `var n = ask | var t = "" | ${upToN('show "valor?" | var valor = ask | t = t . valor')} | show t`,
  'it is compared': `var n = ask | var t = "" | ${upToN('t = t . "a"')} | show t == "aa"`,
  'it starts over at a piece that is not its first': `var n = ask | var t = "" | ${upToN('if (i == 1) | t = "" . i | else | t = t . i | endif')} | show t`,
};

for (const [title, code] of Object.entries(REFUSED))
  test(`a built text is refused if ${title}`, (t) =>
    t.deepEqual(translated(t, 'blank', 'gb', code), { text: undefined, codes: ['text-grows'] }));

test('a division by zero in a piece that is never printed stays an error', (t) => {
  const source = program('blank', `var n = 2 | var t = "" | ${upToN('t = t . 1 / i')}`);
  const { text } = translate(source, { from: 'blank', to: 'gb' });
  t.like(run(text, { language: 'gb' }).diagnostics, [{ code: 'division-by-zero' }]);
});

test('Krauts prints a list an item a line, but refuses a drawing', (t) => {
  const built = (piece) => `var n = 3 | var t = "" | ${upToN(`t = t . ${piece}`)} | show t`;
  t.deepEqual(translated(t, 'blank', 'krauts', built('i . " "')).codes, ['whitespace']);
  t.deepEqual(translated(t, 'blank', 'krauts', built('"#"')).codes, ['text-grows']);
});

test('nothing is held back while a read waits', (t) =>
  t.deepEqual(
    translated(
      t,
      'gb',
      'val',
      `#Var n = 2; | ${gbUpToN('#Imprime (>)')} | #Le (a) | #Se (a >> 1) | #Imprime (\\b:) | #Fimse | i = 0; | #Le (b)`,
    ),
    {
      text: '<MAIN> | n(2) | line("") | <RT> [i(0); i < n; i++] | line(line + ">") | </RT> | <SE> [line ? ""] | << line + " " | </SE> | >> a | <SE> [a > 1] | << "\\nb: " | </SE> | i(0) | >> b | </MAIN>',
      codes: ['whitespace'],
    },
  ));

test('a kept line becomes open prints again', (t) => {
  const source = program('gb', `#Var n; | #Le (n) | ${gbUpToN('#Imprime ($i;)')} | #Imprime (\\)`);
  for (const middle of ['blank', 'val', 'bfs']) {
    const { text } = translate(source, { from: 'gb', to: middle });
    t.is(flat(translate(text, { from: middle, to: 'gb' }).text), flat(source));
  }
});

test('every GB fixture comes back from every language', (t) => {
  for (const fixture of FIXTURES.filter(({ language }) => language === 'gb'))
    for (const middle of IDS.filter((id) => id !== 'gb'))
      t.notThrows(() => assertComesBack(fixture, 'gb', middle), `${fixture.name} by ${middle}`);
});
