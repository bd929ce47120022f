import { existsSync } from 'node:fs';
import { sep } from 'node:path';
import { say } from '../../diagnostics/catalogue.js';
import type { TargetId } from '../../exports/registry.js';
import { usage } from '../../files/failure.js';
import { isFolder } from '../../files/file-kinds.js';
import { mayBeGlob } from '../../files/glob.js';
import type { Reporter } from '../reporter.js';
import { extensionOf, targetOfPath } from '../targets.js';
import { translate, type TranslateFlags } from './translate.js';

export type TranslatePathsFlags = Omit<TranslateFlags, 'to'> & { to?: TargetId };

const namesFolder = (path: string): boolean =>
  path.endsWith('/') || path.endsWith(sep) || isFolder(path);

const standsForSeveral = (path: string): boolean =>
  isFolder(path) || (mayBeGlob(path) && !existsSync(path));

/** Settles the target, and whether the result is one file or a folder of them. */
export async function translatePaths(
  paths: string[],
  flags: TranslatePathsFlags,
  reporter: Reporter,
): Promise<void> {
  const { output = '-' } = flags;
  const implied = namesFolder(output) ? undefined : targetOfPath(output);
  const to = flags.to ?? implied;
  if (!to) throw usage(say('noTarget'));

  const areSeveral = paths.length > 1 || standsForSeveral(paths[0]!);
  if (areSeveral && (output === '-' || implied)) throw usage(say('severalNeedFolder'));
  if (areSeveral && flags.run) throw usage(say('runTakesOne'));
  if (areSeveral || namesFolder(output)) {
    const { translateToFolder } = await import('./translate-to-folder.js');
    return translateToFolder(paths, { ...flags, to, output }, reporter);
  }
  if (implied && implied !== to)
    reporter.warn(
      'other-extension',
      output,
      say('otherExtension', { implied, to, extension: extensionOf(to) }),
    );
  return reporter.carryingOn(paths[0], () => translate(paths[0]!, { ...flags, to }, reporter));
}
