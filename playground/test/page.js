import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../test/support/fixtures.js';
import { IS_FIREFOX, startPlayground } from './browser.js';

export const link = (from, to, source) =>
  `#v=1&from=${from}&to=${to}&code=${Buffer.from(source).toString('base64url')}`;

export const PAGE_FILE = join(ROOT, 'dist/playground/index.html');

export const LAB = { viewport: { width: 1366, height: 641 } };
export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

/** Playwright cannot emulate these in a Firefox that is not its own. */
const NOT_IN_FIREFOX = {
  isMobile: false,
  hasTouch: false,
  permissions: [],
};

/** For a test that needs one of those, or a dark system. */
export const unlessInFirefox = (test) => (IS_FIREFOX ? test.skip : test);

export const file = (name, content) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
});

function watchClipboard() {
  const { clipboard } = navigator;
  const write = clipboard?.writeText.bind(clipboard);
  if (write) clipboard.writeText = (text) => write((window.copied = text));
}

/** What a user does on the page. A control that is in a menu is reached through it. */
function userOf(t, page, downloads) {
  async function reach(locator) {
    const menu = await locator.evaluate((it) => it.closest('.menu:not([open])')?.id);
    if (menu) await page.click(`#${menu} summary`);
    return locator;
  }
  const click = async (selector) => (await reach(page.locator(selector).first())).click();
  const select = async (selector, value) =>
    (await reach(page.locator(selector))).selectOption(value);
  return {
    page,
    click,
    select,
    async shows(selector, text) {
      await page.locator(selector).filter({ hasText: text, visible: true }).first().waitFor();
      t.pass();
    },
    code: async (side = 'source') =>
      (await page.locator(`#${side} .cm-line`).allTextContents()).join('\n'),
    async press(name, within = 'body') {
      const named = page.locator(within).getByRole('button', { name, exact: true });
      const inMenu = page
        .locator(`${within} .menu button`)
        .filter({ hasText: new RegExp(`^${name.replace(/\W/g, '\\$&')}$`) });
      await (
        (await named.count()) === 0 && (await inMenu.count()) === 1 ? await reach(inMenu) : named
      ).click();
    },
    async retype(selector, text) {
      await page.press(selector, 'Control+a');
      await page.keyboard.type(text);
    },
    copied: async () => (await page.waitForFunction(() => window.copied)).jsonValue(),
    async typeAtEnd(text) {
      await page.focus('#source .cm-content');
      await page.keyboard.press('Control+End');
      await page.keyboard.type(text);
    },
    paste: (selector, text) =>
      page.locator(selector).evaluate((target, text) => {
        const event = new Event('paste', { bubbles: true, cancelable: true });
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        target.dispatchEvent(Object.assign(event, { clipboardData }));
      }, text),
    /** Each is `[name, text or bytes]`. */
    drop: (selector, files) =>
      page.locator(selector).evaluate(
        (target, files) => {
          const dataTransfer = new DataTransfer();
          for (const [name, bytes] of files)
            dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
          target.dispatchEvent(
            new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
          );
        },
        files.map(([name, content]) => [name, [...Buffer.from(content)]]),
      ),
    /** Gives the name and the text of the file that an action saves. */
    async saved(act) {
      // Playwright hears of no download in Firefox.
      const before = readdirSync(downloads);
      for (let tries = IS_FIREFOX ? (await act(), 100) : 0; tries > 0; tries--) {
        await page.waitForTimeout(100);
        const name = readdirSync(downloads).find(
          (it) => !before.includes(it) && !it.endsWith('.part'),
        );
        if (name && statSync(join(downloads, name)).size > 0)
          return [name, readFileSync(join(downloads, name), 'utf8')];
      }
      const [download] = await Promise.all([page.waitForEvent('download'), act()]);
      return [download.suggestedFilename(), readFileSync(await download.path(), 'utf8')];
    },
    async names() {
      await click('header .show-programs');
      const names = await page.locator('#kept b').allTextContents();
      await page.click('#programs .close');
      return names.sort();
    },
  };
}

/** A server and a browser for one file's tests. Each `open` is a user who has not been there before. */
export async function usePlayground(test) {
  const { url, browser, downloads, stop } = await startPlayground();
  test.after.always(stop);

  async function openTab(t, context, address) {
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (thrown) => t.fail(thrown.stack));
    page.on(
      'request',
      (sent) =>
        /^(?:data|blob):/.test(sent.url()) ||
        sent.url().startsWith(address.replace(/#.*/, '')) ||
        t.fail(`request to ${sent.url()}`),
    );
    await page.goto(address);
    await page.waitForSelector('#source .cm-content', { state: 'attached' });
    return {
      ...userOf(t, page, downloads),
      context,
      newTab: (fragment = '') => openTab(t, context, address.replace(/#.*|$/, fragment)),
    };
  }

  /** `prepare` runs in each tab before the page's own code. With no link, the user chooses `language`. */
  async function open(
    t,
    fragment = '',
    { prepare, language = 'krauts', at = url, ...options } = {},
  ) {
    const context = await browser.newContext({
      locale: 'en-US',
      ...options,
      ...(IS_FIREFOX && NOT_IN_FIREFOX),
    });
    t.teardown(() => context.close());
    await context.addInitScript(watchClipboard);
    if (prepare) await context.addInitScript(prepare);
    const user = await openTab(t, context, at + fragment);
    if (!fragment && language) await user.click(`#welcome [value=${language}]`);
    return user;
  }

  return { url, open };
}
