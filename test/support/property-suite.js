import test from 'ava';
import fc from 'fast-check';
import { checkExports, EXPORTS, interpreterOf } from './exporting.js';
import { programs } from './generate.js';
import {
  assertChain,
  assertEachPassKeepsOutput,
  assertEnginesAgree,
  assertFormats,
  assertTranslates,
  IDS,
} from './properties.js';
import { assertComesBack } from './round-trip.js';
import { assertSurvives, editedFixtures } from './student-edits.js';

const LEAST_SHARE = 0.4;

/** Declares the seeded property tests, on that share of their programs. */
export function testProperties(share) {
  const holds = (t, numRuns, arbitraries, check) =>
    t.notThrows(() =>
      fc.assert(
        fc.property(...arbitraries, (...values) => void check(...values)),
        { seed: 5, numRuns: Math.ceil(numRuns * share), endOnFailure: true },
      ),
    );

  /** A refusal keeps any promise, so the check must say `true` of a good share of its programs. */
  function holdsOfMany(t, numRuns, arbitraries, check) {
    const outcomes = [];
    holds(t, numRuns, arbitraries, (...values) => outcomes.push(check(...values)));
    const translated = outcomes.filter((it) => it === true).length;
    t.true(translated >= outcomes.length * LEAST_SHARE, `${translated} of ${outcomes.length}`);
  }
  const isTranslated = (...args) => assertTranslates(...args).text !== undefined;

  for (const from of IDS) {
    const target = fc.constantFrom(...IDS.filter((id) => id !== from));

    test(`${from}: printing and reading back changes nothing`, (t) =>
      holds(t, 100, [programs(from)], ({ source }) => assertFormats(source, from)));

    test(`${from}: both engines give the same output, errors and step counts`, (t) =>
      holds(
        t,
        100,
        [programs(from), fc.option(fc.integer({ min: 1, max: 60 }), { nil: undefined, freq: 2 })],
        ({ source, input }, maxSteps) => assertEnginesAgree(source, from, { input, maxSteps }),
      ));

    test(`${from}: each pass keeps the output, and brings nothing back`, (t) =>
      holdsOfMany(
        t,
        25,
        [programs(from), target, fc.constantFrom('manual', 'original')],
        (program, to, edition) => assertEachPassKeepsOutput(program, from, to, { edition }),
      ));

    for (const to of IDS)
      test(`${from} to ${to} keeps the output`, (t) =>
        holdsOfMany(t, 20, [programs(from)], (program) => isTranslated(program, from, to)));

    test(`${from}: chains keep the output`, (t) =>
      holdsOfMany(t, 15, [programs(from), target, fc.constantFrom(...IDS)], (program, middle, to) =>
        assertChain(program, [from, middle, to]),
      ));

    test(`${from}: what was translated can be translated back`, (t) =>
      holdsOfMany(t, 25, [programs(from), target], (program, middle) =>
        assertComesBack(program, from, middle),
      ));

    test(`${from}: original editions keep the output and their limits`, (t) =>
      holdsOfMany(
        t,
        20,
        [programs(from), fc.constantFrom('blank', 'krauts', 'gb')],
        (program, to) => isTranslated(program, from, to, { edition: 'original' }),
      ));

    test(`${from}: fixtures that a student has edited keep the output`, async (t) => {
      const edited = editedFixtures(from, Math.ceil(18 * share));
      for (const program of edited) assertSurvives(program);
      for (const to of EXPORTS.filter(interpreterOf))
        for (const { source, faults } of await checkExports(edited, to))
          t.deepEqual(faults, [], `to ${to}:\n${source}`);
    });
  }
}
