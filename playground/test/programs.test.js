import test from 'ava';
import { file, link, unlessInFirefox, usePlayground } from './page.js';

const { url, open } = await usePlayground(test);

test('a program survives examples, a change of language and a reload', async (t) => {
  const { page, select, code, names, press, typeAtEnd } = await open(
    t,
    link('gb', 'val', '#Le (meu)'),
  );
  await select('#example', 'troco');
  await select('#example', 'binario');
  await press('Back to “From a link”');
  t.is(await code(), '#Le (meu)');
  await select('#from', 'bfs');
  await page.reload();
  t.is(await page.inputValue('#name'), 'ola');
  t.deepEqual(await names(), ['From a link']);
  await typeAtEnd('# mudei');
  await select('#from', 'gb');
  t.is(await code(), '#Le (meu)');
  t.deepEqual(await names(), ['From a link', 'ola']);
});

test('two tabs keep their own programs, and follow each other in the same one', async (t) => {
  const one = await open(t, link('blank', 'gb', 'show 1'));
  const other = await one.newTab();
  await other.typeAtEnd('2');
  await one.shows('#source .cm-content', 'show 12');
  await other.press('New');
  await other.typeAtEnd('show 3');
  await one.typeAtEnd('4');
  for (const { page } of [one, other]) await page.reload();
  t.deepEqual([await one.code(), await other.code()], ['show 124', 'show "Hello!"\nshow 3']);
});

test('a tab that missed a change keeps both versions', async (t) => {
  const { page, shows, typeAtEnd } = await open(t, link('blank', 'gb', 'show 1'));
  const sources = () =>
    page.evaluate(() => Object.values(localStorage).flatMap((it) => JSON.parse(it).source ?? []));
  // A page hears nothing of its own writes.
  await page.evaluate(() => {
    for (const [key, value] of Object.entries(localStorage))
      localStorage.setItem(key, value.replace('show 1', 'show 9'));
  });
  await typeAtEnd('2');
  await shows('#notice', 'From a link (2)');
  t.deepEqual((await sources()).sort(), ['show 12', 'show 9']);
});

const REFUSALS = {
  full() {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  },
  disabled() {
    const get = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get });
  },
};
for (const [state, refuse] of Object.entries(REFUSALS)) {
  test(`with storage ${state}, work is held, and the page warns and asks before closing`, async (t) => {
    const { page, select, shows, press, code, typeAtEnd } = await open(t, '', {
      prepare: `({${refuse}}).${state}()`,
    });
    await press('New');
    await typeAtEnd('prt 7');
    await select('#example', 'digitos');
    await shows('#unsaved', 'not saving');
    await press('My programs', '#unsaved');
    await page.click('#kept .about');
    t.regex(await code(), /prt 7$/);
    const [asked] = await Promise.all([
      page.waitForEvent('dialog'),
      page.close({ runBeforeUnload: true }),
    ]);
    t.is(asked.type(), 'beforeunload');
    await asked.accept();
  });
}

test('a name is text; a deleted program waits in the bin, and goes only when confirmed', async (t) => {
  const name = '<img id=injected src=x>';
  const { page, press, names, code } = await open(t, link('blank', 'gb', 'show 1'));
  await page.fill('#name', name);
  await page.keyboard.press('Enter');
  await press('My programs');
  await press(`Delete: ${name}`);
  await page.reload();
  t.deepEqual(await names(), []);
  await press('My programs');
  page.once('dialog', (asked) => asked.dismiss());
  await press(`Delete for good: ${name}`);
  await press(`Restore: ${name}`);
  t.is(await page.locator('#injected').count(), 0);
  page.once('dialog', (asked) => asked.accept('lição'));
  await press(`Rename: ${name}`);
  await page.click('#kept .about');
  t.deepEqual([await code(), await page.inputValue('#name')], ['show 1', 'lição']);
  await press('My programs');
  await press('Delete: lição');
  page.once('dialog', (asked) => asked.accept());
  await press('Delete for good: lição');
  t.is(await page.locator('#programs li').count(), 0);
});

