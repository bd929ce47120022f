import test from 'ava';
import { link, PHONE, unlessInFirefox, usePlayground } from './page.js';

const { open } = await usePlayground(test);

const SUM = 'var a = 1\nvar b = a + 2\nshow b\n';
const VECTOR = '<MAIN>\nv(5, 6, 7)\n<RT> [i(0); i < 3; i++]\n<< v[i]\n</RT>\n</MAIN>\n';

const lineWith = (page, side, hasText) => page.locator(`#${side} .cm-line`, { hasText });

test('the mouse and the cursor light a counterpart, on either side', async (t) => {
  const { page, shows } = await open(t, link('blank', 'gb', SUM));
  await shows('#translation .cm-content', '#Imprime');
  await lineWith(page, 'source', 'show b').hover();
  await shows('#translation .counterpart', '#Imprime');
  await lineWith(page, 'translation', 'a + 2').hover();
  await shows('#source .counterpart', 'var b');
  await page.hover('#name');
  t.is(await page.locator('.counterpart').count(), 0);
  await page.focus('#source .cm-content');
  await page.keyboard.press('ArrowDown');
  await shows('#translation .counterpart', 'a + 2');
  await page.keyboard.type('show 9\n');
  await page.keyboard.press('ArrowUp');
  await shows('#translation .counterpart', '9');
});

unlessInFirefox(test)('a tap lights a counterpart on a phone', async (t) => {
  const { page, shows } = await open(t, link('blank', 'gb', SUM), PHONE);
  await page.tap('[data-pane=translation]');
  await lineWith(page, 'translation', '#Imprime').tap();
  await page.tap('[data-pane=code]');
  await shows('#source .counterpart', 'show b');
});

test('a generated block starts folded, opens on a click, and is never left out of the text', async (t) => {
  const { page, select, press, shows, code } = await open(t, link('val', 'gb', VECTOR));
  await shows('#translation .fold', /^Array: .*v\[i\].* \d+ lines$/);
  t.notRegex(await code('translation'), /#Se/);
  await lineWith(page, 'source', '<< v[i]').hover();
  await shows('#translation .counterpart .fold', 'Array');
  await select('#locale', 'pt-BR');
  await page.click('#translation .fold >> text=Vetor');
  await shows('#translation .cm-content', '#Se');
  await select('#locale', 'en');
  await shows('#translation .fold', 'Array');
  await press('Edit this translation');
  await shows('#source .cm-content', '#Se');
});

test('stepping into a folded block opens it', async (t) => {
  const { page, press, shows } = await open(t, link('val', 'gb', VECTOR));
  await press('Step through the translation');
  await shows('#translation .current-line', /./);
  t.is(await page.locator('#translation .fold').count(), 1);
  for (let step = 0; step < 20; step++) await page.keyboard.press('F8');
  await shows('#translation .cm-content', '#Se');
});

test('decimals apply to both sides and to the debugger, and are kept', async (t) => {
  const { page, press, retype, shows } = await open(t, link('blank', 'val', 'show 2 / 3\n'));
  await press('Options');
  await page.fill('#decimals', '21');
  await shows('#bad-bound', 'from 0 to 20');
  await retype('#decimals', '2');
  await page.reload();
  await press('Run');
  await shows('#verdict', 'Same output');
  t.deepEqual(await page.locator('.output').allTextContents(), ['0.67\n', '0.67\n']);
  await page.waitForSelector('#stop:disabled');
  await press('Step');
  await press('Step into');
  await shows('#desk-check', '0.67');
});
