// Drives the built extension in a real VS Code: each file of scenarios/, in both locales.
// Usage: node editors/vscode/e2e/run.js [SCENARIO…] [en|pt-br]
import { mkdirSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

import { temporaryFolder } from '../../../test/support/cli.js';
import { launchChromium } from './chromium.js';
import { startCodeServer } from './code-server.js';
import { Workbench } from './workbench.js';

const SCREENSHOTS = join(tmpdir(), 'quinteto-vscode-screenshots');
const LOCALES = ['en', 'pt-br'];
const SCENARIOS = readdirSync(new URL('scenarios', import.meta.url)).map((it) =>
  basename(it, '.js'),
);

const words = process.argv.slice(2);
const unknown = words.find((word) => ![...SCENARIOS, ...LOCALES].includes(word));
if (unknown) throw new Error(`${unknown} is none of ${[...SCENARIOS, ...LOCALES].join(', ')}`);
const chosen = (all) =>
  all.some((it) => words.includes(it)) ? all.filter((it) => words.includes(it)) : all;

/** Each scenario has a window and an empty project of its own. */
async function play(name, locale, browser, url) {
  const project = temporaryFolder();
  const page = await browser.newPage({ viewport: { width: 1200, height: 760 } });
  const code = new Workbench(page, locale, project, SCREENSHOTS);
  try {
    await page.route(
      (address) => address.origin !== new URL(url).origin,
      (route) => route.abort(),
    );
    // This is what a language pack sets. Without one, only the extension's words are in Portuguese.
    await page.addInitScript((language) => (globalThis._VSCODE_NLS_LANGUAGE = language), locale);
    await page.goto(`${url}?folder=${encodeURIComponent(project.folder)}`);
    await page.locator('.explorer-folders-view').waitFor({ timeout: 120_000 });
    await (await import(`./scenarios/${name}.js`)).default(code);
    console.log(`ok    ${name} (${locale})`);
  } catch (thrown) {
    process.exitCode = 1;
    console.log(`FAIL  ${name} (${locale})\n${thrown.stack}`);
    await code.screenshot(`${name}-failed`);
  } finally {
    await page.close();
    project.remove();
  }
}

mkdirSync(SCREENSHOTS, { recursive: true });
const home = temporaryFolder();
const server = await startCodeServer(home, join(SCREENSHOTS, 'code-server.log'));
let browser;
try {
  browser = await launchChromium();
  for (const locale of chosen(LOCALES))
    for (const name of chosen(SCENARIOS)) await play(name, locale, browser, server.url);
} finally {
  await browser?.close();
  await server.stop();
  home.remove();
}
console.log(`Screenshots: ${SCREENSHOTS}`);
