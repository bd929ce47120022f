import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { localeFor } from '../../../src/diagnostics/catalogue.js';
import { LANGUAGE_IDS, REGISTRY } from '../../../src/languages/registry.js';
import { registerDebugger } from './debugger.js';
import { ProgramTerminal } from './program-terminal.js';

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

  async function run({ document }: vscode.TextEditor): Promise<void> {
    if (document.isUntitled)
      return void (await vscode.commands.executeCommand('workbench.action.files.save'));
    if (document.isDirty && !(await document.save())) return;
    const pty = new ProgramTerminal(() =>
      start('run', '--from', document.languageId, document.fileName),
    );
    vscode.window.createTerminal({ name: 'Quinteto', pty }).show();
  }

  async function translate({ document }: vscode.TextEditor): Promise<void> {
    const target = await vscode.window.showQuickPick(
      LANGUAGE_IDS.filter((id) => id !== document.languageId).map((id) => ({
        id,
        label: REGISTRY[id].name,
      })),
    );
    if (!target) return;
    const child = start('translate', '-', '--from', document.languageId, '--to', target.id);
    child.stdin.on('error', () => child.kill()).end(document.getText());
    const [content, messages] = await Promise.all([text(child.stdout), text(child.stderr)]);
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
  await client.start();
}
