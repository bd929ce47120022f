// fflate's own reader of zips gives up on all files at the first bad one, hides how a name was encoded, and
// believes the sizes that it is told. So only the inflating is left to it.

import { Inflate } from 'fflate';
import { say } from '../../diagnostics/catalogue.js';
import { decode, decodeEitherCodePage } from '../../syntax/encoding.js';
import { FileProblem } from '../file-problem.js';
import { folderOf, type FileEntry, type Folder } from './entry.js';

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const LISTING = 0x02014b50;
const IN_64_BITS = 0xffffffff;
const [IS_ENCRYPTED, IS_UTF8] = [0x1, 0x800];
const [STORED, DEFLATED] = [0, 8];
/** Deflate swells at most a thousand times, so a file that lies about its size is caught within 16 MB. */
const CHUNK = 16 * 1024;

export const isArchive = ({ name }: { name: string }): boolean => /\.zip$/i.test(name);

interface Listing {
  name: string;
  flags: number;
  method: number;
  size: number;
  packedSize: number;
  offset: number;
}

/** The table of contents at the end of a zip. Throws a `RangeError` if it is damaged. */
function* listingsIn(data: Uint8Array): Generator<Listing> {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const [short, long] = [
    (at: number) => view.getUint16(at, true),
    (at: number) => view.getUint32(at, true),
  ];
  const huge = (at: number) => Number(view.getBigUint64(at, true));
  let end = data.length - 22;
  while (long(end) !== END) end--;
  const end64 = end >= 20 && long(end - 20) === END_64_LOCATOR ? huge(end - 12) : undefined;
  let at = end64 === undefined ? long(end + 16) : huge(end64 + 48);
  for (let left = end64 === undefined ? short(end + 10) : huge(end64 + 32); left > 0; left--) {
    if (long(at) !== LISTING) throw new RangeError();
    const [flags, extras] = [short(at + 8), at + 46 + short(at + 28)];
    const extrasEnd = extras + short(at + 30);
    let extra = extras;
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let wide = extra - 4;
    const [size, packedSize, offset] = [24, 20, 42].map((field) =>
      long(at + field) === IN_64_BITS ? huge((wide += 8)) : long(at + field),
    ) as [number, number, number];
    const written = data.subarray(at + 46, extras);
    const name = flags & IS_UTF8 ? decode(written).text : decodeEitherCodePage(written);
    yield { name, flags, method: short(at + 10), size, packedSize, offset };
    at = extrasEnd + short(at + 32);
  }
}

function unpacked(data: Uint8Array, { method, size, packedSize, offset }: Listing): Uint8Array {
  const header = new DataView(data.buffer, data.byteOffset, data.length);
  const start =
    offset + 30 + header.getUint16(offset + 26, true) + header.getUint16(offset + 28, true);
  const packed = data.subarray(start, start + packedSize);
  if (method === STORED && packed.length === size) return packed;
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK)
    inflater.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  if (filled !== size) throw new RangeError();
  return bytes;
}

/** A zip as a folder in memory. A file is unpacked only when it is read. */
export function opened(archive: FileEntry, maxFiles: number): Folder {
  const data = archive.bytes();
  function unlessDamaged<Result>(path: string, read: () => Result): Result {
    try {
      return read();
    } catch (thrown) {
      throw thrown instanceof FileProblem ? thrown : new FileProblem('io', say('damagedZip'), path);
    }
  }
  function itemOf(listing: Listing): { steps: string[]; file?: FileEntry } {
    const steps = listing.name
      .normalize('NFC')
      .split(/[/\\]/)
      .filter((step) => !/^\.{0,2}$/.test(step));
    const path = [archive.path, ...steps].join('/');
    const bytes = () => {
      if (listing.flags & IS_ENCRYPTED) throw new FileProblem('io', say('lockedZip'), path);
      if (listing.method !== STORED && listing.method !== DEFLATED)
        throw new FileProblem('io', say('foreignZip'), path);
      return unlessDamaged(path, () => unpacked(data, listing));
    };
    return /[/\\]$/.test(listing.name)
      ? { steps }
      : { steps, file: { name: steps.at(-1) ?? '', path, size: listing.size, bytes } };
  }
  const items: ReturnType<typeof itemOf>[] = [];
  unlessDamaged(archive.path, () => {
    for (const listing of listingsIn(data))
      if (items.push(itemOf(listing)) > maxFiles)
        throw new FileProblem('too-large', say('tooManyFiles', { limit: maxFiles }), archive.path);
  });
  return folderOf(archive.name, archive.path, items);
}
