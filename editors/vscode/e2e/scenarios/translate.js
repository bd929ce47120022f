const RECURSIVE =
  '<FUNCTION> f(n)\n<SE> [n > 0]\nf(n - 1)\n<< n\nf(n - 2)\n<< n\n</SE>\n</FUNCTION>\n<MAIN>\n>> n\nf(n)\n</MAIN>\n';

/** A warning names a setting, which is there and has its effect. */
export default async function translate(code) {
  await code.open('a.val', RECURSIVE);
  await code.command('Preferences: Open Workspace Settings');
  await code.page.locator('.settings-editor .suggest-input-container').click();
  await code.page.keyboard.insertText('quinteto.translate');
  await code.sees('.settings-body', code.either(/How deep a recursion/, /Quantos níveis/));
  await code.page.locator('.setting-item', { hasText: 'Max Depth' }).locator('input').fill('60');
  await code.page.locator('.setting-item-contents.is-configured').waitFor();
  await code.screenshot('settings');

  await code.page.locator('.tab', { hasText: 'a.val' }).click();
  await code.command(`Quinteto: ${code.either('Translate to…', 'Traduzir para…')}`);
  await code.choose('GB');
  await code.sees('panel', /bounded[^]* 60\s[^]*quinteto\.translate\.maxDepth/);
  await code.screenshot('translate');
}
