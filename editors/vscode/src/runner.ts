import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { basename } from 'node:path';
import * as vscode from 'vscode';
import { ProgramTerminal } from './program-terminal.js';
import { temporaryFile } from './temporary-file.js';

type Start = (args: string[], cwd?: string) => ChildProcessWithoutNullStreams;

/** Runs one program at a time, in one terminal. */
export class Runner implements vscode.Disposable {
  private shown?: { pty: ProgramTerminal; terminal: vscode.Terminal };

  constructor(private readonly start: Start) {}

  async run(document: vscode.TextDocument): Promise<void> {
    const isOnDisk = !document.isUntitled && document.uri.scheme === 'file';
    if (isOnDisk && document.isDirty && !(await document.save())) return;
    if (!this.shown || this.shown.pty.isClosed) {
      const pty = new ProgramTerminal();
      this.shown = { pty, terminal: vscode.window.createTerminal({ name: 'Quinteto', pty }) };
    }
    const name = basename(document.fileName);
    const args = ['run', '--from', document.languageId, '--'];
    this.shown.pty.run(name, () => {
      if (isOnDisk) return this.start([...args, document.fileName]);
      // Standard input is the program's own. From the copy's folder, messages show just the tab's name.
      const copy = temporaryFile(name, document.getText());
      return this.start([...args, name], copy.folder).on('close', copy.remove);
    });
    this.shown.terminal.show();
  }

  dispose(): void {
    this.shown?.pty.close();
    this.shown?.terminal.dispose();
  }
}
