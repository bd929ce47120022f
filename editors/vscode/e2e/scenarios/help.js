const FAULTY =
  '<MAIN>\n    total(0)\n    x(1 +\n    <ENQ> [total < 3]\n        total++\n    </ENQ>\n</MAIN>\n';

/** Hover, rename and quick fixes, in files that have a syntax error. */
export default async function help(code) {
  await code.open('a.val', FAULTY);
  await code.page.locator('.squiggly-error').waitFor({ state: 'attached' });
  await code.goTo(4, 7);
  await code.press('Control+k', 'Control+i');
  await code.sees('hover', code.either(/Repeats while/, /Repete enquanto/));
  await code.screenshot('keyword-hover');

  await code.press('Escape');
  await code.goTo(2, 6);
  await code.press('Control+k', 'Control+i');
  await code.sees('hover', code.either(/total: a whole number/, /total: um número inteiro/));
  await code.press('Escape', 'F2');
  await code.page.locator('.rename-input').fill('soma');
  await code.press('Enter');
  await code.sees('editor', FAULTY.replaceAll('total', 'soma'));

  await code.open('b.krauts', 'new x = 1\nprt x\n');
  await code.page.locator('.squiggly-error').waitFor({ state: 'attached' });
  await code.goTo(1, 7);
  await code.press('Control+.');
  await code.sees('actions', code.either(/new x`? and `?atr x 1/, /new x`? e `?atr x 1/));
  await code.screenshot('quick-fix');
  await code.press('Enter');
  await code.sees('editor', 'new x\natr x 1\nprt x\n');
}
