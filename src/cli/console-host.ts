import { isClosed, isTerminal, writeError, writeOut } from '../files/streams.js';
import type { Host } from '../runtime/host.js';
import { InputLines } from './input-lines.js';

const BUFFERED_CHARACTERS = 16_384;

/** Ends a run that nobody is reading any more, as it may have no end of its own. */
export class OutputClosed extends Error {}

/** Buffers a program's output, except at a terminal, where it must show as it is printed. */
export class ConsoleHost implements Host {
  private buffer = '';
  private lineIsOpen = false;
  private readonly capacity = isTerminal(1) ? 0 : BUFFERED_CHARACTERS;

  constructor(private readonly input: Pick<InputLines, 'next'> = new InputLines()) {}

  write(text: string): void {
    this.buffer += text;
    if (this.buffer.length <= this.capacity) return;
    this.flush();
    if (isClosed(1)) throw new OutputClosed();
  }

  readLine(): string | undefined {
    let waited = false;
    const line = this.input.next(() => {
      this.flush();
      waited = true;
    });
    // A terminal shows the Enter that ended the answer.
    if (waited && line !== undefined && isTerminal(0)) this.lineIsOpen = false;
    return line;
  }

  /** Ends a line that a prompt left open. The break is not the program's, so it goes to standard error. */
  makeWayForError(): void {
    this.flush();
    if (this.lineIsOpen) writeError('\n');
    this.lineIsOpen = false;
  }

  flush(): void {
    const { buffer } = this;
    this.buffer = '';
    if (buffer !== '') this.lineIsOpen = !buffer.endsWith('\n');
    writeOut(buffer);
  }
}
