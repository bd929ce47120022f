import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import * as vscode from 'vscode';

const [CTRL_C, CTRL_D, BACKSPACE] = ['\x03', '\x04', '\x7f'];
const PACE_MS = 10;

/** A terminal for one run. On Windows the editor's executable has no console, so lines are edited here. */
export class ProgramTerminal implements vscode.Pseudoterminal {
  private readonly screen = new vscode.EventEmitter<string>();
  readonly onDidWrite = this.screen.event;
  private child?: ChildProcessWithoutNullStreams;
  private line: string[] = [];

  constructor(private readonly start: () => ChildProcessWithoutNullStreams) {}

  open(): void {
    const child = (this.child = this.start());
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        this.screen.fire(text.replaceAll('\n', '\r\n'));
        // An endless output must not outrun the screen.
        setTimeout(() => stream.resume(), PACE_MS);
        stream.pause();
      });
    }
    child.stdin.on('error', () => child.stdin.destroy());
  }

  close(): void {
    this.child?.kill();
  }

  handleInput(keys: string): void {
    if (keys.startsWith('\x1b')) return;
    for (const key of keys) {
      if (key === CTRL_C) this.close();
      else if (key === CTRL_D) this.child?.stdin.end();
      else if (key === BACKSPACE) this.screen.fire(this.line.pop() ? '\b \b' : '');
      else if (key !== '\r') this.screen.fire(this.line[this.line.push(key) - 1]!);
      else {
        this.screen.fire('\r\n');
        this.child?.stdin.write(`${this.line.splice(0).join('')}\n`);
      }
    }
  }
}
