import { say } from '../../diagnostics/catalogue.js';
import { PROGRAM_PROBLEM } from '../../files/failure.js';
import { layoutFor } from '../../files/prettier-config.js';
import { writeOut } from '../../files/streams.js';
import { writeAtomically } from '../../files/write-file.js';
import { REGISTRY, type LanguageId } from '../../languages/registry.js';
import { encode } from '../../syntax/encoding.js';
import { formatSource } from '../../syntax/format.js';
import { eachSource } from '../find-sources.js';
import { warnOfRedirection } from '../powershell.js';
import { withQuickCompiles } from '../quick-compiles.js';
import type { Reporter } from '../reporter.js';

export interface FormatFlags {
  from?: LanguageId;
  write?: boolean;
  check?: boolean;
  diff?: boolean;
  skipBinary?: boolean;
}

/** Comparing two long texts that share nothing takes quadratic time; past this, all lines count as changed. */
const MAX_EDITS = 2000;

async function unifiedDiff(path: string, before: string, after: string): Promise<string> {
  const { structuredPatch, formatPatch, FILE_HEADERS_ONLY } = await import('diff');
  const hunksOf = (old: string, next: string) => structuredPatch(path, path, old, next).hunks;
  const patch = structuredPatch(path, path, before, after, undefined, undefined, {
    maxEditLength: MAX_EDITS,
  });
  if (patch) return formatPatch(patch, FILE_HEADERS_ONLY);
  const [[removed], [added]] = [hunksOf(before, ''), hunksOf('', after)];
  const lines = [...(removed?.lines ?? []), ...(added?.lines ?? [])];
  const hunk = {
    oldStart: 1,
    oldLines: removed?.oldLines ?? 0,
    newStart: 1,
    newLines: added?.newLines ?? 0,
    lines,
  };
  return formatPatch({ ...structuredPatch(path, path, '', ''), hunks: [hunk] }, FILE_HEADERS_ONLY);
}

export async function format(
  paths: string[],
  { from, write, check, diff, skipBinary }: FormatFlags,
  reporter: Reporter,
): Promise<void> {
  const onlyPrints = !write && !check && !diff;
  const counts = { changed: 0, unchanged: 0, failed: 0 };
  await eachSource(
    { paths, from, skipBinary, takeIgnored: onlyPrints },
    reporter,
    async (file, location) => {
      const { path, language } = file;
      const layout = await layoutFor(location ?? `stdin${REGISTRY[language.id].extensions[0]}`);
      const { text, problems } = withQuickCompiles(file.text, () =>
        formatSource(file.text, language, layout, write),
      );
      await reporter.problems(problems, file);
      if (text === undefined) return void counts.failed++;
      if (onlyPrints && location) warnOfRedirection(text, '--write', reporter);
      if (onlyPrints || (write && !location && !diff)) writeOut(text);
      if (text === file.text) return void counts.unchanged++;
      if (diff) writeOut(await unifiedDiff(path, file.text, text));
      if (write && location) writeAtomically(location, encode(text, file.encoding));
      counts.changed++;
      if (onlyPrints) return;
      if (!write) reporter.raise(PROGRAM_PROBLEM);
      if (write ? location : !diff)
        reporter.note(say(write ? 'formattedFile' : 'unformattedFile', { path }));
    },
  );
  if (!onlyPrints) reporter.note(say(write ? 'writeSummary' : 'checkSummary', counts));
  else if (counts.changed + counts.unchanged + counts.failed === 0 && reporter.exitCode === 0)
    reporter.note(say('noPrograms'));
}
