import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { quote, say } from '../diagnostics/catalogue.js';
import { attempt, errorCodeOf, Failure } from './failure.js';
import { fromDisk, onDisk, pathsFor } from './file-names.js';
import { pause } from './streams.js';
import { isNullDevice, reservedNameIn } from './windows-names.js';

/** About two seconds in all. */
const RETRY_WAITS_MS = [5, 10, 20, 40, 80, 160, 320, 640, 800];

/** Where a write to this path lands, even if a link's target does not exist yet. */
function destinationOf(path: string): string {
  const name = onDisk(path);
  if (!fs.lstatSync(name, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  if (fs.existsSync(name)) return fromDisk(fs.realpathSync.native(name, 'buffer'));
  return destinationOf(resolve(dirname(path), fromDisk(fs.readlinkSync(name, 'buffer'))));
}

/** On Windows an antivirus, an indexer or OneDrive holds a file for a moment after it changes. */
function rename(from: fs.PathLike, to: fs.PathLike): void {
  for (const wait of process.platform === 'win32' ? RETRY_WAITS_MS : []) {
    try {
      return fs.renameSync(from, to);
    } catch (thrown) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(errorCodeOf(thrown) ?? '')) throw thrown;
      pause(wait);
    }
  }
  fs.renameSync(from, to);
}

function inherit(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch (thrown) {
    // Only root may give a file away.
    if (errorCodeOf(thrown) !== 'EPERM' && errorCodeOf(thrown) !== 'EINVAL') throw thrown;
  }
  fs.fchmodSync(descriptor, mode);
}

function replace(path: string, bytes: Uint8Array, old: fs.Stats | undefined): void {
  if (old) fs.accessSync(onDisk(path), fs.constants.W_OK);
  const draft = onDisk(join(dirname(path), `.quinteto.${process.pid}.${Date.now()}.tmp`));
  const descriptor = fs.openSync(draft, 'wx');
  try {
    try {
      if (old) inherit(descriptor, old);
      fs.writeFileSync(descriptor, bytes);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    rename(draft, onDisk(path));
  } catch (thrown) {
    fs.unlinkSync(draft);
    throw thrown;
  }
}

function refuseReservedName(path: string): void {
  const name = reservedNameIn(path);
  if (name && !fs.existsSync(onDisk(path)))
    throw new Failure('io', say('reservedName', { name: quote(name) }), path);
}

/** Leaves the whole old file or the whole new one, with the old one's mode and links to it. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  if (isNullDevice(path)) return;
  refuseReservedName(path);
  attempt('cannotWrite', path, () => {
    const old = fs.statSync(onDisk(path), { throwIfNoEntry: false });
    if (old && !old.isFile()) fs.writeFileSync(onDisk(path), bytes);
    else replace(destinationOf(path), bytes, old);
  });
}

export function makeFolder(path: string): void {
  refuseReservedName(path);
  attempt('cannotWrite', path, () => fs.mkdirSync(onDisk(path), { recursive: true }));
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) =>
    attempt('cannotWrite', path, () =>
      fs.statSync(onDisk(pathsFor(path)[0]!), { throwIfNoEntry: false, bigint: true }),
    ),
  );
  return (
    first !== undefined && first.isFile() && first.dev === second?.dev && first.ino === second.ino
  );
}
