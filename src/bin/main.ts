import { CommanderError } from 'commander';
import { existsSync } from 'node:fs';
import { commandLine } from '../cli/command-line.js';
import { Reporter } from '../cli/reporter.js';
import { chooseLocale } from '../cli/system-locale.js';
import { failureOf, USAGE_OR_IO } from '../files/failure.js';
import { withQuotesUndone } from '../files/windows-names.js';
import { languageOfPath } from '../languages/registry.js';

/** Hooks and shell globs pass a file named `-1.blk` as it is, with no `--` before it. */
const asPath = (arg: string): string =>
  arg.startsWith('-') && languageOfPath(arg) && existsSync(arg) ? `./${arg}` : arg;

/** The commands that have no server or other process at work once they return. */
const DONE_ON_RETURN = new Set<string | undefined>(['format', 'lint', 'translate']);

const args = withQuotesUndone(process.argv.slice(2)).map(asPath);
const reporter = new Reporter(chooseLocale(args));

function report(thrown: unknown): void {
  if (thrown instanceof CommanderError)
    return reporter.raise(thrown.exitCode === 0 ? 0 : USAGE_OR_IO);
  reporter.failure(failureOf(thrown));
}

void commandLine(
  reporter,
  async (...settings) => (await import('../lsp/server.js')).serve(...settings),
  args,
)
  .parseAsync(args, { from: 'user' })
  .catch(report)
  // Standard error itself has failed, so only the exit code is left.
  .catch(() => reporter.raise(USAGE_OR_IO))
  .then(() => {
    process.exitCode = reporter.exitCode;
    // All output is out by now, and Node would spend a while taking a large heap apart.
    if (DONE_ON_RETURN.has(args[0])) process.exit();
  });
