import test from 'ava';
import { CHEAT_SHEETS } from '../../dist/lib/languages/cheat-sheets.js';
import { link, usePlayground } from './page.js';

const { open } = await usePlayground(test);

const empty = (t, language, options) =>
  open(t, link(language, language === 'gb' ? 'val' : 'gb', ''), options);

for (const language of ['blank', 'krauts', 'gb', 'val']) {
  test(`${language}: typed with no indentation, a program comes out as the sheet has it`, async (t) => {
    const [example] = CHEAT_SHEETS[language].find(({ topic }) => topic[0] === 'Choosing').example;
    const { typeAtEnd, code } = await empty(t, language);
    await typeAtEnd(example.replace(/^ +/gm, ''));
    t.is(await code(), example);
  });
}

test('bfs: a brace is closed, and Enter opens a line inside it', async (t) => {
  const { typeAtEnd, code } = await empty(t, 'bfs');
  await typeAtEnd('function main() {\nif (true) {\nSysOut("a');
  t.is(await code(), 'function main() {\n    if (true) {\n        SysOut("a")\n    }\n}');
});

test('Tab accepts a completion and Enter never does; texts and comments get none', async (t) => {
  const { page, typeAtEnd, code, shows } = await empty(t, 'krauts');
  await typeAtEnd('new n');
  await shows('.cm-tooltip-autocomplete', 'new');
  await page.keyboard.type('\nnew total\natr tot');
  await shows('.cm-tooltip-autocomplete [aria-selected]', 'total');
  await page.keyboard.press('Tab');
  t.is(await code(), 'new n\nnew total\natr total');
  for (const prose of [' 1 ~ tot', '\nprt "tot']) {
    await page.keyboard.type(prose);
    await page.keyboard.press('Control+Space');
    await shows('#source .problems[aria-busy=false]', /./);
    t.is(await page.locator('.cm-tooltip-autocomplete').count(), 0);
  }
});

test("a command's sign is part of its completion", async (t) => {
  const { page, typeAtEnd, code, shows } = await empty(t, 'gb');
  await typeAtEnd('#imp');
  await shows('.cm-tooltip-autocomplete [aria-selected]', '#Imprime');
  await page.keyboard.press('Tab');
  t.is(await code(), '#Imprime');
});

test('comments toggle, and search replaces, in Portuguese', async (t) => {
  const { page, press, code } = await open(t, link('krauts', 'gb', 'prt 1'), { locale: 'pt-BR' });
  await press('Comentar');
  t.is(await code(), '~ prt 1');
  await page.keyboard.press('Control+/');
  await press('Buscar');
  await page.keyboard.type('1');
  await page.getByPlaceholder('Substituir por').pressSequentially('2');
  await press('substituir todas');
  t.is(await code(), 'prt 2');
});

for (const language of ['blank', 'val', 'bfs']) {
  test(`${language}: an example is inserted where it runs`, async (t) => {
    const { topic, output } = CHEAT_SHEETS[language].at(-2);
    const { page, press, shows } = await empty(t, language);
    await press('New');
    // Outside the main function, where no command can stand.
    await page.keyboard.press('Control+End');
    await page.locator('#topics summary', { hasText: topic[0] }).click();
    await press('Insert');
    await press('Run');
    await shows('#verdict', 'Same output');
    t.is(await page.textContent('#source .output'), `Hello!\n${output[0]}\n`);
  });
}

test("an example of the sheet runs, and leaves the user's program alone", async (t) => {
  const { page, press, shows, code } = await open(t, link('blank', 'gb', 'show 1'));
  await page.locator('#topics summary', { hasText: 'Reading' }).click();
  await press('Run the example');
  await page.fill('.ask input', '17');
  await page.keyboard.press('Enter');
  await shows('#source .output', '18');
  await press('Back to “From a link”');
  t.deepEqual([await code(), await page.textContent('#source .output')], ['show 1', '']);
});
