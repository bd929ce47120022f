// VS Code itself is not started: the built extension runs against a stand-in for its API.
import { EventEmitter, once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import test from 'ava';
import { build } from 'esbuild';
import { execute, sandbox } from '../../../test/support/cli.js';
import { ROOT } from '../../../test/support/fixtures.js';

const HOME = join(ROOT, 'editors/vscode');

test.before(async (t) =>
  t.like(await execute(process.execPath, [join(ROOT, 'scripts/build-vscode.js')]), { code: 0 }),
);

async function activate(document) {
  const seen = { commands: {} };
  const vscode = {
    env: { language: 'pt-br' },
    ViewColumn: {},
    debug: new Proxy({}, { get: () => () => {} }),
    EventEmitter: class extends EventEmitter {
      event = (listener) => this.on('fire', listener);
      fire = (value) => this.emit('fire', value);
    },
    commands: { registerCommand: (name, action) => (seen.commands[name] = action) },
    workspace: { openTextDocument: (opened) => opened },
    window: {
      activeTextEditor: { document },
      createOutputChannel: () => ({ replace: (text) => (seen.messages = text), show() {} }),
      createTerminal: ({ pty }) => ({ show: () => (seen.terminal = pty) }),
      showQuickPick: (items) => items.find(({ label }) => label === 'GB'),
      showTextDocument: (shown) => (seen.shown = shown),
    },
  };
  const client = {
    LanguageClient: class {
      constructor(id, name, server) {
        seen.server = server;
      }
      start() {}
    },
  };
  const { outputFiles } = await build({
    entryPoints: [join(HOME, 'src/extension.ts')],
    bundle: true,
    write: false,
    platform: 'node',
    external: ['vscode', 'vscode-languageclient/node'],
  });
  const module = {};
  compileFunction(outputFiles[0].text, ['module', 'require'])(
    module,
    (name) =>
      ({ vscode, 'vscode-languageclient/node': client })[name] ??
      createRequire(import.meta.url)(name),
  );
  await module.exports.activate({ subscriptions: [], asAbsolutePath: (path) => join(HOME, path) });
  return seen;
}

test('the package holds the extension, its grammars and a command line that needs nothing else', async (t) => {
  const vsix = readFileSync(join(HOME, 'quinteto.vsix'), 'latin1');
  for (const file of [
    'dist/extension.cjs',
    'dist/quinteto.cjs',
    'dist/prettier/index.mjs',
    'syntaxes/gb.json',
    'configuration/gb.json',
  ])
    t.true(vsix.includes(`extension/${file}`), file);
  t.true(statSync(join(HOME, 'quinteto.vsix')).size < 2 ** 21);
  const { folder } = sandbox(t, { 'a.krauts': 'IF 1\nPRT 1\nFI', '.prettierrc': 'tabWidth: 1' });
  t.is(
    (
      await execute(process.execPath, [join(HOME, 'dist/quinteto.cjs'), 'format', 'a.krauts'], {
        cwd: folder,
      })
    ).out,
    'if 1\n prt 1\nfi\n',
  );
});

test('it starts the language server', async (t) => {
  const { command, args, options } = (await activate()).server;
  const request = JSON.stringify({
    jsonrpc: '2.0',
    id: 1,
    method: 'initialize',
    params: { capabilities: {} },
  });
  const server = (await import('node:child_process')).spawn(command, args, options);
  t.teardown(() => server.kill());
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  let answer = '';
  for await (const chunk of server.stdout) if ((answer += chunk).includes('}')) break;
  t.regex(answer, /hoverProvider/);
});

test('Translate to… opens the translation and shows its warnings', async (t) => {
  const seen = await activate({
    languageId: 'blank',
    fileName: 'a.blk',
    getText: () => 'show 1 // um\n',
  });
  await seen.commands['quinteto.translate']();
  t.deepEqual(seen.shown, { language: 'gb', content: '#Imprime (1)\n' });
  t.regex(seen.messages, /^a.blk:1:8: warning\[comments-dropped\]: GB não tem/);
});

test('Run takes typed input in a terminal', async (t) => {
  const { path } = sandbox(t, { 'a.blk': 'show ask * 2\n' });
  const seen = await activate({ languageId: 'blank', fileName: path('a.blk') });
  await seen.commands['quinteto.run']();
  seen.terminal.open();
  seen.terminal.handleInput('29\x7f1\r');
  const screen = new EventEmitter();
  seen.terminal.onDidWrite((text) => screen.emit('text', text));
  t.deepEqual(await once(screen, 'text'), ['42\r\n']);
});
