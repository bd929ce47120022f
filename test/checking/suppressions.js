import test from 'ava';
import fc from 'fast-check';
import { format } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { fixSource, lintSource } from '../../dist/lib/lint/lint.js';
import { programs } from '../support/generate.js';
import { program } from '../support/programs.js';

/** Indentation is what `format` is there to change, and line numbers move with it. */
const findingsIn = (source, language) =>
  lintSource(source, LANGUAGES[language])
    .problems.filter(({ code }) => code !== 'misleading-indentation')
    .map(({ code, message }) => [code, message.args?.name].join(' ').replaceAll('`', '').trim())
    .sort();

const IGNORE = 'quinteto-ignore';
const LONG = '"um texto tão comprido que a chamada deixa de caber em uma só linha do programa"';

const CASES = [
  [
    'blank',
    `var a // ${IGNORE} unused-variable -- depois | // ${IGNORE} unused-variable, division-by-zero |  | // nota | var b = 1 / 0`,
    [],
  ],
  ['blank', `var a // ${IGNORE} empty-block | var b`, ['unused-variable a', 'unused-variable b']],
  ['blank', `show 1 // ${IGNORE} unused-varaible`, ['unknown-rule']],
  ['krauts', `if 1 ~ ${IGNORE} | new a | fi`, ['unused-variable a']],
  ['val', `a(1 # ${IGNORE} #, 2) | # ${IGNORE} # b(1) | c(1)`, ['unused-variable c']],
  ['bfs', `SysOut(${LONG}, 1 / 0); # ${IGNORE} division-by-zero | int _a;`, ['unused-variable _a']],
  ['bfs', `# ${IGNORE} | SysOut(${LONG}, 1 / 0);`, []],
  ['bfs', `int _a, _b; # ${IGNORE}`, []],
  ['bfs', `int _a; int _b; # ${IGNORE}`, ['unused-variable _a']],
  ['bfs', `int _a, | _b, # ${IGNORE} | _c;`, ['unused-variable _a', 'unused-variable _c']],
  ['bfs', `int _a, | # ${IGNORE} | _b, _c;`, ['unused-variable _a', 'unused-variable _c']],
  ['bfs', `int _a, # nota | _b; # ${IGNORE}`, ['unused-variable _a']],
  ['bfs', `if (1 > 2) { int _a; } # ${IGNORE} constant-condition`, ['unused-variable _a']],
  [
    'bfs',
    `int _n; SysIn(_n); if (_n > 0) { SysOut(1); | # ${IGNORE} | } elif (_n > 0) { int _a; }`,
    ['unused-variable _a'],
  ],
  [
    'bfs',
    `function void _f(int _a, # ${IGNORE} | int _b) { int _c; } function main() { _f(1, 2); }`,
    ['unused-parameter _b', 'unused-variable _c'],
  ],
  [
    'bfs',
    `function void _f(int _umNomeBemComprido, int _outroNomeBemComprido, int _eMaisUmAindaMaior) { # ${IGNORE} | int _c; } function main() { _f(1, 2, 3); }`,
    ['unused-variable _c'],
  ],
];

for (const [language, text, left] of CASES) {
  test(`${language}: ${text}`, (t) => {
    const source = program(language, text);
    t.deepEqual(findingsIn(source, language), left);
    t.deepEqual(findingsIn(format(source, { language }).text, language), left);
  });
}

test('--fix leaves a statement that a directive is about', (t) => {
  for (const text of [
    `var a = 1 | a = a // ${IGNORE} division-by-zero | show a / 0`,
    `// ${IGNORE} division-by-zero | var a = 1 | show 1 / 0`,
    '// prettier-ignore | var a = 1 | show  1',
  ])
    t.is(fixSource(program('blank', text), LANGUAGES.blank).text, program('blank', text));
});

/** Where each language lets a comment stand, and the ways to write one there. */
const SPRINKLES = {
  blank: [/$/gm, [` // ${IGNORE}`, `\n// ${IGNORE}`]],
  krauts: [/$/gm, [` ~ ${IGNORE}`, `\n~ ${IGNORE}`]],
  val: [/$|(?<=^[^"'#\n]*,)/gm, [` # ${IGNORE} #`]],
  bfs: [/$|(?<=^[^"'#\n]*[ (])/gm, [`# ${IGNORE}\n`, `\n# ${IGNORE}\n`]],
};

for (const [language, [places, comments]] of Object.entries(SPRINKLES)) {
  test(`${language}: findings are the same before and after format`, (t) => {
    let silenced = 0;
    fc.sample(programs(language), { seed: 3, numRuns: 60 }).forEach(({ source }, serial) => {
      const packed = language === 'bfs' ? source.replace(/^([^#\n]*[{}])\n/gm, '$1 ') : source;
      const sprinkled = packed.replace(places, (_, at) =>
        (at + serial) % 7 ? '' : comments[at % comments.length],
      );
      const before = findingsIn(sprinkled, language);
      const { text } = format(sprinkled, { language, printWidth: 40 });
      t.deepEqual(findingsIn(text, language), before, sprinkled);
      silenced += findingsIn(source, language).length - before.length;
    });
    t.true(silenced > 10);
  });
}
