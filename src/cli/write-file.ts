import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt, errorCodeOf } from './failure.js';

/** Where a write to this path lands, even if a link's target does not exist yet. */
function destinationOf(path: string): string {
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync(path);
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? destinationOf(resolve(dirname(path), fs.readlinkSync(path))) : path;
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
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const draft = join(
    dirname(path),
    `.${basename(path).slice(0, 40)}.${process.pid}.${Date.now()}.tmp`,
  );
  const descriptor = fs.openSync(draft, 'wx');
  try {
    try {
      if (old) inherit(descriptor, old);
      fs.writeFileSync(descriptor, bytes);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, path);
  } catch (thrown) {
    fs.rmSync(draft, { force: true });
    throw thrown;
  }
}

/** Leaves the whole old file or the whole new one, with the old one's mode and links to it. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  attempt('cannotWrite', path, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) fs.writeFileSync(path, bytes);
    else replace(destinationOf(path), bytes, old);
  });
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) =>
    attempt('cannotWrite', path, () => fs.statSync(path, { throwIfNoEntry: false, bigint: true })),
  );
  return (
    first !== undefined && first.isFile() && first.dev === second?.dev && first.ino === second.ino
  );
}
