import { fstatSync, readSync, writeSync } from 'node:fs';
import { attempt, errorCodeOf } from './failure.js';

// All I/O is synchronous: a running program never returns to the event loop, and a blocking write
// is what keeps endless output from piling up in memory.

/** The streams whose reader has gone, as `| head` does. The work goes on without them. */
const closed = new Set<number>();

export const pause = (milliseconds: number): void =>
  void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** Another process may have left a shared pipe or terminal in non-blocking mode. */
function patiently(descriptor: number, transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (thrown) {
      const code = errorCodeOf(thrown);
      if (code === 'EOF' || code === 'EPIPE' || code === 'ECONNRESET') {
        closed.add(descriptor);
        return 0;
      }
      if (code !== 'EAGAIN' && code !== 'EINTR') throw thrown;
      pause(2);
    }
  }
}

function write(descriptor: 1 | 2, text: string): void {
  if (text === '') return;
  // A Windows console shows accents only through Node's own stream, which is synchronous there.
  const stream =
    process.platform === 'win32' ? process[descriptor === 1 ? 'stdout' : 'stderr'] : undefined;
  if (stream?.isTTY) return void stream.write(text);
  const bytes = Buffer.from(text);
  attempt('cannotWrite', descriptor === 1 ? '<stdout>' : '<stderr>', () => {
    for (let done = 0; done < bytes.length && !isClosed(descriptor);)
      done += patiently(descriptor, () => writeSync(descriptor, bytes, done));
  });
}

/** Loading Node's `tty` is slow, and a file or a pipe can be told without it. */
export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  return (
    (process.platform === 'win32' || fstatSync(descriptor).isCharacterDevice()) &&
    process.getBuiltinModule('node:tty').isatty(descriptor)
  );
}

/** In columns. `COLUMNS` overrides a terminal's own, and also serves for a file or a pipe. */
export function widthOfStream(descriptor: 1 | 2): number | undefined {
  const given = Number(process.env.COLUMNS);
  if (Number.isInteger(given) && given > 0) return given;
  if (!isTerminal(descriptor)) return undefined;
  return process[descriptor === 1 ? 'stdout' : 'stderr'].columns || undefined;
}

export const isClosed = (descriptor: 1 | 2): boolean => closed.has(descriptor);

/** As at a terminal, or after `2>&1`. A Windows console has a different `ino` for each stream. */
export const streamsAreJoined = (): boolean =>
  (isTerminal(1) && isTerminal(2)) || fstatSync(1).ino === fstatSync(2).ino;

export const writeOut = (text: string): void => write(1, text);

export const writeError = (text: string): void => write(2, text);

/** Empty at the end. */
export function readChunk(descriptor: number): Buffer {
  const chunk = Buffer.allocUnsafe(65_536);
  return chunk.subarray(
    0,
    patiently(descriptor, () => readSync(descriptor, chunk)),
  );
}

/** Stops once it has more than `limit` bytes, as a device may never end. */
export function readAll(descriptor: number, limit: number): Buffer {
  const chunks: Buffer[] = [];
  for (let size = 0; size <= limit;) {
    const chunk = readChunk(descriptor);
    if (chunk.length === 0) break;
    chunks.push(chunk);
    size += chunk.length;
  }
  return Buffer.concat(chunks);
}
