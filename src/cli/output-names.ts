import { basename, extname, relative } from 'node:path';
import { commonFolder } from '../files/folders.js';
import { folded } from '../files/paths.js';

export interface Found {
  path: string;
  /** The folder that was walked to find it, unless it was named. */
  folder?: string;
}

const withoutExtension = (path: string): string =>
  path.slice(0, path.length - extname(path).length);

/** A source keeps its place in the folder that was given. */
export const plainName = ({ path, folder }: Found, extension: string): string =>
  withoutExtension(folder === undefined ? basename(path) : relative(folder, path)) + extension;

function clashesAmong(names: readonly string[]): number[][] {
  const sharing = new Map<string, number[]>();
  names.forEach((name, at) =>
    sharing.set(folded(name), [...(sharing.get(folded(name)) ?? []), at]),
  );
  return [...sharing.values()].filter(({ length }) => length > 1);
}

/**
 * A name in the output folder for each source. Those that would share one keep the folders that
 * tell them apart, and then their own extensions too. Names that differ only in case still clash.
 */
export function outputNames(sources: readonly Found[], extension: string): string[] {
  const names = sources.map((source) => plainName(source, extension));
  for (const clash of clashesAmong(names)) {
    const folder = commonFolder(clash.map((at) => sources[at]!.path));
    const areNeighbours = clash.every(
      (at) => relative(folder ?? '', sources[at]!.path) === basename(sources[at]!.path),
    );
    if (areNeighbours) continue;
    for (const at of clash) names[at] = plainName({ path: sources[at]!.path, folder }, extension);
  }
  for (const at of clashesAmong(names).flat())
    names[at] = names[at]!.slice(0, -extension.length) + extname(sources[at]!.path) + extension;
  return names;
}