test('New gives a program that runs, in each language', async (t) => {
  const { page, select, press, shows } = await open(t);
  for (const language of ['blank', 'krauts', 'gb', 'val', 'bfs']) {
    await select('#from', language);
    await press('New');
    await press('Run');
    await shows('#verdict', 'Same output');
    t.is(await page.textContent('#source .output'), 'Hello!\n');
  }
});

test('files open however they were saved, and others are refused by name', async (t) => {
  const { page, shows, code } = await open(t);
  const files = {
    'a.BLK': ['blank', 'show "ação"\r\n', 'latin1'],
    'b.gb.txt': ['gb', '\ufeff#Imprime (ação)\r\n', 'utf16le'],
    'c.txt': ['val', '\ufeff<MAIN>\r<< "ação"\r</MAIN>', 'utf8'],
  };
  for (const [name, [language, text, encoding]] of Object.entries(files)) {
    await page.setInputFiles('#file', file(name, Buffer.from(text, encoding)));
    await shows('#notice', name);
    t.is(await code(), text.replace('\ufeff', '').replace(/\r\n?/g, '\n'));
    t.deepEqual(
      [await page.inputValue('#from'), await page.inputValue('#name')],
      [language, name[0]],
    );
  }
  await page.setInputFiles('#file', file('d.docx', Buffer.from('PK\x03\x04\0\0\x08\x01')));
  await shows('#notice', '“d.docx” is not a plain text file');
});

test('a file dropped on the editor opens as a new program', async (t) => {
  const { drop, shows, code, names } = await open(t, link('blank', 'gb', 'show 1'));
  await drop('#source .cm-content', [['solto.krauts', Buffer.from('prt "ação', 'latin1')]]);
  await shows('#notice', 'solto.krauts');
  t.deepEqual([await code(), await names()], ['prt "ação', ['From a link', 'solto']]);
});

unlessInFirefox(test)(
  'a version 1 link opens, and Download, Copy and Share give its program',
  async (t) => {
    const source = 'prt "ação 😀';
    const { page, press, saved, shows, names } = await open(
      t,
      '#v=1&from=krauts&to=bfs&code=cHJ0ICJhw6fDo28g8J-YgA',
      { permissions: ['clipboard-read', 'clipboard-write'] },
    );
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
    await page.fill('#name', 'aula 1/2');
    t.deepEqual(await saved(() => press('Download')), ['aula 1-2.krauts', source]);
    await press('Copy');
    await shows('#notice', 'Code copied');
    t.is(await clipboard(), source);
    await press('Share');
    await shows('#notice', 'Link copied');
    const friend = await open(t, (await clipboard()).slice(url.length));
    t.deepEqual([await friend.code(), await friend.names()], [source, ['aula 1/2']]);
    await page.reload();
    t.deepEqual(await names(), ['aula 1/2']);
  },
);

test('a draft of version 0.1 opens, and a link from a newer version says so', async (t) => {
  const { code, shows, names } = await open(t, '#v=9&from=gb&to=val&code=eA', {
    // Firefox runs it on the blank page too, which has no storage.
    prepare: () =>
      location.hash &&
      localStorage.setItem(
        'quinteto.draft.v1',
        '{"from":"gb","to":"val","locale":"pt-BR","programs":{"gb":"#Var a;","val":"x"}}',
      ),
  });
  await shows('#notice', 'versão mais nova');
  t.deepEqual([await code(), await names()], ['#Var a;', ['Rascunho em GB', 'Rascunho em VAL']]);
});

test('code written under the wrong language can be reopened in the right one', async (t) => {
  const { select, shows, press, code, names } = await open(t, link('krauts', 'gb', 'show 1'));
  await shows('#source .problems', 'syntax');
  await select('#from', 'blank');
  await press('Reopen it as Blank');
  await shows('#translation .cm-content', '#Imprime');
  t.deepEqual([await code(), await names()], ['show 1', ['From a link']]);
});

test('a translation opens as a new program', async (t) => {
  const { press, code, names } = await open(t, link('blank', 'krauts', 'show 1'));
  await press('Edit this translation');
  t.deepEqual([await code(), await names()], ['prt 1\n', ['From a link', 'From a link in Krauts']]);
});
