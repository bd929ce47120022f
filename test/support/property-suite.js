import test from 'ava';
import fc from 'fast-check';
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

/** Declares the seeded property tests, on that share of their programs. */
export function testProperties(share) {
  const holds = (t, numRuns, arbitraries, check) =>
    t.notThrows(() =>
      fc.assert(
        fc.property(...arbitraries, (...values) => void check(...values)),
        { seed: 5, numRuns: Math.ceil(numRuns * share), endOnFailure: true },
      ),
    );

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
      holds(
        t,
        25,
        [programs(from), target, fc.constantFrom('manual', 'original')],
        (program, to, edition) => assertEachPassKeepsOutput(program, from, to, { edition }),
      ));

    for (const to of IDS)
      test(`${from} to ${to} keeps the output`, (t) =>
        holds(t, 20, [programs(from)], (program) => assertTranslates(program, from, to)));

    test(`${from}: chains keep the output`, (t) =>
      holds(t, 15, [programs(from), target, fc.constantFrom(...IDS)], (program, middle, to) =>
        assertChain(program, [from, middle, to]),
      ));

    test(`${from}: what was translated can be translated back`, (t) =>
      holds(t, 25, [programs(from), target], (program, middle) =>
        assertComesBack(program, from, middle),
      ));

    test(`${from}: original editions keep the output and their limits`, (t) =>
      holds(t, 20, [programs(from), fc.constantFrom('blank', 'krauts', 'gb')], (program, to) =>
        assertTranslates(program, from, to, { edition: 'original' }),
      ));
  }
}
