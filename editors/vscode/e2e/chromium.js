import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { ROOT } from '../../../test/support/fixtures.js';

/** The Chromium on PATH or in CHROMIUM, driven by the playground's copy of Playwright. */
export function launchChromium() {
  const { chromium } = createRequire(join(ROOT, 'playground/package.json'))('playwright-core');
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  });
}
