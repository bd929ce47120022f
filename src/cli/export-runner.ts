import type { ChildProcess, StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { quote, say } from '../diagnostics/catalogue.js';
import { error, warning } from '../diagnostics/raise.js';
import type { Export } from '../exports/export.js';
import { attempt, Failure, failureOf, PROGRAM_PROBLEM } from '../files/failure.js';
import { isClosed, isTerminal, writeOut } from '../files/streams.js';
import { NOWHERE } from '../model/span.js';
import type { OutsideRunner } from '../translate/verify.js';
import { InputDecoder } from './input-lines.js';
import type { Reporter } from './reporter.js';
import { withCleanUp } from './signals.js';

const VERIFY_SECONDS = 10;

/** Loaded late, as it is slow to load and most translations start no process. */
const childProcess = () => process.getBuiltinModule('node:child_process');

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
function reasonIn(errors: string, { exitCode, signalCode }: ChildProcess): string {
  const lines = errors.trim().split(/\r?\n/);
  return (
    lines.findLast((line) => /^\w*Error\b/.test(line)) ??
    (lines.at(-1) || String(signalCode ?? exitCode))
  );
}

/** An export reads only UTF-8. Gives a way to stop, as the program may end before its input does. */
function passInputOn(child: ChildProcess, onFailure: (thrown: unknown) => void): () => void {
  const decoder = new InputDecoder();
  const send = (chunk: Buffer) => {
    try {
      const text = decoder
        .linesOf(chunk)
        .map((line) => `${line}\n`)
        .join('');
      if (!child.stdin!.write(text)) process.stdin.pause();
    } catch (thrown) {
      onFailure(thrown);
    }
  };
  child.stdin!.on('drain', () => process.stdin.resume());
  process.stdin
    .on('data', send)
    .on('error', onFailure)
    .on('end', () => {
      send(Buffer.alloc(0));
      child.stdin!.end();
    });
  return () => process.stdin.destroy();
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
    return this.running('pipe', async (child) => {
      let [printed, errors, isLate] = ['', '', false];
      const clock = setTimeout(() => (isLate = child.kill('SIGKILL')), VERIFY_SECONDS * 1000);
      child.stdout!.setEncoding('utf8').on('data', (text: string) => {
        if ((printed += text).length > maxOutput) child.kill('SIGKILL');
      });
      child.stderr!.setEncoding('utf8').on('data', (text: string) => (errors += text));
      child.stdin!.end(input);
      await once(child, 'close').finally(() => clearTimeout(clock));
      // There, Python ends each line as the system does.
      const output = process.platform === 'win32' ? printed.replaceAll('\r\n', '\n') : printed;
      if (isLate)
        return {
          output,
          problem: warning('unproved', NOWHERE, say('unprovedTime', { seconds: VERIFY_SECONDS })),
        };
      if (child.exitCode === 0) return { output };
      return {
        output,
        problem: error(
          'mismatch',
          NOWHERE,
          say('interpreterSaid', { text: reasonIn(errors, child) }),
        ),
      };
    });
  }

  /** With no time limit. It ends when nobody reads its output, which a busy Node would never notice. */
  run(given: string | undefined, reporter: Reporter): Promise<void> {
    const input = given ?? this.consumed;
    return this.running(['pipe', isTerminal(1) ? 'inherit' : 'pipe', 'inherit'], async (child) => {
      const fail = (thrown: unknown) => {
        reporter.failure(failureOf(thrown));
        child.kill('SIGKILL');
      };
      child.stdout?.setEncoding('utf8').on('data', (text: string) => {
        try {
          writeOut(text);
          if (isClosed(1)) child.kill('SIGKILL');
        } catch (thrown) {
          fail(thrown);
        }
      });
      if (input !== undefined) child.stdin!.end(input);
      const stopReading = input === undefined ? passInputOn(child, fail) : undefined;
      await once(child, 'close').finally(stopReading);
      if (child.exitCode !== 0 && !isClosed(1)) reporter.raise(PROGRAM_PROBLEM);
    });
  }

  private running<Result>(
    stdio: StdioOptions,
    watch: (child: ChildProcess) => Promise<Result>,
  ): Promise<Result> {
    const command = commandFor(this.target);
    const { flags, extension } = this.target.interpreter;
    const folder = attempt('cannotWrite', tmpdir(), () => mkdtempSync(join(tmpdir(), 'quinteto-')));
    let child: ChildProcess | undefined;
    const work = async () => {
      const path = join(folder, `translation${extension}`);
      attempt('cannotWrite', path, () => writeFileSync(path, this.text));
      // Node would colour the numbers that it prints.
      const env = { ...process.env, FORCE_COLOR: undefined, NODE_DISABLE_COLORS: '1' };
      child = childProcess().spawn(command, [...flags, path], { stdio, env });
      await once(child, 'spawn').catch((thrown: unknown) =>
        attempt('cannotRead', command, () => {
          throw thrown;
        }),
      );
      // A program need not read all that it is given.
      child.stdin!.on('error', () => undefined);
      return watch(child);
    };
    return withCleanUp(work, () => {
      child?.kill('SIGKILL');
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    });
  }
}
