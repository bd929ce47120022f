import test from 'ava';
import { link, PHONE, usePlayground } from './page.js';

const { open } = await usePlayground(test);

const WORK = 'var total = 0\nloop (total < 10)\n    total = total + 3\nendloop\nshow total\n';

async function overwrite({ page }) {
  await page.focus('#source .cm-content');
  await page.keyboard.press('Control+a');
  await page.keyboard.type('x');
}

test('undo stays with a program while others are open', async (t) => {
  const user = await open(t, link('blank', 'gb', WORK));
  await overwrite(user);
  await user.select('#example', 'collatz');
  await user.press('Undo');
  t.regex(await user.code(), /loop/);
  await user.press('Back to “From a link”');
  t.is(await user.code(), 'x');
  await user.press('Undo');
  t.is(await user.code(), WORK);
});

test('after a reload, an earlier version is restored, and what it replaces is kept', async (t) => {
  const user = await open(t, link('blank', 'gb', WORK));
  await user.typeAtEnd('show 2');
  await overwrite(user);
  await user.page.reload();
  await user.press('Earlier versions');
  await user.page.click('#versions li button');
  t.is(await user.code(), `${WORK}show 2`);
  await user.press('Earlier versions');
  t.deepEqual(await user.page.locator('#versions pre').allTextContents(), ['x', WORK]);
});

test('what a held key deletes is kept too', async (t) => {
  const user = await open(t, link('blank', 'gb', ''));
  const line = 'show 1000 + 2000 + 3000 + 4000 + 5000 + 6000';
  await user.typeAtEnd(line);
  for (let left = line.length; left > 0; left--) await user.page.keyboard.press('Backspace');
  await user.press('Earlier versions');
  t.deepEqual(await user.page.locator('#versions pre').allTextContents(), [line]);
});

test('a phone has undo and the signs of the language', async (t) => {
  const { page, press, code, typeAtEnd } = await open(t, link('gb', 'val', ''), PHONE);
  await typeAtEnd('');
  for (const sign of ['#', '(', '$']) await press(sign, '#signs');
  t.is(await code(), '#($)');
  t.true(await page.evaluate(() => document.activeElement.matches('.cm-content')));
  await press('Undo', '#signs');
  t.not(await code(), '#($)');
  await press('Redo', '#signs');
  t.is(await code(), '#($)');
});

test('a breakpoint follows its code through Format, and is stored', async (t) => {
  const source =
    '\n\nfunction main(){int _a=1;int _b=2;\nif(_a<_b){SysOut(_a);}\nSysOut(_b);SysOut(3);}';
  const { page, press, shows } = await open(t, link('bfs', 'val', source));
  await page.click('#source .cm-lineNumbers >> text="5" >> visible=true');
  await press('Format');
  await shows('#source .cm-content', 'int _a = 1;');
  await page.reload();
  await press('Run');
  await shows('.current-line', 'SysOut(_b);');
  t.is(await page.locator('#source .breakpoint').count(), 1);
});

test('a breakpoint goes with a line that is deleted', async (t) => {
  const { page } = await open(t, link('blank', 'gb', 'show 1\nshow 2\nshow 3\n'));
  await page.focus('#source .cm-content');
  for (const key of ['ArrowDown', 'F9']) await page.keyboard.press(key);
  await page.waitForSelector('.breakpoint');
  await page.keyboard.press('Control+Shift+K');
  t.is(await page.locator('.breakpoint').count(), 0);
});
