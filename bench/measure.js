import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** One whole process, under GNU time for its peak memory. */
function once([command, ...args], folder) {
  const report = join(folder, 'time.txt');
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(
    'time',
    ['-o', report, '-f', '%M', command, ...args],
    { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  const ms = performance.now() - start;
  if (error || status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed: ${error ?? stderr}`);
  return { ms, mb: Number(readFileSync(report, 'utf8')) / 1024, stdout };
}

/** Runs the commands in turn, round after round, so that a busy moment hits all of them alike. */
export function measure(commands, folder, rounds) {
  const names = Object.keys(commands);
  const runs = Array.from({ length: rounds + 1 }, () =>
    names.map((name) => once(commands[name], folder)),
  ).slice(1);
  const summary = (at) => ({
    ms: median(runs.map((run) => run[at].ms)),
    mb: median(runs.map((run) => run[at].mb)),
    stdout: runs[0][at].stdout,
  });
  return Object.fromEntries(names.map((name, at) => [name, summary(at)]));
}
