export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  bom: readonly number[];
}

const UTF8: Encoding = { name: 'utf-8', bom: [] };

const MARKED: Encoding[] = [
  { name: 'utf-8', bom: [0xef, 0xbb, 0xbf] },
  { name: 'utf-16le', bom: [0xff, 0xfe] },
  { name: 'utf-16be', bom: [0xfe, 0xff] },
];

/** Bytes 0x80 to 0x9F. Node 20's own decoder takes them for Latin-1's control characters. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** What the first bytes tell. Without a mark, UTF-16 shows in the zero half of each ASCII letter. */
export function sniffEncoding(bytes: Uint8Array): Encoding {
  const marked = MARKED.find(({ bom }) => bom.every((byte, at) => bytes[at] === byte));
  if (marked) return marked;
  const head = bytes.subarray(0, 512);
  if (!head.includes(0)) return UTF8;
  const mostlyZero = (parity: number) =>
    head.filter((byte, at) => at % 2 === parity && byte === 0).length > head.length * 0.35;
  if (mostlyZero(0) === mostlyZero(1)) return UTF8;
  return { name: mostlyZero(1) ? 'utf-16le' : 'utf-16be', bom: [] };
}

function fromUnits(length: number, unitAt: (at: number) => number): string {
  let text = '';
  for (let from = 0; from < length; from += 4096) {
    text += String.fromCharCode(
      ...Array.from({ length: Math.min(4096, length - from) }, (_, at) => unitAt(from + at)),
    );
  }
  return text;
}

const fromWindows = (byte: string): string => WINDOWS_EXTRAS[byte.charCodeAt(0) - 0x80] ?? byte;

const UTF8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf])[\xe0-\xef][\x80-\xbf]{2}|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;

/** Only accented letters and punctuation count for it, and not what Windows-1252 reads as `Ã”`. */
function isMostlyUtf8(raw: string): boolean {
  const runs = raw.match(UTF8_OR_STRAY) ?? [];
  return (
    runs.filter((run) => /^(\xc3[^\x93\x94]|\xe2\x80)/.test(run)).length >=
    runs.filter(({ length }) => length === 1).length
  );
}

/** Bytes that are not UTF-8 are Windows-1252: the whole file, or strays pasted into a UTF-8 one. */
export function decode(
  bytes: Uint8Array,
  encoding = sniffEncoding(bytes),
): { text: string; encoding: Encoding } {
  const body = bytes.subarray(encoding.bom.length);
  if (encoding.name.startsWith('utf-16')) {
    const low = encoding.name === 'utf-16le' ? 0 : 1;
    // An odd byte at the end becomes a zero, which marks the file as binary.
    const unitAt = (at: number) =>
      2 * at + 1 < body.length ? body[2 * at + low]! | (body[2 * at + 1 - low]! << 8) : 0;
    return { text: fromUnits(Math.ceil(body.length / 2), unitAt), encoding };
  }
  try {
    return { text: strictUtf8.decode(body), encoding };
  } catch {
    const raw = fromUnits(body.length, (at) => body[at]!);
    const isUtf8 = encoding.bom.length > 0 || isMostlyUtf8(raw);
    const decodeRun = (run: string) =>
      run.length === 1
        ? fromWindows(run)
        : strictUtf8.decode(Uint8Array.from(run, (byte) => byte.charCodeAt(0)));
    return isUtf8
      ? { text: raw.replace(UTF8_OR_STRAY, decodeRun), encoding }
      : {
          text: raw.replace(/[\x80-\x9f]/g, fromWindows),
          encoding: { ...encoding, name: 'windows-1252' },
        };
  }
}

/** Bytes 0x80 to 0xFF of code page 850. */
const CONSOLE_EXTRAS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

const fromCodePage850 = (bytes: Uint8Array): string =>
  fromUnits(bytes.length, (at) =>
    bytes[at]! < 0x80 ? bytes[at]! : CONSOLE_EXTRAS.charCodeAt(bytes[at]! - 0x80),
  );

/** Small letters weigh more: `é` in one of the code pages is `Ú` in the other. */
const portugueseIn = (text: string): number =>
  2 * (text.match(/[áàâãçéêíóôõúü]/g)?.length ?? 0) +
  (text.match(/[ÁÀÂÃÇÉÊÍÓÔÕÚºª]/g)?.length ?? 0);

/**
 * Bytes that are not UTF-8, where Windows may have written either of Brazil's code pages: 850 at a
 * console, from `echo` and in a zip's names, and 1252 in a file. The one that reads as Portuguese wins.
 */
export function decodeEitherCodePage(bytes: Uint8Array): string {
  const { text, encoding } = decode(bytes, UTF8);
  if (encoding.name !== 'windows-1252') return text;
  const other = fromCodePage850(bytes);
  return portugueseIn(other) >= portugueseIn(text) ? other : text;
}

function bytesOf(text: string, name: Encoding['name']): Uint8Array {
  if (name === 'utf-8') return new TextEncoder().encode(text);
  if (name === 'windows-1252') {
    return Uint8Array.from(text, (letter) =>
      WINDOWS_EXTRAS.includes(letter)
        ? 0x80 + WINDOWS_EXTRAS.indexOf(letter)
        : letter.charCodeAt(0),
    );
  }
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++)
    view.setUint16(2 * at, text.charCodeAt(at), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}

export function encode(text: string, { name, bom }: Encoding): Uint8Array {
  const body = bytesOf(text, name);
  const bytes = new Uint8Array(bom.length + body.length);
  bytes.set(bom);
  bytes.set(body, bom.length);
  return bytes;
}

/** No text editor saves a zero byte, or many other control characters. */
export function isBinary(text: string): boolean {
  const head = text.slice(0, 4096);
  const controls = head.replace(/[\P{Cc}\t\n\v\f\r]+/gu, '').length;
  return text.includes('\0') || controls > Math.max(8, head.length / 20);
}
