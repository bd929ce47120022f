// Usage: npm run long:exports -- [programs a language] [first seed] [languages] [targets]
// Program N comes from seed N, so `1 N val python` runs a failing one again.
import { checkExports, EXPORTS, generated } from '../test/support/exporting.js';
import '../test/support/no-fall-backs.js';
import { IDS } from '../test/support/properties.js';

const [count = '1000', firstSeed = '1', sources = IDS.join(), targets = EXPORTS.join()] =
  process.argv.slice(2);

function outcomeOf({ faults, wanted, found, outgrewDoubles }) {
  if (faults.length > 0) return 'failed';
  if (wanted.diagnostics.length > 0) return 'source stops';
  if (outgrewDoubles) return 'differs past 2^53, warned';
  return found.output === wanted.output ? 'same' : 'same to 14 digits, warned';
}

for (const language of sources.split(',')) {
  const programs = generated(language, Number(count), Number(firstSeed));
  for (const to of targets.split(',')) {
    const results = await checkExports(programs, to);
    const counts = {};
    for (const outcome of results.map(outcomeOf)) counts[outcome] = (counts[outcome] ?? 0) + 1;
    console.log(language, to, JSON.stringify(counts));
    for (const { name, faults } of results.filter((it) => it.faults.length > 0).slice(0, 15)) {
      console.log(`${name}: ${faults[0]}`);
      process.exitCode = 1;
    }
  }
}
