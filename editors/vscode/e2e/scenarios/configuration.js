/** A change to quinteto.json or to Prettier's configuration counts at once. */
export default async function configuration(code) {
  await code.open('a.krauts', 'if 1\nprt 1\nfi\n');
  const warning = code.page.locator('.squiggly-warning');
  await warning.waitFor({ state: 'attached' });
  code.project.write('quinteto.json', '{ "ignore": ["constant-condition"] }');
  await warning.waitFor({ state: 'detached' });

  for (const tabWidth of [2, 6]) {
    code.project.write('prettier.config.mjs', `export default { tabWidth: ${tabWidth} };`);
    await code.command('Format Document');
    await code.sees('editor', `if 1\n${' '.repeat(tabWidth)}prt 1\nfi\n`);
  }
  code.project.write('.prettierrc.json', '{ "tabWidth": }');
  await code.command('Format Document');
  await code.sees(
    'notifications',
    code.either(/Prettier configuration/, /configuração do Prettier/),
  );
  await code.screenshot('bad-configuration');
}
