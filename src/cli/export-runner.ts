import type { SpawnSyncOptions, SpawnSyncReturns } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { quote, say } from '../diagnostics/catalogue.js';
import { error, warning } from '../diagnostics/raise.js';
import type { Export } from '../exports/export.js';
import { attempt, errorCodeOf, Failure, PROGRAM_PROBLEM } from '../files/failure.js';
import { NOWHERE } from '../model/span.js';
import type { OutsideRunner } from '../translate/verify.js';
import type { Reporter } from './reporter.js';

const VERIFY_SECONDS = 10;
/** UTF-8 takes at most this many bytes for one unit of a JavaScript text. */
const BYTES_A_CHARACTER = 3;

/** Loaded late, as it is slow to load and most translations start no process. */
const childProcess = () =>
  createRequire(import.meta.url)('node:child_process') as typeof import('node:child_process');

/** The first of its commands that works: on Windows, `python3` may only open a shop. */
function commandFor({ title, interpreter: { commands, probe = [] } }: Export): string {
  if (!commands) return process.execPath;
  const found = commands.find(
    (command) =>
      childProcess().spawnSync(command, probe, { stdio: 'ignore', timeout: VERIFY_SECONDS * 1000 })
        .status === 0,
  );
  if (found) return found;
  throw new Failure('io', say('noInterpreter', { language: title, commands: commands.map(quote) }));
}

/** The line of a traceback that names the error. */
function reasonIn({ stderr, signal, status }: SpawnSyncReturns<Buffer>): string {
  const lines = stderr.toString().trim().split(/\r?\n/);
  return (
    lines.findLast((line) => /^\w*Error\b/.test(line)) ?? (lines.at(-1) || String(signal ?? status))
  );
}

/** Runs an export's text on its real interpreter. */
export class ExportRunner implements OutsideRunner {
  /** What a check has taken from standard input already. */
  private consumed?: string;

  constructor(
    private readonly target: Export,
    private readonly text: string,
  ) {}

  outcomeOn(input: string, maxOutput: number): ReturnType<OutsideRunner['outcomeOn']> {
    if (input !== '') this.consumed = input;
    const result = this.start({
      input: Buffer.from(input),
      timeout: VERIFY_SECONDS * 1000,
      killSignal: 'SIGKILL',
      maxBuffer: BYTES_A_CHARACTER * maxOutput,
    });
    const printed = result.stdout.toString();
    // There, Python ends each line as the system does.
    const output = process.platform === 'win32' ? printed.replaceAll('\r\n', '\n') : printed;
    if (errorCodeOf(result.error) === 'ETIMEDOUT')
      return {
        output,
        problem: warning('unproved', NOWHERE, say('unprovedTime', { seconds: VERIFY_SECONDS })),
      };
    return result.status === 0
      ? { output }
      : {
          output,
          problem: error('mismatch', NOWHERE, say('interpreterSaid', { text: reasonIn(result) })),
        };
  }

  /** With the user's own terminal, and no time limit. */
  run(given: string | undefined, reporter: Reporter): void {
    const input = given ?? this.consumed;
    const { status } = this.start({
      input: input === undefined ? undefined : Buffer.from(input),
      stdio: [input === undefined ? 'inherit' : 'pipe', 'inherit', 'inherit'],
    });
    if (status !== 0) reporter.raise(PROGRAM_PROBLEM);
  }

  private start(options: SpawnSyncOptions): SpawnSyncReturns<Buffer> {
    const command = commandFor(this.target);
    const { flags, extension } = this.target.interpreter;
    const folder = attempt('cannotWrite', tmpdir(), () => mkdtempSync(join(tmpdir(), 'quinteto-')));
    // Ctrl+C stops the program too; this process then lives to remove the folder.
    const outlive = () => undefined;
    process.on('SIGINT', outlive);
    try {
      const path = join(folder, `translation${extension}`);
      attempt('cannotWrite', path, () => writeFileSync(path, this.text));
      // Node would colour the numbers that it prints.
      const env = { ...process.env, FORCE_COLOR: undefined, NODE_DISABLE_COLORS: '1' };
      const result = childProcess().spawnSync(command, [...flags, path], {
        ...options,
        env,
        encoding: 'buffer',
      });
      if (!result.pid)
        attempt('cannotRead', command, () => {
          throw result.error;
        });
      return result;
    } finally {
      rmSync(folder, { recursive: true, force: true });
      process.off('SIGINT', outlive);
    }
  }
}
