import test from 'ava';
import { link, usePlayground } from './page.js';

const { open } = await usePlayground(test);

const FACTORIAL = `<FUNCTION> fat(n)
<SE> [n < 2]
RETORNA 1
</SE>
RETORNA n * fat(n - 1)
</FUNCTION>
<MAIN>
r = fat(3)
<< r
</MAIN>
`;
const DOUBLE = 'show "n?"\nvar n = ask\nn = n * 2\nshow n\n';

const clickNumber = (page, line, side = 'source') =>
  page.click(`#${side} .cm-lineNumbers >> text="${line}" >> visible=true`);
const texts = (page, selector) => page.locator(selector).allTextContents();

async function answer(page, line, side = 'source') {
  await page.fill(`#${side} .ask input`, line);
  await page.keyboard.press('Enter');
}

test('three calls deep, it shows each call, and then each result', async (t) => {
  const { page, press, shows } = await open(t, link('val', 'bfs', FACTORIAL));
  await clickNumber(page, 3);
  await press('Run');
  await shows('#debugger-status', 'breakpoint on line 3');
  t.deepEqual(await texts(page, '#stack b'), [
    'fat(n = 1)',
    'fat(n = 2)',
    'fat(n = 3)',
    'Main program',
  ]);
  await shows('#translation .counterpart', 'return 1');
  await press('Step out');
  await shows('#stack .returned', 'fat(n = 1) returned 1');
  await press('Step out');
  await shows('#stack .returned', 'fat(n = 2) returned 2');
  await press('Continue', '#debugger');
  await shows('#verdict', 'Same output');
  await shows('#desk-check .return', 'fat(n = 3) returned 6');
  await press('Step back');
  await shows('.current-line', '<< r');
  t.deepEqual(await texts(page, '.output, #verdict'), ['', '', '']);
});

test('keys step over, back and out, and set a breakpoint that follows its line', async (t) => {
  const { page, shows } = await open(t, link('val', 'bfs', FACTORIAL));
  const { keyboard } = page;
  await keyboard.press('F8');
  await shows('.current-line', 'r = fat(3)');
  await keyboard.press('F10');
  await shows('#stack .changed', 'r6');
  await keyboard.press('Shift+F8');
  await shows('#debugger-status', 'Back on line 8');
  await keyboard.press('Shift+F8');
  await shows('#stack b', 'fat(n = 3)');
  await keyboard.press('Shift+F11');
  await shows('#stack .returned', 'fat(n = 3) returned 6');
  await page.focus('#source .cm-content');
  for (const key of ['ArrowDown', 'ArrowDown', 'F9', 'Control+Home', 'Enter'])
    await keyboard.press(key);
  t.true(await page.isHidden('#debugger'));
  await keyboard.press('Control+Enter');
  await shows('#debugger-status', 'breakpoint on line 4');
});

test('a breakpoint stops on the first line, and moves off a line with no code', async (t) => {
  const { page, press, shows } = await open(t, link('blank', 'gb', 'show 1\n\nshow 2\nshow 3\n'));
  for (const line of [1, 2, 4, 4]) await clickNumber(page, line);
  await press('Run');
  await shows('#debugger-status', 'breakpoint on line 1');
  await press('Continue', 'header');
  await shows('#debugger-status', 'breakpoint on line 3');
  await press('Continue', 'header');
  await shows('#debugger-status', 'has ended');
});

test('going back keeps an answer, until the user would rather type again', async (t) => {
  const { page, press, shows } = await open(t, link('blank', 'gb', DOUBLE));
  await clickNumber(page, 3);
  await press('Run');
  await answer(page, '4');
  await shows('#stack', 'n4');
  await press('Step back');
  await shows('#answers-ahead code', '4');
  t.is(await page.textContent('#source .output'), 'n?\n');
  await press('Type again');
  await press('Step into');
  await answer(page, '21');
  await shows('#stack', 'n21');
  await press('Continue', '#debugger');
  await shows('#verdict', 'Same output');
  t.regex(await page.textContent('#translation .output'), /42/);
  t.deepEqual(await texts(page, '#desk-check .changed'), ['21', '42']);
});

test('a vector shows its indexes, what changed, and more on demand; an error keeps the stack', async (t) => {
  const items = Array.from({ length: 130 }, (_, at) => at * 2).join(', ');
  const source = `<MAIN>\nv(${items})\nv[1] = 7\n<< v[v.TAM]\n</MAIN>\n`;
  const { page, press, shows } = await open(t, link('val', 'bfs', source));
  await clickNumber(page, 4);
  await press('Run');
  await shows('#stack .vector .changed', '[1]7');
  await shows('#desk-check .changed', 'v[1] = 7');
  await press('…and 30 more.');
  await shows('#stack .scalar', '[129]258');
  await press('Step into');
  await shows('#debugger-status', 'error stopped it on line 4');
  await shows('#source .output .fix', 'TAM - 1');
  await shows('#stack .scalar', '[1]7');
});

test('an endless loop can be paused, and stopped', async (t) => {
  const source = 'var i = 0\nloop (1)\n    i = i + 1\nendloop\n';
  const { page, press, shows } = await open(t, link('blank', 'gb', source));
  await press('Step');
  await press('Continue', '#debugger');
  await press('Pause');
  await shows('#stack', /i\d{2,}/);
  await press('Continue', '#debugger');
  await press('Stop');
  await shows('#source .output', 'Stopped.');
  t.true(await page.isHidden('#debugger'));
});

test('the translation is debugged too, and lights the program', async (t) => {
  const { page, press, shows } = await open(t, link('blank', 'val', DOUBLE));
  await press('Step through the translation');
  await shows('#translation .current-line', '"n?"');
  await shows('#source .counterpart', 'show "n?"');
  await clickNumber(page, 5, 'translation');
  await press('Continue', '#debugger');
  await answer(page, '4', 'translation');
  await shows('#stack', 'n8');
  await shows('#source .counterpart', /^show n$/);
  t.is(await page.textContent('#source .output'), '');
});

test('a program with errors does not start', async (t) => {
  const { page, press, shows } = await open(t, link('blank', 'gb', 'print(1)'));
  await press('Step');
  await shows('#source .output', 'did not run');
  t.deepEqual([await page.isHidden('#debugger'), await page.isDisabled('#stop')], [true, true]);
});

test('pasted lines and the end of the input can be taken back too', async (t) => {
  const { page, paste, press, shows } = await open(
    t,
    link('blank', 'gb', 'var a = ask\nvar b = ask\nshow a + b\n'),
  );
  await press('Step');
  await press('Step into');
  await page.waitForSelector('.ask input');
  await paste('.ask input', '1\n2\n');
  await shows('#answers-ahead code', '2');
  await press('Type again');
  await press('Step into');
  await press('End input');
  await shows('#debugger-status', 'error stopped it');
  await press('Step back');
  await press('Type again');
  await press('Continue', '#debugger');
  await answer(page, '7');
  await shows('#source .output', '8');
});
