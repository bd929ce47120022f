import { fstatSync } from 'node:fs';
import { say } from '../diagnostics/catalogue.js';
import { attempt, Failure } from '../files/failure.js';
import { readChunk } from '../files/streams.js';
import { LIMITS } from '../model/limits.js';
import { splitLines } from '../runtime/input.js';
import { decode, decodeEitherCodePage, sniffEncoding, type Encoding } from '../syntax/encoding.js';

/** Turns the bytes of standard input into lines, in any encoding that a source file or a console may have. */
export class InputDecoder {
  private pending: Buffer = Buffer.alloc(0);
  private encoding?: Encoding;

  /** The lines that this chunk completes, but the empty ones. An empty chunk is the end. */
  linesOf(chunk: Buffer): string[] {
    this.pending = Buffer.concat([this.pending, chunk]);
    const length = chunk.length === 0 ? this.pending.length : this.wholeLinesLength();
    if (length === 0 && this.pending.length > LIMITS.textLength)
      throw new Failure('too-large', say('textTooLong', { limit: LIMITS.textLength }), '<stdin>');
    if (length === 0) return [];
    const encoding = this.encoding ?? sniffEncoding(this.pending);
    const bytes = this.pending.subarray(0, length);
    const mayBeFromConsole =
      process.platform === 'win32' &&
      encoding.name === 'utf-8' &&
      encoding.bom.length === 0 &&
      !fstatSync(0).isFile();
    this.encoding = { ...encoding, bom: [] };
    this.pending = this.pending.subarray(length);
    return splitLines(
      mayBeFromConsole ? decodeEitherCodePage(bytes) : decode(bytes, encoding).text,
    ).filter(Boolean);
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

/** Standard input, a line at a time. */
export class InputLines {
  private readonly decoder = new InputDecoder();
  private lines: string[] = [];
  private ended = false;

  /** `beforeWaiting` runs before each read that may block. */
  next(beforeWaiting?: () => void): string | undefined {
    while (this.lines.length === 0 && !this.ended) {
      beforeWaiting?.();
      const chunk = attempt('cannotRead', '<stdin>', () => readChunk(0));
      this.ended = chunk.length === 0;
      this.lines = this.decoder.linesOf(chunk).reverse();
    }
    return this.lines.pop();
  }
}
