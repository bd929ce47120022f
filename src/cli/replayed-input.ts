import { say } from '../diagnostics/catalogue.js';
import { isTerminal, writeError } from '../files/streams.js';
import { splitLines } from '../runtime/input.js';
import type { VerifyOptions } from '../translate/verify.js';
import { InputLines } from './input-lines.js';
import type { Reporter } from './reporter.js';

export type OpenInput = () => Pick<InputLines, 'next'>;

/** Each run of the check, and then `--run`, reads the same input from its first line. */
export function replayable(given: string | undefined): OpenInput {
  const lines: (string | undefined)[] = given === undefined ? [] : splitLines(given);
  const live = given === undefined ? new InputLines() : undefined;
  return () => {
    let at = 0;
    return {
      next: (beforeWaiting) =>
        at < lines.length ? lines[at++] : (lines[at++] = live?.next(beforeWaiting)),
    };
  };
}

/** The check keeps a program's output to itself, but someone who must type the answers needs the questions. */
export function prompting(
  openInput: OpenInput,
  path: string,
  reporter: Reporter,
): VerifyOptions['openInput'] {
  let shown: number | undefined;
  function prompt(printed: string): void {
    if (!isTerminal(0)) return;
    if (shown === undefined) reporter.note(say('typeToVerify', { path }));
    writeError(printed.slice(shown));
    shown = printed.length;
  }
  return () => {
    const input = openInput();
    return (printed) => input.next(() => prompt(printed));
  };
}
