import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { translate } from '../dist/lib/index.js';
import { EXTENSIONS } from './sources.js';

/** Krauts cannot read. */
const LANGUAGES = ['blank', 'gb', 'val', 'bfs'];

/** Each student has names of their own, so that no two programs are alike. */
const solution = (student) => `var count${student} = ask
var total = 0
var largest = 0
var i = 0
loop (i < count${student})
    var mark${student} = ask
    total = total + mark${student}
    if (mark${student} > largest)
        largest = mark${student}
    endif
    i = i + 1
endloop
show "Total: " . total
show "Largest: " . largest
show "Mean: " . total / count${student}
`;

/** Writes `class/` and `cases/`, and gives the programs' paths and the cases' without their extension. */
export function writeClass(folder, students, caseCount) {
  for (const name of ['class', 'cases']) mkdirSync(join(folder, name));
  const programs = Array.from({ length: students }, (_, student) => {
    const to = LANGUAGES[student % LANGUAGES.length];
    const path = `class/${student}.${EXTENSIONS[to]}`;
    writeFileSync(join(folder, path), translate(solution(student), { from: 'blank', to }).text);
    return path;
  });
  const cases = Array.from({ length: caseCount }, (_, at) => {
    const marks = Array.from({ length: 10 * (at + 1) }, (_, n) => (n * 37 + at) % 101);
    const total = marks.reduce((sum, mark) => sum + mark);
    const path = `cases/${at + 1}`;
    writeFileSync(join(folder, `${path}.in`), `${marks.length}\n${marks.join('\n')}\n`);
    writeFileSync(
      join(folder, `${path}.out`),
      `Total: ${total}\nLargest: ${Math.max(...marks)}\nMean: ${total / marks.length}\n`,
    );
    return path;
  });
  return { programs, cases };
}
