import test from 'ava';
import { link, usePlayground } from './page.js';

const { open } = await usePlayground(test);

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
  const { page, press, retype, shows } = await open(t, link('bfs', 'blank', RECURSIVE));
  await shows('#translation .problems', 'Raise “Deepest recursion”');
  await press('Show the options');
  await page.keyboard.type('3');
  await shows('#translation .problems', 'at most 3 calls');
  await page.reload();
  await press('Run');
  await page.fill('.ask input', '9');
  await page.keyboard.press('Enter');
  await shows('#translation .failure', 'stopped at a bound');
  await press('Options');
  await retype('#max-depth', '0');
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

test('a warning that comes again is listed once, with its other lines', async (t) => {
  const { page, shows } = await open(
    t,
    link('blank', 'gb', 'show 1 / 0\nshow 2 / 0\nshow 3 / 0\n'),
  );
  await shows('#source .problems', /2, 3/);
  t.is(await page.locator('#source .problems li').count(), 1);
});

const VAL = '<MAIN>\n    a(2)\n    << a X 3\n</MAIN>\n';

test('a whole program in another language is offered that language, and keeps its text', async (t) => {
  const { page, paste, press, code, shows } = await open(t, link('blank', 'gb', ''));
  await paste('#source .cm-content', VAL);
  await press('Switch to VAL', '#source');
  await shows('#translation .cm-content', '#Imprime');
  t.deepEqual([await page.inputValue('#from'), await code()], ['val', VAL]);
});

test('so is one that is pasted below other code', async (t) => {
  const { page, paste, press, typeAtEnd } = await open(t, link('blank', 'gb', 'show 1\n'));
  await typeAtEnd('');
  await paste('#source .cm-content', VAL);
  await press('Switch to VAL', '#notice');
  t.is(await page.inputValue('#from'), 'val');
});
