import assert from 'node:assert/strict';

/** Run keeps to one terminal, and takes a translation that was never saved. */
export default async function run(code) {
  const runIt = () => code.command(`Quinteto: ${code.either('Run', 'Executar')}`);
  const ended = code.either('The program has ended', 'O programa terminou');
  await code.open('a.blk', 'show "n?"\nshow ask * 2\n');
  await runIt();
  await code.sees('terminal', /n\?/);
  await code.type('4');
  await runIt();
  await code.sees('terminal', /n\?$/);
  await code.type('21\n');
  await code.sees('terminal', new RegExp(`n\\?\n21\n42\n+${ended}`));

  await code.command(`Quinteto: ${code.either('Translate to…', 'Traduzir para…')}`);
  await code.choose('Krauts');
  await code.sees('picker', code.either(/Type the answers/, /Digite as respostas/));
  await code.screenshot('answers');
  await code.type('50\n');
  await code.sees('tab', /Untitled/);
  await runIt();
  await code.sees('terminal', new RegExp(`Untitled-1\nn\\?\n100\n+${ended}`));
  assert.equal(await code.page.locator('.terminal-wrapper').count(), 1);
  await code.screenshot('run');
}
