import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { createMessageConnection } from 'vscode-languageserver/node';
import { sandbox } from '../support/cli.js';

const range = (line, from, to) => ({
  start: { line, character: from },
  end: { line, character: to },
});

const CAPABLE = {
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    completion: { completionItem: { snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    rename: { prepareSupport: true },
  },
};

function start(t, files) {
  const box = sandbox(t, files);
  const server = box.start('lsp --stdio');
  const connection = createMessageConnection(server.stdout, server.stdin);
  t.teardown(() => server.kill());
  connection.listen();
  return { box, server, connection };
}

async function open(t, name, text, { files, locale, capabilities = CAPABLE } = {}) {
  const { box, server, connection } = start(t, files);
  const textDocument = { uri: pathToFileURL(box.path(name)).href };
  const published = () =>
    new Promise((resolve) =>
      connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) =>
        resolve(diagnostics),
      ),
    );
  const notify = async (method, params) =>
    (
      await Promise.all([
        published(),
        connection.sendNotification(`textDocument/${method}`, params),
      ])
    )[0];
  const initialized = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities,
    locale,
  });
  return {
    box,
    server,
    connection,
    published,
    notify,
    offered: initialized.capabilities,
    uri: textDocument.uri,
    diagnostics: await notify('didOpen', {
      textDocument: { ...textDocument, languageId: 'plaintext', version: 1, text },
    }),
    edit: (at, text) =>
      notify('didChange', {
        textDocument: { ...textDocument, version: 2 },
        contentChanges: [{ range: at, text }],
      }),
    ask: (method, line, character, more) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument,
        position: { line, character },
        ...more,
      }),
  };
}

test('diagnostics follow the typing, in UTF-16 positions and the editor’s language, with quick fixes', async (t) => {
  const { diagnostics, ask, edit, uri } = await open(
    t,
    'a.blk',
    'var ação = 1\r\nshow "😀é" . acao\r\n',
    { locale: 'pt-br' },
  );
  t.like(diagnostics, [{ code: 'undefined-name', severity: 1, range: range(1, 13, 17) }]);
  const [action] = await ask('codeAction', 0, 0, {
    range: range(1, 14, 14),
    context: { diagnostics: [] },
  });
  t.like(action, {
    title: 'Trocar por `ação`',
    edit: { changes: { [uri]: [{ range: range(1, 13, 17), newText: 'ação' }] } },
  });
  const only = (kind) =>
    ask('codeAction', 0, 0, {
      range: range(1, 14, 14),
      context: { diagnostics: [], only: [kind] },
    });
  t.deepEqual([await only('quickfix'), await only('source.fixAll')], [[action], []]);
  t.deepEqual(await edit(range(1, 13, 17), 'ação'), []);
});

const VAL =
  '<FUNCTION> dobro(nº)\nRETORNA nº X 2\n</FUNCTION>\n<MAIN>\nv("a", "b")\nnº(1)\n<< "😀" + dobro(nº) + v\n</MAIN>\n';

test('hover, definition and symbols', async (t) => {
  const { ask, uri } = await open(t, 'a.val', VAL);
  t.is((await ask('hover', 6, 11)).contents.value, 'dobro(nº): a whole number');
  t.is((await ask('hover', 4, 0)).contents.value, 'v: an array, each element a text');
  t.is(await ask('hover', 4, 3), null);
  t.deepEqual(await ask('definition', 6, 17), { uri, range: range(5, 0, 2) });
  t.deepEqual(
    (await ask('documentSymbol')).map(({ name, children }) => [
      name,
      ...children.map((child) => child.name),
    ]),
    [
      ['dobro', 'nº'],
      ['main', 'v', 'nº'],
    ],
  );
});

test('rename keeps to one binding, and refuses a name that cannot be', async (t) => {
  const { ask, uri } = await open(t, 'a.val', VAL);
  t.deepEqual(
    (await ask('rename', 5, 0, { newName: 'k' })).changes[uri].map((edit) => edit.range),
    [range(5, 0, 2), range(6, 16, 18)],
  );
  for (const newName of ['v', 'dobro', 'vdd', '1a', 'a b'])
    await t.throwsAsync(ask('rename', 5, 0, { newName }), {
      message: new RegExp(`\`${newName}\``),
    });
});

test('completion works in the middle of an edit', async (t) => {
  const { ask, edit } = await open(t, 'a.gb', '#Var média;\n\n');
  await edit(range(1, 0, 0), '#En');
  const items = await ask('completion', 1, 3);
  t.like(
    items.find(({ label }) => label === '#Enquanto'),
    { textEdit: { range: range(1, 0, 3) } },
  );
  t.truthy((await ask('completion', 2, 0)).find(({ label }) => label === 'média'));
});

