import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium, firefox } from 'playwright-core';
import { CLI } from '../../test/support/cli.js';

export const IS_FIREFOX = process.env.BROWSER === 'firefox';

const onPath = (...names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

/** The Chromium on PATH or in CHROMIUM; or, with BROWSER=firefox, the Firefox on PATH. */
const launchBrowser = (downloadsPath) =>
  IS_FIREFOX
    ? firefox.launch({
        channel: 'moz-firefox',
        downloadsPath,
        executablePath: onPath('firefox-esr', 'firefox'),
      })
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
  const downloads = mkdtempSync(join(tmpdir(), 'downloads-'));
  const browser = await launchBrowser(downloads).catch(
    (thrown) => (server.kill(), Promise.reject(thrown)),
  );
  const stop = () => (
    server.kill(),
    browser.close().then(() => rmSync(downloads, { recursive: true, force: true }))
  );
  return { url, browser, downloads, stop };
}
