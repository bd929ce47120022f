import { createRequire } from 'node:module';
import test from 'ava';
import { link, usePlayground } from './page.js';

const { open } = await usePlayground(test);
const { source: axeSource } = createRequire(import.meta.url)('axe-core');

/** It keeps a value across each call, so a translation with no functions needs a stack. */
const RECURSIVE = `function void _f(int _n, float _x) {
    if (_n > 0) { _f(_n - 1, _x * _x + 0.1); SysOut(_x); _f(_n - 2, _x / 3); }
}
function main() { int _n; SysIn(_n); _f(_n, 0.5); }`;

test('a syntax error is shown once, with its code as code', async (t) => {
  const { page, press, shows } = await open(t, link('blank', 'gb', 'print(1)'));
  await press('Run');
  await shows('#source .output', 'did not run');
  await shows('#translation-state', 'once the errors');
  await shows('#source .problems code', 'print');
  const text = await page.innerText('main');
  t.is(text.match(/is not a command/g).length, 1);
  t.false(text.includes('`'));
});

test('an edit takes down the old results at once', async (t) => {
  const { page, press, shows } = await open(t, link('blank', 'gb', 'show 1'));
  await press('Run');
  await shows('#verdict', 'Same output');
  // In one task, so that no answer can come between the edit and the look.
  const seen = await page.evaluate(async () => {
    const find = (selector) => document.querySelector(selector);
    find('#comment').click();
    return [
      getComputedStyle(find('#translation .cm-content')).visibility,
      ...['#translation-state', '#verdict', '#translation .output'].map((it) => find(it).innerText),
      find('#old-output').hidden,
    ];
  });
  t.deepEqual(seen, ['hidden', 'Translating…', '', '', false]);
});

test('a run-time error brings its remedy, which can be applied', async (t) => {
  const source = '<MAIN>\nv(1, 2)\n<< v[v.TAM]\n</MAIN>';
  const { page, press, code } = await open(t, link('val', 'bfs', source));
  await press('Run');
  await page.click('#source .output .fix');
  t.is(await code(), source.replace('TAM', 'TAM - 1'));
  t.regex(await page.textContent('#source .output'), /^line 3: /);
});

test('a hint leads to the bound that it names, which is kept with the program', async (t) => {
  const { page, press, shows } = await open(t, link('bfs', 'blank', RECURSIVE));
  await shows('#translation .problems', 'Raise “Deepest recursion” under “Options”');
  await press('Show the options');
  await page.keyboard.type('3');
  await shows('#translation .problems', 'at most 3 calls');
  await page.reload();
  await press('Run');
  await page.fill('.ask input', '9');
  await page.keyboard.press('Enter');
  await shows('#translation .failure', 'stopped at a bound');
  await press('Options');
  await page.fill('#max-depth', '0');
  await shows('#bad-bound', 'whole number');
  await shows('#translation .problems', 'at most 32 calls');
});

test('the edition is offered where there is one', async (t) => {
  const { page, press, shows } = await open(t, link('blank', 'krauts', 'show "fim"'));
  await press('Options');
  await page.selectOption('#edition', 'original');
  await shows('#translation .cm-content', "keeps the authors' interpreter");
  await page.selectOption('#to', 'val');
  await shows('#translation .cm-content', '<MAIN>');
  t.true(await page.isDisabled('#edition'));
});

const SCREENS = {
  desktop: { locale: 'en-US', viewport: { width: 1280, height: 800 } },
  phone: { locale: 'pt-BR', viewport: { width: 360, height: 740 }, isMobile: true },
};
for (const colorScheme of ['light', 'dark']) {
  for (const [screen, options] of Object.entries(SCREENS)) {
    test(`axe-core finds nothing serious: ${colorScheme}, on a ${screen}`, async (t) => {
      const { page, shows, typeAtEnd } = await open(t, link('bfs', 'blank', RECURSIVE), {
        ...options,
        colorScheme,
      });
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
      await page.click('#show-options');
      await page.click('#topics summary >> nth=4');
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
      await page.waitForSelector('#translation .counterpart');
      await check('debugging');
      await page.click('#new');
      await page.keyboard.type('int _a = 1; _a = _a / 0;');
      await page.click('#run');
      await shows('#source .failure', /./);
      await page.waitForSelector('#stop:disabled');
      await page.click('#step');
      await shows('#debugger-status', /./);
      await check('stepping');
      await page.click('#search');
      await typeAtEnd('whi');
      await shows('.cm-tooltip-autocomplete', 'while');
      await shows('#source .problems .error', /./);
      await check('typing');
      await page.click('nav .show-programs');
      await page.click('#kept li > button:last-child');
      await check('the list');
    });
  }
}
