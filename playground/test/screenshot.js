// Usage: node playground/test/screenshot.js. Takes the README's picture again.
import { fileURLToPath } from 'node:url';
import { startPlayground } from './browser.js';

const { url, browser, stop } = await startPlayground();
const page = await browser.newPage({ locale: 'en-US', viewport: { width: 1366, height: 641 } });
await page.goto(url);
await page.click('#welcome [value=val]');
await page.selectOption('#example', 'bolha');
await page.selectOption('#to', 'python');
await page.waitForSelector('#translation .fold');
await page.click('#source .cm-lineNumbers >> text="4"');
await page.click('#run');
await page.getByText('breakpoint on line 4').waitFor();
await page.keyboard.press('Shift+F8');
await page.getByText('Line 3 runs next').waitFor();
await page.waitForSelector('#translation .counterpart');
await page.screenshot({
  path: fileURLToPath(new URL('../../docs/playground.png', import.meta.url)),
});
await stop();
