import test from 'ava';
import { link, usePlayground } from './page.js';

const { open } = await usePlayground(test);

for (const [to, name, extension, line] of [
  ['python', 'Python', '.py', 'print("oi")'],
  ['javascript', 'JavaScript', '.js', 'console.log("oi");'],
]) {
  test(`${name} is shown and downloaded, and is neither run nor edited`, async (t) => {
    const { page, press, saved, shows } = await open(t, link('blank', to, 'show "oi"\n'));
    await shows('#translation .cm-content', line);
    await shows('#translation .token-text', '"oi"');
    await page.hover('#source .cm-line');
    await shows('#translation .counterpart', line);
    await page.reload();
    await press('Run');
    await shows('#translation .output', `does not run ${name}`);
    t.is(await page.textContent('#source .output'), 'oi\n');
    t.is(await page.textContent('#verdict'), '');
    t.not(await page.getAttribute('#edit-translation', 'hidden'), null);
    for (const id of ['#max-array', '#max-depth', '#edition']) t.true(await page.isDisabled(id));
    t.deepEqual(await saved(() => press('Download the translation')), [
      `From a link${extension}`,
      `${line}\n`,
    ]);
  });
}

test('an export starts on the plain style, and a style that is chosen is kept', async (t) => {
  const source = 'function main() { int _n; SysIn(_n); SysOut(_n + 1); }';
  const { page, select, shows, code } = await open(t, link('bfs', 'gb', source));
  t.is(await page.inputValue('#style'), 'exact');
  await select('#to', 'python');
  await shows('#translation .cm-content', 'n = int(input())');
  await select('#style', 'exact');
  await page.reload();
  await shows('#translation .fold', 'Added code');
  t.is(await page.inputValue('#style'), 'exact');
  t.notRegex(await code('translation'), /int\(input/);
});
