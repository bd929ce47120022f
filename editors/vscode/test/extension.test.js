// VS Code itself is not started: the built extension runs against a stand-in for its API.
import { EventEmitter } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { compileFunction } from 'node:vm';
import test from 'ava';
import { build } from 'esbuild';
import { execute, sandbox } from '../../../test/support/cli.js';
import { commandLineMessages } from '../../../test/support/command-line-messages.js';
import { ROOT } from '../../../test/support/fixtures.js';
import { importFrontEnd } from '../../../test/support/front-end.js';

const HOME = join(ROOT, 'editors/vscode');

test.before(async (t) =>
  t.like(await execute(process.execPath, [join(ROOT, 'scripts/build-vscode.js')]), { code: 0 }),
);

/** Opens a terminal, and gives what it shows, less the colours, once that matches. */
function watched(pty) {
  let screen = '';
  let onWrite;
  pty.onDidWrite((text) => ((screen += stripVTControlCharacters(text)), onWrite?.()));
  pty.open();
  const shows = (pattern) =>
    new Promise((resolve) => (onWrite = () => pattern.test(screen) && resolve(screen))());
  return { pty, shows };
}

const untitled = (languageId, text) => ({
  languageId,
  isUntitled: true,
  fileName: 'Untitled-1',
  getText: () => text,
});

async function activate(document, { target = 'GB', settings = {}, answers } = {}) {
  const seen = { commands: {}, terminals: [] };
  const vscode = {
    env: { language: 'pt-br' },
    ViewColumn: {},
    debug: new Proxy({}, { get: () => () => {} }),
    EventEmitter: class extends EventEmitter {
      event = (listener) => this.on('fire', listener);
      fire = (value) => this.emit('fire', value);
    },
    commands: { registerCommand: (name, action) => (seen.commands[name] = action) },
    workspace: {
      openTextDocument: (opened) => opened,
      getConfiguration: () => ({ get: (name) => settings[name] }),
    },
    window: {
      activeTextEditor: { document },
      createOutputChannel: () => ({ replace: (text) => (seen.messages = text), show() {} }),
      createTerminal: ({ pty }) => (seen.terminals.push(watched(pty)), { show() {} }),
      showInputBox: () => answers,
      showQuickPick: (items) => items.find(({ label }) => label === target),
      showTextDocument: (shown) => (seen.shown = shown),
    },
  };
  const client = {
    LanguageClient: class {
      constructor(id, name, server) {
        seen.server = server;
      }
      onNotification() {}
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

test('a bound is a setting, which the warning and the translation name', async (t) => {
  const source =
    '<FUNCTION> f(n)\n<SE> [n > 0]\nf(n - 1)\n<< n\nf(n - 2)\n<< n\n</SE>\n</FUNCTION>\n<MAIN>\n>> n\nf(n)\n</MAIN>\n';
  const seen = await activate(untitled('val', source), { settings: { maxDepth: 60 } });
  await seen.commands['quinteto.translate']();
  t.regex(seen.messages, /quinteto\.translate\.maxDepth/);
  t.regex(seen.shown.content, /mais de 60 níveis.*quinteto\.translate\.maxDepth/);
});

test('a translation into Krauts asks for the answers', async (t) => {
  const document = untitled('blank', 'var a = ask\nshow a * ask\n');
  const refused = await activate(document, { target: 'Krauts' });
  await refused.commands['quinteto.translate']();
  t.regex(refused.messages, /no-input[^]*Traduzir para…/);
  const seen = await activate(document, { target: 'Krauts', answers: '6; 7' });
  await seen.commands['quinteto.translate']();
  const { out } = await sandbox(t).quinteto('run --from krauts -', { input: seen.shown.content });
  t.is(out, '42\n');
});

test('no message that the extension can show names a flag or a command', async (t) => {
  await importFrontEnd('editors/vscode/src', ['controls']);
  t.deepEqual(commandLineMessages(), []);
});

test('Run takes typed input in a terminal, and says when the program has ended', async (t) => {
  const { path } = sandbox(t, { 'a.blk': 'show ask * 2\n' });
  const seen = await activate({
    languageId: 'blank',
    fileName: path('a.blk'),
    uri: { scheme: 'file' },
  });
  await seen.commands['quinteto.run']();
  const [{ pty, shows }] = seen.terminals;
  pty.handleInput('29\x7f1\r');
  t.regex(await shows(/terminou/), /\r\n42\r\n\r\nO programa terminou\.\r\n$/);
});

test('Run ends the previous run and reuses its terminal until that is closed, with nothing saved', async (t) => {
  const document = untitled('blank', 'loop (1)\nshow "again"\nendloop\n');
  const seen = await activate(document);
  await seen.commands['quinteto.run']();
  const [{ pty, shows }] = seen.terminals;
  await shows(/again/);
  document.getText = () => 'show 1 / 0\n';
  await seen.commands['quinteto.run']();
  const last = (await shows(/com erro/)).split('Executando').at(-1);
  t.regex(last, /\nUntitled-1:1:\d+: error/);
  t.notRegex(last, /again|interrompido/);
  t.is(seen.terminals.length, 1);

  pty.close();
  document.getText = () => 'show ask\n';
  await seen.commands['quinteto.run']();
  seen.terminals[1].pty.handleInput('\x03');
  t.regex(await seen.terminals[1].shows(/O programa/), /interrompido/);
});
