// Usage: npm run long:properties -- [programs a language] [first seed] [languages]
// Program N comes from seed N, so `1 N val` runs a failing one again.
import fc from 'fast-check';
import { programs } from '../test/support/generate.js';
import '../test/support/no-fall-backs.js';
import * as properties from '../test/support/properties.js';

const TURNS = 3;
const { IDS } = properties;
const [count = '1000', firstSeed = '1', sources = IDS.join()] = process.argv.slice(2);

function check(program, from, seed, tally) {
  const { source, input } = program;
  properties.assertFormats(source, from);
  const { diagnostics } = properties.assertEnginesAgree(source, from, { input });
  if (diagnostics.length > 0) tally(`source stops: ${diagnostics[0].code}`);
  const targets = IDS.filter((id) => id !== from);
  // The slower properties take turns.
  const turn = Math.floor(seed / TURNS);
  const middle = targets[turn % 4];
  if (seed % TURNS === 0)
    properties.assertEachPassKeepsOutput(program, from, middle, {
      edition: seed % 2 ? 'original' : 'manual',
    });

  for (const to of targets) {
    const { text, codes } = properties.assertTranslates(program, from, to);
    tally(text === undefined ? 'refused' : codes.length > 0 ? 'warned' : 'same');
    if (text === undefined) tally(`refused: ${codes[0]}`);
  }
  if (seed % TURNS === 1)
    properties.assertChain(program, [
      from,
      middle,
      IDS.filter((id) => id !== middle)[(turn >> 2) % 4],
    ]);
  if (seed % TURNS === 2)
    properties.assertTranslates(program, from, IDS[turn % 3], { edition: 'original' });
}

for (const from of sources.split(',')) {
  const counts = {};
  const tally = (outcome) => (counts[outcome] = (counts[outcome] ?? 0) + 1);
  const failures = [];
  for (let seed = Number(firstSeed); seed < Number(firstSeed) + Number(count); seed++) {
    const [program] = fc.sample(programs(from), { seed, numRuns: 1 });
    try {
      check(program, from, seed, tally);
    } catch (thrown) {
      failures.push({ seed, source: program.source, thrown });
    }
  }
  console.log(from, JSON.stringify(counts));
  if (failures.length === 0) continue;
  process.exitCode = 1;
  failures.sort((a, b) => a.source.length - b.source.length);
  for (const { seed, thrown } of failures.slice(0, 15))
    console.log(`seed ${seed}: ${thrown.message.split('\n')[0].slice(0, 200)}`);
  console.log(
    `${failures.length} failed; the shortest:\n${failures[0].source}\n${failures[0].thrown.stack}`,
  );
}
