import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { say } from '../../diagnostics/catalogue.js';
import { attempt, Failure } from '../../files/failure.js';
import { isSpecial } from '../../files/file-kinds.js';
import { fromDisk, namesIn, onDisk, readable } from '../../files/file-names.js';
import { perFolder } from '../../files/folders.js';
import { folded } from '../../files/paths.js';
import { readText } from '../../files/source-file.js';
import { hasNumber } from '../../grading/compare-numbers.js';
import type { Settings } from '../../grading/settings.js';
import type { Case } from '../../grading/verdict.js';
import type { Reporter } from '../reporter.js';
import { inNaturalOrder } from './natural-order.js';

export const isCaseFile = (path: string): boolean => /\.(in|out)$/i.test(path);

/** macOS leaves one of these beside each file in a zip or on a pen drive. */
export const isMacShadow = (path: string): boolean => basename(path).startsWith('._');

/** Finds a name in any letter case, as Windows does, but first as it is written. */
function finderAmong(names: readonly string[]): (name: string) => string | undefined {
  const [exact, loose] = [new Set(names), new Map(names.map((name) => [folded(name), name]))];
  return (name) => (exact.has(name) ? name : loose.get(folded(name)));
}

function textOf(path: string): string {
  if (isSpecial(path)) throw new Failure('io', say('notAFile'), readable(path));
  try {
    return readText(path).text;
  } catch (thrown) {
    // A binary or huge case is a mistake in the set-up, and not a problem in a program.
    throw thrown instanceof Failure ? new Failure(thrown.code, thrown.reason, thrown.path) : thrown;
  }
}

function readCase(
  folder: string,
  output: string,
  input: string | undefined,
  { compare }: Settings,
): Case {
  const expected = textOf(join(folder, output));
  if (compare === 'numbers' && !hasNumber(expected))
    throw new Failure('usage', say('noNumberExpected'), readable(join(folder, output)));
  return {
    name: readable(output.slice(0, -'.out'.length)),
    input: input === undefined ? '' : textOf(join(folder, input)),
    expected,
  };
}

/** Each NAME.out of a folder, with NAME.in if there is one. */
export function casesIn(folder: string, settings: Settings, reporter: Reporter): Case[] {
  const names = attempt('cannotRead', folder, () => readdirSync(onDisk(folder), 'buffer'))
    .map(fromDisk)
    .filter((name) => !isMacShadow(name));
  const find = finderAmong(names);
  for (const name of names) {
    const path = readable(join(folder, name));
    if (/\.(in|out)\.txt$/i.test(name)) reporter.note(say('hiddenExtension', { path }));
    else if (/\.in$/i.test(name) && !find(name.replace(/in$/i, 'out')))
      reporter.note(say('inputAlone', { path }));
  }
  const outputs = names.filter((name) => /\.out$/i.test(name));
  const cases = outputs.map((name) =>
    readCase(folder, name, find(name.replace(/out$/i, 'in')), settings),
  );
  return inNaturalOrder(cases, ({ name }) => name);
}

const finderIn = perFolder((folder) => finderAmong(namesIn(folder)));

/** PROGRAM.out, with PROGRAM.in if there is one. */
export function casesBeside(program: string, settings: Settings): Case[] {
  const [folder, name] = [dirname(program), basename(program)];
  const find = finderIn(folder);
  const output = find(`${name}.out`);
  return output ? [readCase(folder, output, find(`${name}.in`), settings)] : [];
}
