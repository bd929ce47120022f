import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { execute } from '../support/cli.js';
import { ROOT } from '../support/fixtures.js';

const IDENTITY = {
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

/** What `npm run` adds to the environment would leak this checkout into the install under test. */
const WITHOUT_NPM = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package|lifecycle|config_(local_)?prefix)/.test(name))
    .map((name) => [name, undefined]),
);

export const shell =
  (cwd, env) =>
  (command, ...args) =>
    execute(command, args, { cwd, env: { ...WITHOUT_NPM, ...IDENTITY, ...env } });

export async function succeed(running) {
  const { code, out, err } = await running;
  if (code !== 0) throw new Error(`exit ${code}\n${out}\n${err}`);
  return out;
}

/** A repository with the working tree's sources and nothing built, as a user would clone it. */
export async function cleanRepository(folder) {
  const files = await succeed(
    shell(ROOT)('git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'),
  );
  for (const file of files.split('\0').filter((it) => it && existsSync(join(ROOT, it))))
    cpSync(join(ROOT, file), join(folder, file));
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'Snapshot'],
  ])
    await succeed(shell(folder)('git', ...args));
  return (await succeed(shell(folder)('git', 'rev-parse', 'HEAD'))).trim();
}
