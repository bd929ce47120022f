/** Each has lines that end in a word with completions. They are typed without their indentation. */
const PROGRAMS = {
  'b.val': '<MAIN>\n    >> n\n    << n\n</MAIN>\n',
  'c.gb': '#Le s\n#Se (s >> 1)\n    s = s\n#Senao\n    #Imprime (s)\n#Fimse\n',
  'd.blk': 'var e = ask\nif (e)\n    show e\nelse\n    e = e\nendif\n',
};

/** Enter ends the line in ordinary typing, and Tab takes a block. */
export default async function typing(code) {
  await code.open('a.krauts', 'prt z\n');
  await code.page.locator('.squiggly-error').waitFor({ state: 'attached' });
  await code.press('Control+a', 'Delete');
  await code.type('new n\natr n 3\nif n\nprt "n\nprt n ~ n\nfi\nwh');
  await code.sees('suggestions', /while … done/);
  await code.press('ArrowDown', 'Control+Space');
  await code.sees('.suggest-details', code.either(/Repeats while/, /Repete enquanto/));
  await code.screenshot('completion');
  await code.press('Tab');
  await code.sees(
    'editor',
    `new n\natr n 3\nif n\n    prt "n\n    prt n ~ n\nfi\nwhile ${code.either('condition', 'condição')}\n\ndone`,
  );

  for (const [name, text] of Object.entries(PROGRAMS)) {
    await code.open(name, '');
    await code.type(text.replace(/^ +/gm, ''));
    await code.sees('editor', text);
  }
}
