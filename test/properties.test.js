import test from 'ava';
import fc from 'fast-check';
import { parse } from '../dist/lib/index.js';
import { programs } from './support/generate.js';
import {
  assertChain,
  assertEachPassKeepsOutput,
  assertEnginesAgree,
  assertFormats,
  assertTranslates,
  IDS,
} from './support/properties.js';
import { assertComesBack } from './support/round-trip.js';

const CONSTRUCTS = {
  blank: 'Declare Assign Print If While Read Comment negate join and or remainder divide',
  krauts: 'Declare Assign Print If While Comment not xor nand nor xnor flooredRemainder',
  gb: 'Declare Assign Print If While Input negate remainder unequal',
  val: 'Function Call Return Evaluate For While If Store Index Vector Input Null Boolean Comment length power not plus',
  bfs: 'Function Call Return Evaluate Range While If Break Store Index Declare Input Boolean Comment join not remainder',
};

const holds = (t, numRuns, arbitraries, check) =>
  t.notThrows(() =>
    fc.assert(
      fc.property(...arbitraries, (...values) => void check(...values)),
      { seed: 5, numRuns, endOnFailure: true },
    ),
  );

for (const from of IDS) {
  const target = fc.constantFrom(...IDS.filter((id) => id !== from));

  test(`${from}: the generator reaches every construct`, (t) => {
    const seen = new Set();
    const note = ({ kind, operator, children }) => [
      seen.add(kind).add(operator),
      children.forEach(note),
    ];
    for (const { source } of fc.sample(programs(from), { seed: 5, numRuns: 300 }))
      note(parse(source, { language: from }).tree);
    t.deepEqual(
      CONSTRUCTS[from].split(' ').filter((construct) => !seen.has(construct)),
      [],
    );
  });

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
