import test from 'ava';
import { LAB, link, PHONE, usePlayground } from './page.js';

const { open } = await usePlayground(test);

const LONG = link('blank', 'val', 'show 1\n'.repeat(40));
const boxOf = (page, selector) => page.locator(selector).first().boundingBox();

test('a first visit asks for the language, once', async (t) => {
  const { page, click, code, newTab } = await open(t, '', { language: null });
  await click('#welcome [value=gb]');
  t.regex(await code(), /^#Var n;/);
  const again = await newTab();
  t.deepEqual(
    [await again.page.isVisible('#welcome'), await again.page.inputValue('#from')],
    [false, 'gb'],
  );
  t.false(await page.isVisible('#welcome'));
});

for (const language of ['blank', 'krauts', 'gb', 'val', 'bfs'])
  test(`${language}: the first example has no finding, and runs beside its translation`, async (t) => {
    const { page, press, shows } = await open(t, '', { language });
    await page.waitForSelector('#source .problems[aria-busy=false]', { state: 'attached' });
    t.is(await page.textContent('#source .problems'), '');
    await press('Run');
    if (language !== 'krauts') {
      await page.fill('.ask input', '4');
      await page.keyboard.press('Enter');
    }
    await shows('#verdict', '✓');
  });

test('on a lab screen the editor has 35% of the room, and 15 lines while debugging', async (t) => {
  const { page, press, shows } = await open(t, LONG, { ...LAB, locale: 'pt-BR' });
  await shows('#translation .cm-content', '<MAIN>');
  const { width, height } = await boxOf(page, '#source .cm-scroller');
  t.true(width * height >= 0.35 * 1366 * 641, `${width} by ${height}`);
  await press('Passo');
  await shows('#debugger-status', 'linha 1');
  const lines =
    (await boxOf(page, '#source .cm-scroller')).height /
    (await boxOf(page, '#source .cm-line')).height;
  t.true(lines >= 15, `${lines} lines`);
});

test('the top bar fits at every width', async (t) => {
  const { page } = await open(t, LONG, { locale: 'pt-BR' });
  await page.evaluate(() => (document.querySelector('[data-pane=exercise]').hidden = false));
  for (const width of [320, 899, 900, 1024, 1279, 1280, 1366, 1501]) {
    await page.setViewportSize({ width, height: 641 });
    await page.waitForTimeout(100);
    const more = await boxOf(page, '#more-menu');
    t.true(more.x + more.width <= width && more.y < 20, `${width}`);
  }
});

test('panes resize and close, and stay so', async (t) => {
  const { page, press } = await open(t, LONG, LAB);
  const widthOf = async (pane) => Math.round((await boxOf(page, pane)).width);
  const [before, { x, y }] = [
    await widthOf('#translation'),
    await boxOf(page, '[data-resizes=translation]'),
  ];
  await page.mouse.move(x + 3, y + 50);
  await page.mouse.down();
  await page.mouse.move(x - 97, y + 50);
  await page.mouse.up();
  await page.press('[data-resizes=translation]', 'ArrowLeft');
  await press('Close the help');
  await page.reload();
  t.true(Math.abs((await widthOf('#translation')) - before - 124) <= 2);
  t.false(await page.isVisible('#help'));
  await press('Close the translation');
  await press('Close the output');
  t.true((await widthOf('#source')) > 1340);
  t.false(await page.isVisible('#source .output'));
  await press('Run');
  t.true(await page.isVisible('#source .output'));
});

test('a phone shows one pane at a time, and wraps lines', async (t) => {
  const { page, press, shows } = await open(
    t,
    link('blank', 'val', `show "${'olá '.repeat(30)}"`),
    PHONE,
  );
  const inSight = () =>
    Promise.all(
      ['#source .editor', '#source .output', '#translation .editor'].map((it) =>
        page.isVisible(it),
      ),
    );
  t.true((await boxOf(page, '#source .editor')).y < 100);
  t.true((await boxOf(page, '#source .cm-line')).width < 360);
  t.deepEqual(await inSight(), [true, false, false]);
  await press('Run');
  await shows('#verdict', 'Same output');
  t.deepEqual(await inSight(), [false, true, false]);
  await press('Translation');
  t.deepEqual(await inSight(), [false, false, true]);
});
