import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { createMessageConnection } from 'vscode-languageserver/node';
import { sandbox } from './support/cli.js';

const range = (line, from, to) => ({
  start: { line, character: from },
  end: { line, character: to },
});

async function open(t, name, text, { files, locale } = {}) {
  const box = sandbox(t, files);
  const server = box.start('lsp --stdio');
  const connection = createMessageConnection(server.stdout, server.stdin);
  t.teardown(() => server.kill());
  connection.listen();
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
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities: {},
    locale,
  });
  return {
    server,
    connection,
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
  t.deepEqual(await edit(range(1, 13, 17), 'ação'), []);
});

const VAL =
  '<FUNCTION> dobro(nº)\nRETORNA nº X 2\n</FUNCTION>\n<MAIN>\nv("a", "b")\nnº(1)\n<< "😀" + dobro(nº) + v\n</MAIN>\n';

test('hover, definition and symbols', async (t) => {
  const { ask, uri } = await open(t, 'a.val', VAL);
  t.is((await ask('hover', 6, 11)).contents.value, 'dobro(nº): a whole number');
  t.is((await ask('hover', 4, 0)).contents.value, 'v: an array, each element a text');
  t.is(await ask('hover', 3, 2), null);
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
  const { ask, edit } = await open(t, 'a.gb', '#Var média;\n');
  await edit(range(1, 0, 0), '#En');
  const items = await ask('completion', 1, 3);
  t.like(
    items.find(({ label }) => label === '#Enquanto'),
    { textEdit: { range: range(1, 0, 3) } },
  );
  t.truthy(items.find(({ label }) => label === 'média'));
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
  t.like(await ask('formatting', 0, 0, { options: { tabSize: 8, insertSpaces: true } }), [
    { newText: 'if 1\n  prt 1\nfi\n' },
  ]);
  await connection.sendRequest('shutdown');
  t.deepEqual((await Promise.all([once(server, 'exit'), connection.sendNotification('exit')]))[0], [
    0,
    null,
  ]);
});
