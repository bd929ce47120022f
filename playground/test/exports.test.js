import { readFileSync } from 'node:fs';
import test from 'ava';
import { link, usePlayground } from './page.js';

const { open } = await usePlayground(test);

for (const [to, name, extension, line] of [
  ['python', 'Python', '.py', 'print("oi")'],
  ['javascript', 'JavaScript', '.js', 'console.log("oi");'],
]) {
  test(`${name} is shown and downloaded, and is neither run nor edited`, async (t) => {
    const { page, press, shows } = await open(t, link('blank', to, 'show "oi"\n'));
    await shows('#translation .cm-content', line);
    await page.hover('#source .cm-line');
    await shows('#translation .counterpart', line);
    await page.reload();
    await press('Run');
    await shows('#translation .output', `does not run ${name}`);
    t.is(await page.textContent('#source .output'), 'oi\n');
    t.is(await page.textContent('#verdict'), '');
    t.true(await page.isHidden('#edit-translation'));
    for (const id of ['#max-array', '#max-depth', '#edition']) t.true(await page.isDisabled(id));
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      press('Download the translation'),
    ]);
    t.is(file.suggestedFilename(), `From a link${extension}`);
    t.is(readFileSync(await file.path(), 'utf8'), `${line}\n`);
  });
}
