import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ROOT } from './fixtures.js';

export const CLI = join(ROOT, 'dist/cli/quinteto.cjs');
export const ENVIRONMENT = {
  ...process.env,
  LC_ALL: 'C.UTF-8',
  XDG_CACHE_HOME: join(ROOT, 'node_modules/.cache'),
  NO_COLOR: '1',
  FORCE_COLOR: undefined,
};

export async function finished(child, input = '') {
  child.stdin.on('error', () => child.stdin.destroy()).end(input);
  const exit = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  const [out, err, code] = await Promise.all([text(child.stdout), text(child.stderr), exit]);
  return { out, err, code };
}

export const execute = (command, args, { input, env, ...options } = {}) =>
  finished(spawn(command, args, { env: { ...ENVIRONMENT, ...env }, ...options }), input);

export function temporaryFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'quinteto-'));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { folder, path, write, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/** A temporary folder with some files in it, and the command line running there. */
export function sandbox(t, files) {
  const { folder, path, write, remove } = temporaryFolder(files);
  t.teardown(remove);
  return {
    folder,
    path,
    write,
    read: (name, encoding = 'utf8') => readFileSync(path(name), encoding),
    quinteto: (line, options) =>
      execute(process.execPath, [CLI, ...(Array.isArray(line) ? line : line.split(' '))], {
        cwd: folder,
        ...options,
      }),
    start: (line) =>
      spawn(process.execPath, [CLI, ...line.split(' ')], { cwd: folder, env: ENVIRONMENT }),
  };
}
