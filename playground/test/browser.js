import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, firefox } from 'playwright-core';
import { CLI } from '../../test/support/cli.js';

export const IS_FIREFOX = process.env.BROWSER === 'firefox';

const onPath = (...names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

/** The Chromium on PATH or in CHROMIUM; or, with BROWSER=firefox, the Firefox on PATH. */
export const launchBrowser = (isFirefox = IS_FIREFOX) =>
  isFirefox
    ? firefox.launch({ channel: 'moz-firefox', executablePath: onPath('firefox-esr', 'firefox') })
    : chromium.launch({
        executablePath: process.env.CHROMIUM ?? onPath('chromium'),
        args: [
          '--disable-background-networking',
          '--disable-component-update',
          '--disable-sync',
          '--disable-quic',
          '--no-first-run',
        ],
      });

/** The real server on a free port, and a browser. */
export async function startPlayground() {
  const server = spawn(process.execPath, [CLI, 'playground', '--port', '0']);
  const [url] = /http:\S+/.exec((await once(server.stdout, 'data'))[0]);
  const browser = await launchBrowser().catch((thrown) => (server.kill(), Promise.reject(thrown)));
  return { url, browser, stop: () => (server.kill(), browser.close()) };
}