test("formatting and lint follow the project's configuration, and the server exits when told", async (t) => {
  const files = {
    '.prettierrc': '{"tabWidth": 2}',
    'quinteto.json': '{"ignore": ["constant-condition"]}',
  };
  const { ask, diagnostics, connection, server } = await open(t, 'a.krauts', 'IF 1\nPRT 1\nFI', {
    files,
  });
  t.deepEqual(diagnostics, []);
  t.deepEqual(await ask('formatting', 0, 0, { options: { tabSize: 8, insertSpaces: true } }), [
    { range: range(0, 0, 2), newText: 'if' },
    { range: range(1, 0, 3), newText: '  prt' },
    { range: range(2, 0, 2), newText: 'fi\n' },
  ]);
  await connection.sendRequest('shutdown');
  t.deepEqual((await Promise.all([once(server, 'exit'), connection.sendNotification('exit')]))[0], [
    0,
    null,
  ]);
});

test('an editor gets only what it said it can take', async (t) => {
  const { ask, offered, connection, uri } = await open(t, 'a.blk', 'var total\nshow totl\n', {
    capabilities: { workspace: { applyEdit: true } },
  });
  t.like(offered, { renameProvider: true, codeActionProvider: true });
  t.like(await ask('documentSymbol'), [
    { name: 'total', location: { uri, range: range(0, 4, 9) } },
  ]);
  t.like((await ask('hover', 1, 0)).contents, { kind: 'plaintext' });
  t.false((await ask('completion', 2, 0)).some((item) => item.insertTextFormat));

  const [command] = await ask('codeAction', 0, 0, {
    range: range(1, 6, 6),
    context: { diagnostics: [] },
  });
  let applied;
  connection.onRequest('workspace/applyEdit', ({ edit }) => ((applied = edit), { applied: true }));
  await connection.sendRequest('workspace/executeCommand', command);
  t.deepEqual(applied.changes[uri], [{ range: range(1, 5, 9), newText: 'total' }]);
});

test('before initialize and after shutdown, requests are refused and notifications dropped', async (t) => {
  const { connection, server } = start(t);
  const textDocument = { uri: 'untitled:a', languageId: 'blank', version: 1, text: 'var a' };
  const symbols = () => connection.sendRequest('textDocument/documentSymbol', { textDocument });
  const initialize = () =>
    connection.sendRequest('initialize', { processId: null, capabilities: {} });
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  await t.throwsAsync(symbols, { code: -32002 });
  await initialize();
  t.is(await symbols(), null);
  await t.throwsAsync(initialize, { code: -32600 });
  await connection.sendRequest('shutdown');
  await t.throwsAsync(symbols, { code: -32600 });
  server.stdin.end();
  t.deepEqual(await once(server, 'exit'), [0, null]);
});

test('a change to a configuration counts at once, and a bad one says why', async (t) => {
  const { ask, box, connection, diagnostics, published } = await open(
    t,
    'aula/a.krauts',
    'if 1\nprt 1\nfi\n',
  );
  t.like(diagnostics, [{ code: 'constant-condition' }]);
  box.write('quinteto.json', '{"ignore": ["constant-condition"]}');
  t.deepEqual(await published(), []);

  const format = () => ask('formatting', 0, 0, { options: { tabSize: 8, insertSpaces: true } });
  for (const tabWidth of [1, 2]) {
    box.write(
      'prettier.config.mjs',
      `console.log('noise'); export default { tabWidth: ${tabWidth} };`,
    );
    t.true((await format()).some(({ newText }) => newText.match(/^ */)[0].length === tabWidth));
  }
  const shown = new Promise((resolve) => connection.onNotification('window/showMessage', resolve));
  box.write('.prettierrc.json', '{"tabWidth": }');
  t.is(await format(), null);
  t.regex((await shown).message, /is invalid: .*\.prettierrc\.json": Unexpected token/);
});

test('an odd URI is served like any other', async (t) => {
  const {
    connection,
    notify,
    uri: usual,
  } = await open(t, 'a.blk', '', {
    files: { '100%/quinteto.json': '{"ignore": ["unused-variable"]}' },
  });
  const beside = (name) => usual.replace('a.blk', name);
  // On Windows, this one would be looked for on the network.
  const shared = process.platform === 'win32' ? [] : ['file://server/share/a.blk'];
  for (const uri of [...shared, ...['100%/a.blk', '%E9.blk', '%00.blk', 'a%2Fb.blk'].map(beside)]) {
    const textDocument = { uri, languageId: 'blank', version: 1, text: 'var  a' };
    const diagnostics = await notify('didOpen', { textDocument });
    t.is(diagnostics.length, uri.includes('100%') ? 0 : 1, uri);
    t.not((await connection.sendRequest('textDocument/formatting', { textDocument })).length, 0);
  }
});
