import { localize, type Locale } from '../diagnostics/catalogue.js';
import { printable, renderDiagnostics, type Palette } from '../diagnostics/code-frame.js';
import { toDiagnostics } from '../diagnostics/diagnostic.js';
import { foldRepeats } from '../diagnostics/fold-repeats.js';
import { Failure, failureOf, FINE, PROGRAM_PROBLEM } from '../files/failure.js';
import { isTerminal, writeError } from '../files/streams.js';
import type { Language } from '../languages/language.js';
import type { ProblemCode } from '../model/codes.js';
import type { Message, Problem } from '../model/problem.js';

export async function paletteFor(descriptor: 1 | 2): Promise<Palette | undefined> {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const forced = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR.toLowerCase()) : undefined;
  const wanted = !NO_COLOR && (forced ?? (TERM !== 'dumb' && isTerminal(descriptor)));
  // Loaded late, as it sets up all of Node's streams.
  return wanted ? (await import('picocolors')).default.createColors(true) : undefined;
}

/** Everything that goes to standard error, and the exit code that it adds up to. */
export class Reporter {
  exitCode = FINE;
  readonly failures = new Map<string, Failure>();

  constructor(readonly locale: Locale) {}

  raise(exitCode: number): void {
    this.exitCode = Math.max(this.exitCode, exitCode);
  }

  note(message: Message): void {
    writeError(`${printable(localize(message, this.locale))}\n`);
  }

  /** For what is amiss with a whole file, or with its name. */
  warn(code: ProblemCode, path: string, message: Message): void {
    writeError(`${printable(`${path}: warning[${code}]: ${localize(message, this.locale)}`)}\n`);
  }

  async problems(
    found: Problem[],
    file: { path: string; text: string; language?: Language },
  ): Promise<void> {
    if (found.length === 0) return;
    const hasError = found.some(({ severity }) => severity === 'error');
    if (hasError) this.raise(PROGRAM_PROBLEM);
    const problems =
      hasError && file.language
        ? (await import('../lint/with-advice.js')).withAdvice(found, file.text, file.language)
        : found;
    const diagnostics = toDiagnostics(problems, file.text, this.locale);
    writeError(
      renderDiagnostics(
        isTerminal(2) ? foldRepeats(diagnostics, this.locale) : diagnostics,
        file,
        this.locale,
        await paletteFor(2),
      ),
    );
  }

  /** A bad configuration fails for each file below it, and is reported once. */
  failure(failure: Failure): void {
    const { path, code, reason, exitCode, position } = failure;
    const place =
      exitCode === PROGRAM_PROBLEM
        ? `${path}:1:1`
        : position
          ? `${path}:${position.line}:${position.column}`
          : (path ?? 'quinteto');
    const line = printable(`${place}: error[${code}]: ${localize(reason, this.locale)}`);
    if (this.failures.has(line)) return;
    this.failures.set(line, failure);
    this.raise(exitCode);
    writeError(`${line}\n`);
  }

  /** Reports whatever goes wrong with one file, a fault of ours too, so that it does not stop the rest. */
  async carryingOn(path: string | undefined, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (thrown) {
      this.failure(failureOf(thrown, path));
    }
  }
}
