import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { CLI } from '../../test/support/cli.js';

/** The real server on a free port, and the Chromium on PATH or in CHROMIUM. */
export async function startPlayground() {
  const server = spawn(process.execPath, [CLI, 'playground', '--port', '0']);
  const [url] = /http:\S+/.exec((await once(server.stdout, 'data'))[0]);
  const executablePath =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync);
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ];
  const browser = await chromium
    .launch({ executablePath, args })
    .catch((thrown) => (server.kill(), Promise.reject(thrown)));
  return { url, browser, stop: () => (server.kill(), browser.close()) };
}
