// Usage: node playground/test/screenshot.js. Takes the README's picture again.
import { fileURLToPath } from 'node:url';
import { startPlayground } from './browser.js';

const { url, browser, stop } = await startPlayground();
const page = await browser.newPage({ locale: 'en-US', viewport: { width: 1100, height: 720 } });
await page.goto(url);
await page.click('#run');
await page.getByText('Same output').waitFor();
await page.screenshot({
  path: fileURLToPath(new URL('../../docs/playground.png', import.meta.url)),
});
await stop();
