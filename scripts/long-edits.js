// Usage: npm run long:edits -- [programs a language] [seed]
import { checkExports, EXPORTS } from '../test/support/exporting.js';
import '../test/support/no-fall-backs.js';
import { IDS } from '../test/support/properties.js';
import { assertSurvives, editedFixtures } from '../test/support/student-edits.js';

const [count = '200', seed = '1'] = process.argv.slice(2);

for (const language of IDS) {
  const edited = editedFixtures(language, Number(count), Number(seed));
  const failures = [];
  for (const program of edited)
    try {
      assertSurvives(program);
    } catch ({ message }) {
      failures.push(message);
    }
  for (const to of EXPORTS)
    for (const { source, faults } of await checkExports(edited, to))
      if (faults.length > 0) failures.push(`to ${to}: ${faults[0]}\n${source}`);
  console.log(`${language}: ${failures.length} failures in ${edited.length} programs`);
  for (const failure of failures.slice(0, 3)) console.log(failure);
  if (failures.length > 0) process.exitCode = 1;
}
