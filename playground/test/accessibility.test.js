import { createRequire } from 'node:module';
import test from 'ava';
import { file, link, usePlayground } from './page.js';

const { open } = await usePlayground(test);
const { source: axeSource } = createRequire(import.meta.url)('axe-core');

/** It keeps a value across each call, so a translation with no functions needs a stack. */
const RECURSIVE = `function void _f(int _n, float _x) {
    if (_n > 0) { _f(_n - 1, _x * _x + 0.1); SysOut(_x); _f(_n - 2, _x / 3); }
}
function main() { int _n; SysIn(_n); _f(_n, 0.5); }`;

const SCREENS = {
  desktop: { locale: 'en-US', viewport: { width: 1280, height: 800 } },
  phone: { locale: 'pt-BR', viewport: { width: 360, height: 740 }, isMobile: true },
};
for (const colorScheme of ['light', 'dark']) {
  for (const [screen, options] of Object.entries(SCREENS)) {
    test(`axe-core finds nothing serious: ${colorScheme}, on a ${screen}`, async (t) => {
      const { page, click, copied, shows, typeAtEnd } = await open(
        t,
        link('bfs', 'blank', RECURSIVE),
        {
          ...options,
          colorScheme,
        },
      );
      await page.evaluate(axeSource);
      const check = async (state) => {
        const { violations } = await page.evaluate(() =>
          window.axe.run({ resultTypes: ['violations'] }),
        );
        const serious = violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
        t.deepEqual(serious, [], state);
      };
      const turnTo = (pane) => screen === 'phone' && page.click(`[data-pane=${pane}]`);
      await turnTo('translation');
      await click('#show-options');
      await check('the translation');
      await turnTo('help');
      await page.click('#topics summary >> nth=4');
      await check('the help');
      await page.click('#run');
      await page.fill('.ask input', '3');
      await check('reading');
      await page.keyboard.press('Enter');
      await shows('#verdict', '✓');
      await page.click('#step');
      await shows('#debugger-status', '4');
      await page.click('#source .cm-lineNumbers >> text="2"');
      await page.click('#run');
      await page.fill('.ask input', '3');
      await page.keyboard.press('Enter');
      await shows('#stack', '_f(_n = 3');
      for (let step = 0; step < 4; step++) await page.keyboard.press('F8');
      await shows('#stack', '_f(_n = 1');
      if (screen === 'desktop') await page.waitForSelector('#translation .counterpart');
      await check('debugging');
      await click('#new');
      await page.keyboard.type('int _a = 1; _a = _a / 0;');
      await page.click('#run');
      await shows('#source .failure', /./);
      await page.waitForSelector('#stop:disabled', { state: 'attached' });
      await page.click('#step');
      await shows('#debugger-status', /./);
      await check('stepping');
      await click('#search');
      await typeAtEnd('whi');
      await shows('.cm-tooltip-autocomplete', 'while');
      await shows('#source .problems .error', /./);
      await check('typing');
      await click('header .show-programs');
      await page.click('#kept li > button:last-child');
      await check('the list');
      await page.keyboard.press('Escape');
      await click('#show-authoring');
      await page.fill('#case-fields label:nth-child(2) textarea', '1');
      await page.click('#share-exercise');
      await check('authoring');
      await page.evaluate((link) => (location.href = link), await copied());
      await page.click('#check');
      await shows('#score.error', /./);
      await check('checking');
      await page.setInputFiles('#file', [file('a.blk', 'show 1'), file('b.blk', 'show 2')]);
      await shows('#marks', '1/1');
      await check('the class');
    });
  }
}
