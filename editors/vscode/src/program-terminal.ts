import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import * as vscode from 'vscode';
import type { Bilingual } from '../../../src/diagnostics/bilingual.js';
import { inLocale } from './in-locale.js';

const [CTRL_C, CTRL_D, BACKSPACE] = ['\x03', '\x04', '\x7f'];
const CLEAR = '\x1b[0m\x1b[2J\x1b[3J\x1b[H';
const PACE_MS = 10;

const RUNNING: Bilingual = ['Running', 'Executando'];
const ENDED: Bilingual = ['The program has ended.', 'O programa terminou.'];
const FAILED: Bilingual = ['The program has ended with an error.', 'O programa terminou com erro.'];
const STOPPED: Bilingual = ['The program was stopped.', 'O programa foi interrompido.'];

/** Set apart from what the program prints. */
const note = (text: string): string => `\x1b[0;3;36m${text.replace(/\p{Cc}/gu, ' ')}\x1b[0m\r\n`;

/** A terminal for one run after another. On Windows the editor's executable has no console, so lines are edited here. */
export class ProgramTerminal implements vscode.Pseudoterminal {
  private readonly screen = new vscode.EventEmitter<string>();
  readonly onDidWrite = this.screen.event;
  isClosed = false;
  private isOpen = false;
  /** What is written before the terminal opens is lost, so the first run waits. */
  private waiting?: () => void;
  private child?: ChildProcessWithoutNullStreams;
  private line: string[] = [];

  /** Ends the previous run, and starts another on a clear screen. */
  run(name: string, start: () => ChildProcessWithoutNullStreams): void {
    if (!this.isOpen) return void (this.waiting = () => this.run(name, start));
    this.child?.kill();
    this.line = [];
    this.screen.fire(CLEAR + note(`${inLocale(RUNNING)} ${name}`));
    const child = (this.child = start());
    const write = (text: string) => this.child === child && this.screen.fire(text);
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        write(text.replaceAll('\n', '\r\n'));
        // An endless output must not outrun the screen.
        setTimeout(() => stream.resume(), PACE_MS);
        stream.pause();
      });
    }
    child.stdin.on('error', () => child.stdin.destroy());
    child.on('error', ({ message }) => write(note(message)));
    child.on('close', (code) => {
      write(`\r\n${note(inLocale(child.killed ? STOPPED : code === 0 ? ENDED : FAILED))}`);
      if (this.child === child) this.child = undefined;
    });
  }

  open(): void {
    this.isOpen = true;
    this.waiting?.();
  }

  close(): void {
    this.isClosed = true;
    this.child?.kill();
  }

  handleInput(keys: string): void {
    const { child } = this;
    if (!child || keys.startsWith('\x1b')) return;
    for (const key of keys) {
      if (key === CTRL_C) child.kill();
      else if (key === CTRL_D) child.stdin.end();
      else if (key === BACKSPACE) this.screen.fire(this.line.pop() ? '\b \b' : '');
      else if (key !== '\r') this.screen.fire(this.line[this.line.push(key) - 1]!);
      else {
        this.screen.fire('\r\n');
        child.stdin.write(`${this.line.splice(0).join('')}\n`);
      }
    }
  }
}
