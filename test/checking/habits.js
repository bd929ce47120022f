// Each line of test/habits/<id>.txt is a program with one mistake of a beginner's.
import test from 'ava';
import { parse } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { applied, problemsOf } from '../support/fixing.js';
import { assertSurvives } from '../support/fuzz.js';
import { habitsOf, muddles } from '../support/muddle.js';
import { program } from '../support/programs.js';
import { matchSnapshot } from '../support/snapshot.js';

/** The program after the quick fix of its one error. */
function fixed(source, language) {
  const [{ suggestion }] = problemsOf(source, language);
  return suggestion && applied(source, suggestion);
}

for (const language of Object.keys(LANGUAGES)) {
  test(`${language}: one mistake gets one message, which names it and shows what to write`, (t) => {
    const report = habitsOf(language).map((text) => {
      const source = program(language, text);
      const messages = ['en', 'pt-BR'].map((locale) => {
        const { diagnostics } = parse(source, { language, locale });
        t.is(diagnostics.length, 1, text);
        const [{ line, column, message, hint }] = diagnostics;
        t.notRegex(message, /^(expected|esperava) (?!`.*` (to close|para fechar))/, text);
        return `  ${line}:${column} ${message}\n${hint ? `    ${hint}\n` : ''}`;
      });
      const corrected = fixed(source, language);
      if (corrected !== undefined)
        t.deepEqual(parse(corrected, { language }).diagnostics, [], text);
      return `${text}${corrected === undefined ? '  (no quick fix)' : ''}\n${messages.join('')}`;
    });
    matchSnapshot(t, `habits/${language}`, report.join(''));
  });
}

const FIXES = [
  ['blank', 'var n = 0 | n++', 'var n = 0 | n = n + 1'],
  [
    'blank',
    'var n = 0 | while n < 2: |     n = n + 1 | show n',
    'var n = 0 | loop (n < 2) |     n = n + 1 | endloop | show n',
  ],
  ['blank', 'var a-b = 1 | show a-b', 'var a_b = 1 | show a_b'],
  ['krauts', 'new k | while k lt 2 * 5 | done', 'new k | while lt k mul 2 5 | done'],
  ['gb', '#Var a; | if (a < 1) { |     a = 1; | }', '#Var a; | #Se (a << 1) |     a = 1; | #Fimse'],
  ['val', 'v(1, 2) | print("n:", v.length) ## dois', 'v(1, 2) | << "n:" + " " + v.TAM ## dois'],
  ['bfs', 'int n = 1; | SysOut("n", n);', 'int _n = 1; | SysOut("n", _n);'],
  [
    'bfs',
    'function main() { |     while (true) { |         break; |     SysOut(1); | }',
    'function main() { |     while (true) { |         break; |     } |     SysOut(1); | }',
  ],
];

for (const [language, wrong, right] of FIXES)
  test(`the quick fix changes every line of the mistake: ${wrong}`, (t) => {
    t.is(fixed(program(language, wrong), language), program(language, right));
    const withCrLf = (text) => program(language, text).replaceAll('\n', '\r\n');
    t.is(fixed(withCrLf(wrong), language), withCrLf(right));
  });

test('a habit on thousands of lines ends the reading', (t) => {
  const { diagnostics } = parse(program('bfs', `int n; | ${'n = n + 1; | '.repeat(3000)}`), {
    language: 'bfs',
  });
  t.deepEqual(
    diagnostics.map(({ line }) => line),
    [2, 1002],
  );
});

test('any muddle of them gets a located message', (t) => {
  for (const muddle of muddles(1000, 1)) t.notThrows(() => assertSurvives(muddle), muddle.text);
});
