import { catalogue, localize, LOCALES, reword } from '../../dist/lib/diagnostics/catalogue.js';
import { cliMessages } from '../../dist/lib/diagnostics/messages/cli.js';
import { gradingMessages } from '../../dist/lib/diagnostics/messages/grading.js';
import { originalMessages } from '../../dist/lib/diagnostics/messages/original.js';

const COMMAND_LINE = /--[a-z]|\bquinteto [a-z]|\bnpm run\b/;

/** The command line's own messages, and those of what no editor runs: `explain`, `test`, `--verify`, an edition or an export. */
export const ONLY_ON_THE_COMMAND_LINE = new Set([
  ...[cliMessages, gradingMessages, originalMessages].flatMap(Object.keys),
  'noInterpreter',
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
