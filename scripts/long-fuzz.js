// Usage: npm run long:fuzz -- [inputs] [first seed]
import { assertSurvives, mutants } from '../test/support/fuzz.js';
import { muddles } from '../test/support/muddle.js';

const [count = 100_000, seed = 1] = process.argv.slice(2).map(Number);
const counts = { parsed: 0, diagnosed: 0, failed: 0, slowestMs: 0 };

function* inputs() {
  yield* mutants(count, seed);
  yield* muddles(Math.ceil(count / 10), seed);
}

for (const mutant of inputs()) {
  const start = performance.now();
  try {
    counts[assertSurvives(mutant) ? 'parsed' : 'diagnosed']++;
  } catch (thrown) {
    if (counts.failed++ < 10)
      console.log(
        mutant.language,
        JSON.stringify(mutant.text),
        `\n${thrown.stack.slice(0, 700)}\n`,
      );
    process.exitCode = 1;
  }
  counts.slowestMs = Math.max(counts.slowestMs, Math.round(performance.now() - start));
}
console.log(counts);
