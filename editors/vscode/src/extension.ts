import { spawn } from 'node:child_process';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { localeFor } from '../../../src/diagnostics/catalogue.js';
import { TARGET_IDS, TARGETS } from '../../../src/exports/registry.js';
import { LANGUAGE_IDS } from '../../../src/languages/registry.js';
import { registerDebugger } from './debugger.js';
import { Runner } from './runner.js';
import { translationOf } from './translation.js';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  // The editor's own executable is the Node that runs the bundled command line.
  const cli = [
    context.asAbsolutePath('dist/quinteto.cjs'),
    '--locale',
    localeFor(vscode.env.language),
  ];
  const options = { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };
  const start = (...args: string[]) => spawn(process.execPath, [...cli, ...args], options);
  const output = vscode.window.createOutputChannel('Quinteto');

  const runner = new Runner((args, cwd) =>
    spawn(process.execPath, [...cli, ...args], { ...options, cwd }),
  );
  context.subscriptions.push(runner);
  const run = ({ document }: vscode.TextEditor) => runner.run(document);

  async function translate({ document }: vscode.TextEditor): Promise<void> {
    const target = await vscode.window.showQuickPick(
      TARGET_IDS.filter((id) => id !== document.languageId).map((id) => ({
        id,
        label: TARGETS[id].name,
      })),
    );
    if (!target) return;
    const { content, messages } = await translationOf(document, target.id, start);
    output.replace(messages.replace(/^<stdin>/gm, () => document.fileName));
    if (messages) output.show(true);
    if (content)
      await vscode.window.showTextDocument(
        await vscode.workspace.openTextDocument({ language: target.id, content }),
        vscode.ViewColumn.Beside,
      );
  }

  const command = (name: string, action: (editor: vscode.TextEditor) => Promise<void>) =>
    vscode.commands.registerCommand(
      `quinteto.${name}`,
      () => vscode.window.activeTextEditor && action(vscode.window.activeTextEditor),
    );
  const client = new LanguageClient(
    'quinteto',
    'Quinteto Language Server',
    { command: process.execPath, args: [...cli, 'lsp', '--stdio'], options },
    { documentSelector: LANGUAGE_IDS.map((language) => ({ language })) },
  );
  context.subscriptions.push(output, client, command('run', run), command('translate', translate));
  registerDebugger(context);
  // VS Code cuts a notification to one line, unless it has a button.
  client.onNotification('window/showMessage', ({ message }: { message: string }) => {
    void vscode.window.showErrorMessage(message, 'OK');
  });
  await client.start();
}
