import test from 'ava';
import { link, unlessInFirefox, usePlayground } from './page.js';

const { url, open } = await usePlayground(test);

test('an example is highlighted, translated, and prints the same on both sides', async (t) => {
  const { page, select, shows } = await open(t);
  await select('#example', 'primos');
  await shows('#source .token-keyword', 'while');
  await shows('#translation .cm-content', 'n % d == 0');
  await page.click('#run');
  await shows('#verdict', 'Same output');
  t.regex(await page.textContent('#translation .output'), /^2\n3\n5\n/);
});

test('input is asked for, and is built into Krauts', async (t) => {
  const { page, shows } = await open(
    t,
    link('gb', 'krauts', '#Le (a)\na = a * 2;\n#Imprime ($a)\n'),
  );
  await shows('#translation .problems', 'no-input');
  await page.keyboard.press('Control+Enter');
  await page.fill('.ask input', '21');
  await page.keyboard.press('Enter');
  await shows('#verdict', 'Same output');
  t.is(await page.textContent('#translation .output'), '42\n');
});

test('a run-time error comes with its hint and its calls', async (t) => {
  const source = '<FUNCTION> f(n)\nRETORNA 1 / n\n</FUNCTION>\n<MAIN>\n<< f(0)\n</MAIN>\n';
  const { page, shows } = await open(t, link('val', 'bfs', source));
  await page.click('#run');
  await shows('#source .output', /n is 0 here[^]*in f\(n = 0\), called on line 5/);
});

test('a difference is shown as one', async (t) => {
  const { page, shows } = await open(
    t,
    link('blank', 'bfs', 'var nome = ask\nshow "Oi " . nome\n'),
  );
  await page.click('#run');
  await page.fill('.ask input', '007');
  await page.keyboard.press('Enter');
  await shows('#verdict', 'Different output');
});

test('Stop ends an endless loop', async (t) => {
  const { page, shows } = await open(t, link('blank', 'gb', 'loop (1)\n    show "x"\nendloop\n'));
  await shows('#source .problems', 'infinite-loop');
  for (let round = 0; round < 2; round++) {
    await page.click('#run');
    await shows('#source .output', /x\sx/);
    await page.click('#stop');
    await shows('#source .output', 'Stopped.');
  }
  t.true((await page.textContent('#source .output')).length < 50_000);
});

test('lint marks and fixes follow the typing, and Format tidies', async (t) => {
  const { page, shows, code } = await open(t, link('blank', 'gb', 'var total=1\n'));
  await page.click('#source .cm-content');
  await page.keyboard.press('Control+End');
  await page.keyboard.type('show totl');
  await shows('.cm-lintRange-error', 'totl');
  await page.locator('#source').getByRole('button', { name: 'Change to total' }).click();
  await page.click('#format');
  await shows('#source .cm-content', 'total = 1');
  t.is(await code('source'), 'var total = 1\nshow total\n');
});

test('program text, output and messages are never HTML', async (t) => {
  const html = '<img id=injected src=x>';
  const { page, shows } = await open(t, link('blank', 'val', `var a = "${html}"\nshow a\n`));
  await page.click('#step');
  await shows('.current-line', 'var a');
  await page.click('#step');
  await shows('#stack', html);
  await shows('#desk-check', html);
  await page.click('#run');
  await shows('#translation .output', html);
  await page.goto(url + link('blank', 'val', `show 1 "${html}"`));
  await shows('#source .problems', html);
  t.is(await page.locator('#injected').count(), 0);
});

unlessInFirefox(test)(
  "it follows the browser's language and theme, and fits a phone",
  async (t) => {
    const { page, select, click, shows } = await open(t, link('blank', 'gb', 'show nada'), {
      locale: 'pt-BR',
      colorScheme: 'dark',
      viewport: { width: 360, height: 740 },
      isMobile: true,
    });
    await shows('#source .problems', 'não foi declarada');
    t.deepEqual(
      await page.evaluate(() => [
        document.documentElement.dataset.theme,
        document.documentElement.scrollWidth,
      ]),
      ['dark', 360],
    );
    await select('#locale', 'en');
    await shows('#source .problems', 'is not declared');
    await click('#theme');
    t.is(await page.getAttribute('html', 'data-theme'), 'light');
  },
);
