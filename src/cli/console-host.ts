import { say } from '../diagnostics/catalogue.js';
import { attempt, Failure } from '../files/failure.js';
import { isClosed, isTerminal, readChunk, writeError, writeOut } from '../files/streams.js';
import { LIMITS } from '../model/limits.js';
import type { Host } from '../runtime/host.js';
import { splitLines } from '../runtime/input.js';
import { decode, decodeConsole, sniffEncoding, type Encoding } from '../syntax/encoding.js';

const BUFFERED_CHARACTERS = 16_384;

/** Standard input, a line at a time, in any encoding that a source file may have. */
export class InputLines {
  private pending: Buffer = Buffer.alloc(0);
  private lines: string[] = [];
  private encoding?: Encoding;
  private ended = false;

  /** `beforeWaiting` runs before each read that may block. */
  next(beforeWaiting?: () => void): string | undefined {
    while (this.lines.length === 0 && !this.ended) {
      beforeWaiting?.();
      this.fill();
    }
    return this.lines.pop();
  }

  private fill(): void {
    const chunk = attempt('cannotRead', '<stdin>', () => readChunk(0));
    this.ended = chunk.length === 0;
    this.pending = Buffer.concat([this.pending, chunk]);
    const length = this.ended ? this.pending.length : this.wholeLinesLength();
    if (length === 0 && this.pending.length > LIMITS.textLength)
      throw new Failure('too-large', say('textTooLong', { limit: LIMITS.textLength }), '<stdin>');
    if (length === 0) return;
    const encoding = this.encoding ?? sniffEncoding(this.pending);
    const bytes = this.pending.subarray(0, length);
    const isWindowsConsole = process.platform === 'win32' && isTerminal(0);
    this.lines = splitLines(isWindowsConsole ? decodeConsole(bytes) : decode(bytes, encoding).text)
      .filter(Boolean)
      .reverse();
    this.encoding = { ...encoding, bom: [] };
    this.pending = this.pending.subarray(length);
  }

  private wholeLinesLength(): number {
    const { pending } = this;
    const { name } = this.encoding ?? sniffEncoding(pending);
    if (name === 'utf-8') return Math.max(pending.lastIndexOf(10), pending.lastIndexOf(13)) + 1;
    for (let end = pending.length & ~1; end > 0; end -= 2) {
      const unit =
        name === 'utf-16le' ? pending.readUInt16LE(end - 2) : pending.readUInt16BE(end - 2);
      if (unit === 10 || unit === 13) return end;
    }
    return 0;
  }
}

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
