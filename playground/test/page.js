import { startPlayground } from './browser.js';

export const link = (from, to, source) =>
  `#v=1&from=${from}&to=${to}&code=${Buffer.from(source).toString('base64url')}`;

/** A server and a browser for one file's tests. Each `open` is a user who has not been there before. */
export async function usePlayground(test) {
  const { url, browser, stop } = await startPlayground();
  test.after.always(stop);

  async function openTab(t, context, fragment = '') {
    const page = await context.newPage();
    page.on('pageerror', (thrown) => t.fail(thrown.stack));
    page.on('request', (sent) => sent.url().includes(url) || t.fail(`request to ${sent.url()}`));
    await page.goto(url + fragment);
    return {
      page,
      context,
      newTab: (fragment) => openTab(t, context, fragment),
      async shows(selector, text) {
        await page.locator(selector).filter({ hasText: text, visible: true }).first().waitFor();
        t.pass();
      },
      code: async (side = 'source') =>
        (await page.locator(`#${side} .cm-line`).allTextContents()).join('\n'),
      press: (name, within = 'body') =>
        page.locator(within).getByRole('button', { name, exact: true }).click(),
      async typeAtEnd(text) {
        await page.focus('#source .cm-content');
        await page.keyboard.press('Control+End');
        await page.keyboard.type(text);
      },
      async names() {
        await page.click('nav .show-programs');
        const names = await page.locator('#kept b').allTextContents();
        await page.click('#programs .close');
        return names.sort();
      },
    };
  }

  /** `prepare` runs in each tab before the page's own code. */
  async function open(t, fragment, { prepare, ...options } = {}) {
    const context = await browser.newContext({ locale: 'en-US', ...options });
    t.teardown(() => context.close());
    if (prepare) await context.addInitScript(prepare);
    return openTab(t, context, fragment);
  }

  return { url, open };
}
