import { catalogue, localize, LOCALES } from '../../dist/lib/diagnostics/catalogue.js';
import { cliMessages } from '../../dist/lib/diagnostics/messages/cli.js';
import { gradingMessages } from '../../dist/lib/diagnostics/messages/grading.js';

export const COMMAND_LINE = /--[a-z]|\bquinteto [a-z]|\bnpm run\b|NODE_OPTIONS/;

/** The command line's own messages, and those of what only it does: `--fix`, `--verify` and `--run`. */
const ONLY_ON_THE_COMMAND_LINE = new Set([
  ...[cliMessages, gradingMessages].flatMap(Object.keys),
  'noInterpreter',
  'hasFix',
  'raiseSteps',
]);

/** The keys of the other messages that name a flag or a command, as the controls are named now. */
export const commandLineMessages = () =>
  Object.keys(catalogue).filter(
    (key) =>
      !ONLY_ON_THE_COMMAND_LINE.has(key) &&
      LOCALES.some((locale) => COMMAND_LINE.test(localize({ key }, locale))),
  );
