import { catalogue, localize, LOCALES, reword } from '../../dist/lib/diagnostics/catalogue.js';
import { cliMessages } from '../../dist/lib/diagnostics/messages/cli.js';

const COMMAND_LINE = /--[a-z]|\bquinteto [a-z]|\bnpm run\b/;

/** The command line's own messages, and those of `explain` and `--verify`, which no editor runs. */
export const ONLY_ON_THE_COMMAND_LINE = new Set([
  ...Object.keys(cliMessages),
  'hasFix',
  'raiseSteps',
]);

/** The keys of the messages that, so reworded, still name a flag or a command in some locale. */
export function commandLineMessages(rewording = {}) {
  const args = { option: '--max-array' };
  reword(rewording);
  const keys = Object.keys(catalogue).filter((key) =>
    LOCALES.some((locale) => COMMAND_LINE.test(localize({ key, args }, locale))),
  );
  reword({});
  return keys;
}
