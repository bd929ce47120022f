import test from 'ava';
import fc from 'fast-check';
import { parse } from '../dist/lib/index.js';
import { programs } from './support/generate.js';
import { IDS } from './support/properties.js';
import { testProperties } from './support/property-suite.js';

const CONSTRUCTS = {
  blank: 'Declare Assign Print If While Read Comment negate join and or remainder divide',
  krauts: 'Declare Assign Print If While Comment not xor nand nor xnor flooredRemainder',
  gb: 'Declare Assign Print If While Input negate remainder unequal',
  val: 'Function Call Return Evaluate For While If Store Index Vector Input Null Boolean Comment length power not plus',
  bfs: 'Function Call Return Evaluate Range While If Break Store Index Declare Input Boolean Comment join not remainder',
};

for (const from of IDS)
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

// The slow tests run them all.
testProperties(1 / 3);
