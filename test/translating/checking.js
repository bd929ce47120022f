import test from 'ava';
import { translate } from '../../dist/lib/index.js';
import { FIXTURES } from '../support/fixtures.js';
import { PITFALLS } from '../support/pitfalls.js';
import { FAULTS, withPlanted } from '../support/planted-faults.js';
import { assertTranslates, IDS } from '../support/properties.js';
import { printsAlike, translated } from '../support/translating.js';

const VICTIMS = {
  forgetsAssignedParameter:
    '<FUNCTION> f(n) | <SE> [n < 1] | RETORNA 1 | </SE> | k(n) | n-- | RETORNA k X f(n - 1) | </FUNCTION> | <MAIN> | >> n | << f(n) | </MAIN>',
  reusesStaleLookup: 'p(6, 2) | a(p[p.TAM - 1]) | p[p.TAM](11) | b(p[p.TAM - 1]) | << a + b',
  missesBoundary: '>> n | <SE> [n >= 731] | << 1 | </SE> | << 2',
  dropsDivision: 'n(0) | q(1 / n) | << 2',
  throwsRangeError: '<< 1',
};

for (const [fault, victim] of Object.entries(VICTIMS)) {
  const translating = (purpose, to) =>
    withPlanted(FAULTS[fault], purpose, () => translated('val', victim, to));

  test(`a readability pass that ${fault} is left out`, (t) => {
    for (const to of ['blank', 'gb', 'bfs']) {
      const result = translating('readability', to);
      t.is(result.fallBacks, 1);
      if (fault === 'dropsDivision') t.is(result.found().diagnostics[0].code, 'division-by-zero');
      else printsAlike(t, result, fault === 'missesBoundary' ? ['731'] : ['5']);
    }
  });

  test(`a needed pass that ${fault} has nothing written`, (t) => {
    for (const to of ['blank', 'bfs', 'python', 'javascript'])
      t.like(translating('need', to), { text: undefined, codes: ['internal'] }, to);
  });
}

test('the error names the input that shows the fault, the same each time', (t) => {
  const [first, second] = [1, 2].map(
    () =>
      withPlanted(FAULTS.missesBoundary, 'need', () =>
        translated('val', VICTIMS.missesBoundary, 'gb'),
      ).diagnostics,
  );
  t.regex(first[0].message, /731/);
  t.deepEqual(first, second);
});

test('a program that never ends is still translated', (t) => {
  t.is(translate('loop (1)\nshow 1\nendloop\n', { from: 'blank', to: 'gb' }).diagnostics.length, 0);
});

test('every translation can do without the readability passes', (t) => {
  for (const given of [...FIXTURES, ...PITFALLS])
    for (const to of IDS.filter((id) => id !== given.language)) {
      if (assertTranslates(given, given.language, to).text === undefined) continue;
      const { text, fallBacks } = withPlanted(FAULTS.throwsRangeError, 'readability', () =>
        assertTranslates(given, given.language, to),
      );
      t.is(fallBacks, 1);
      t.truthy(text, `${given.name} to ${to}`);
    }
});

test('an inexact root that is whole raises no alarm', (t) => {
  t.deepEqual(translated('val', 'g(10 ^ 35) | << g ^ 0.5 % 1000', 'gb').codes, ['precision']);
});
