import test from 'ava';
import { vplCases } from '../../dist/lib/grading/cases/vpl-cases.js';
import { grade } from '../../dist/lib/grading/grade.js';
import { withDefaults } from '../../dist/lib/grading/settings.js';
import { exerciseNamed } from '../../dist/lib/grading/submissions/exercise-names.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { program } from '../support/programs.js';

const verdictOf = (language, text, it, choices = { ignore: ['prompts'] }) =>
  grade(
    program(language, text),
    LANGUAGES[language],
    [{ name: '1', input: '', expected: '', ...it }],
    withDefaults(choices),
    (_, work) => work(() => true),
  )[0];

const untilZero = (body) =>
  `show "Número 1?" | var n = ask | loop (n != 0) | ${body} | n = ask | endloop`;

test('a print is a prompt every time or never', (t) => {
  const status = (body, expected) =>
    verdictOf('blank', untilZero(body), { input: '1 2 3 4 0', expected }).status;
  t.is(status('if (n % 2 == 0) | show n | endif | show "Depois de " . n . "?"', '2\n4'), 'passed');
  t.is(status('show n', '2\n4'), 'wrong');
  t.is(status('show "ímpar" | show "par"', 'ímpar\npar\nímpar\npar'), 'wrong');
});

test('one function may print both prompts and results', (t) => {
  const source =
    '<FUNCTION> diz(t) | << t | </FUNCTION> | <MAIN> | <RT> [i(0); i < 2; i++] | diz("Valor?") | >> n | diz(n X 2) | </RT> | </MAIN>';
  t.is(verdictOf('val', source, { input: '1 2', expected: '2\n4' }).status, 'passed');
});

test("a solution's outputs keep its results, and lose its prompts", (t) => {
  const made = (language, text, input) => verdictOf(language, text, { input, isOpen: true }).output;
  t.is(
    made(
      'blank',
      untilZero('if (n > 1) | show ">" | else | show "Escolha inválida" | endif'),
      '2 1 0',
    ),
    '>\nEscolha inválida\n',
  );
  t.is(
    made('blank', untilZero('show n | if (n > 1) | show "Digite outro:" | endif'), '2 0'),
    '2\n',
  );
  for (const asking of ['>> x("Nota ")', '<< "Nota " + i + " = " | >> x'])
    t.is(
      made('val', `<MAIN> | <RT> [i(0); i < 2; i++] | ${asking} | </RT> | << x | </MAIN>`, '3 4'),
      '4\n',
    );
});

test('among words, a minus sign counts and a hyphen does not', (t) => {
  const status = (printed, expected) =>
    verdictOf('blank', `show "${printed}"`, { expected }, { compare: 'words' }).status;
  t.deepEqual(
    [status('x = b', 'x = -b'), status('bem vindo - Ana', 'bem-vindo: Ana')],
    ['wrong', 'passed'],
  );
});

test("signs do not count in VPL's texts, however many numbers they have", (t) => {
  const numbers = Array.from({ length: 60 }, (_, at) => at + 10).join(' ');
  const [it] = vplCases(`case=a\noutput=${numbers} de 10`, 'a.cases');
  t.is(verdictOf('blank', `show "${numbers} de 10%" | show "***"`, it, {}).status, 'passed');
});

test('an exercise is found in the names that students give', (t) => {
  for (const [name, exercises, wanted] of [
    ['calcula-media (1).blk', ['media', 'calcula_media'], 'calcula_media'],
    ['VetorSoma.blk', ['vetor_soma', 'vetor'], 'vetor_soma'],
    ['ana.soma.blk.txt', ['soma'], 'soma'],
    ['lista1_ex2.blk', ['1', '2'], '2'],
    ['ex1_2.val', ['ex12', 'ex1-2'], 'ex1-2'],
    ['ex11.val', ['ex1'], undefined],
    ['soma_e_media.val', ['soma', 'media'], undefined],
  ])
    t.is(exerciseNamed([name], exercises), wanted, name);
});
