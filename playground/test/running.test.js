import test from 'ava';
import { LAB, link, usePlayground } from './page.js';

const { open } = await usePlayground(test);

test('an endless recursion with an array stops at the count of elements', async (t) => {
  const source =
    'function void _f() {\narray int _v[1000000];\n_f();\n}\nfunction main() { _f(); }';
  const { press, shows } = await open(t, link('bfs', 'val', source));
  await press('Run');
  await shows('#source .failure', /line 2.*used up the memory/);
});

test('a silent endless loop is named, and not the loops that end', async (t) => {
  const source = `function main() {
    int _i = 0;
    while (true) { _i = _i + 1; if (_i > 3) { break; } }
    while (_i > 0) {
        int _j = 0;
        while (true) { _j = _j + 1; if (_j > 50) { break; } }
    }
}`;
  const { page, press, shows } = await open(t, link('bfs', 'val', source));
  await press('Run');
  await shows('#busy', /./);
  t.regex(await page.textContent('#busy'), /^The loop on line 4 has gone round [\d,]+ times/);
  await press('Stop');
  await shows('#source .output', 'Stopped. The loop on line 4');
  t.is(await page.textContent('#busy'), '');
});

test("an error's explanation stays in sight above its calls", async (t) => {
  const calls = [...'abcde'].map(
    (name, at) =>
      `<FUNCTION> ${name}(n)\nRETORNA ${'bcde'[at] ? `${'bcde'[at]}(n)` : '1 / n'}\n</FUNCTION>\n`,
  );
  const source = `${calls.join('')}<MAIN>\n<RT> [i(0); i < 30; i++]\n<< i\n</RT>\n<< a(0)\n</MAIN>\n`;
  const { page, press, shows } = await open(t, link('val', 'bfs', source), LAB);
  await press('Run');
  await shows('#source .failure', 'in a(n = 0)');
  const [pane, failure] = await Promise.all(
    ['#source .output', '#source .failure button'].map((it) =>
      page.locator(it).first().boundingBox(),
    ),
  );
  t.true(failure.y >= pane.y - 1 && failure.y + failure.height < pane.y + pane.height);
});

test('pasted lines answer one read each, and those left over end with the run', async (t) => {
  const { page, paste, press, shows } = await open(
    t,
    link('blank', 'gb', 'show ask + ask * ask\n'),
  );
  await press('Run');
  await page.waitForSelector('.ask input');
  await paste('.ask input', '3\r\n4\n5');
  await shows('#source .output', /3\s4/);
  t.is(await page.inputValue('.ask input'), '5');
  await paste('.ask input', '\n6\n7\n');
  await shows('#verdict', 'Same output');
  t.is(await page.textContent('#source .output'), '3\n4\n5\n23\n');
  await page.waitForSelector('#stop:disabled');
  await press('Run');
  await page.waitForSelector('.ask input');
  t.is(await page.textContent('#source .output'), '');
});

test('Run brings back a question that is out of sight', async (t) => {
  const { page, press } = await open(t, link('blank', 'gb', 'show ask\n'));
  await press('Run');
  await page.waitForSelector('.ask input');
  await press('Close the output');
  await press('Run');
  t.true(await page.isVisible('.ask input'));
});
