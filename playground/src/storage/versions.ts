import { fieldsOf, itemKeys, readItem, writeItem } from './items.js';

/** An item for each program that has earlier versions. */
const KEY_PREFIX = 'quinteto.versions.v1.';
const MAX_VERSIONS = 30;
const MAX_CHARACTERS = 200_000;

export interface Version {
  source: string;
  /** Milliseconds since 1970. */
  changed: number;
}

function versionsAt(key: string): Version[] {
  return [readItem(key)?.versions].flat().flatMap((it) => {
    const { source, changed } = fieldsOf(it) ?? {};
    return typeof source === 'string' ? { source, changed: Number(changed) || 0 } : [];
  });
}

/** The newest first. */
export const versionsOf = (id: string): Version[] => versionsAt(KEY_PREFIX + id);

const sizeOf = (versions: readonly Version[]): number =>
  versions.reduce((sum, it) => sum + it.source.length, 0);

/** The oldest make way, but never the longest, which is the likeliest to be missed. */
export function keepVersion(id: string, version: Version): void {
  const versions = [version, ...versionsOf(id).filter(({ source }) => source !== version.source)];
  const longest = versions.reduce((a, b) => (b.source.length > a.source.length ? b : a));
  while (
    versions.length > 2 &&
    (versions.length > MAX_VERSIONS || sizeOf(versions) > MAX_CHARACTERS)
  )
    versions.splice(
      versions.findLastIndex((it) => it !== longest),
      1,
    );
  while (!writeItem(KEY_PREFIX + id, { versions })) if (!makeRoom(id)) return;
}

export const eraseVersions = (id: string): boolean => writeItem(KEY_PREFIX + id, undefined);

/** Drops the versions of the program that has gone longest without one. False if there are none to drop. */
export function makeRoom(spared?: string): boolean {
  const [stalest] = itemKeys()
    .filter((key) => key.startsWith(KEY_PREFIX) && key !== KEY_PREFIX + spared)
    .map((key) => ({ key, changed: versionsAt(key)[0]?.changed ?? 0 }))
    .sort((a, b) => a.changed - b.changed);
  return stalest !== undefined && writeItem(stalest.key, undefined);
}
