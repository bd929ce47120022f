import { CommanderError } from 'commander';
import { say } from '../diagnostics/catalogue.js';
import { commandLine } from './command-line.js';
import { Failure, USAGE_OR_IO } from './failure.js';
import { Reporter } from './reporter.js';
import { OutputClosed } from './streams.js';
import { chooseLocale } from './system-locale.js';

const reporter = new Reporter(chooseLocale(process.argv.slice(2)));

function report(thrown: unknown): void {
  if (thrown instanceof OutputClosed) return;
  if (thrown instanceof CommanderError)
    return reporter.raise(thrown.exitCode === 0 ? 0 : USAGE_OR_IO);
  reporter.failure(
    thrown instanceof Failure
      ? thrown
      : new Failure('internal', say('internalError', { reason: String(thrown) })),
  );
}

void commandLine(reporter)
  .parseAsync()
  .catch(report)
  // Standard error itself has failed, so only the exit code is left.
  .catch(() => reporter.raise(USAGE_OR_IO))
  .then(() => (process.exitCode = reporter.exitCode));
