import test from 'ava';
import { checkExports, EXPORTS, interpreterOf } from '../support/exporting.js';
import { PITFALLS } from '../support/pitfalls.js';
import { assertEnginesAgree, assertTranslates, IDS } from '../support/properties.js';

for (const pitfall of PITFALLS) {
  const { name, language, source, input, output } = pitfall;

  test(name, (t) => {
    t.deepEqual(assertEnginesAgree(source, language, { input }), { output, diagnostics: [] });
    const written = IDS.filter((to) => to !== language).filter(
      (to) => assertTranslates(pitfall, language, to).text !== undefined,
    );
    t.true(written.length >= 2, `only ${written} took it`);
  });
}

for (const to of EXPORTS)
  (interpreterOf(to) ? test : test.skip)(`${to}: falls into no pitfall`, async (t) => {
    for (const { name, faults } of await checkExports(PITFALLS, to)) t.deepEqual(faults, [], name);
  });
