import { deflateSync, Inflate } from 'fflate';
import { isTargetId, type TargetId } from '../../../src/exports/registry.js';
import { exerciseFields, exerciseIn, type Exercise } from '../../../src/grading/cases/exercise.js';
import { isLanguageId, type LanguageId } from '../../../src/languages/registry.js';
import { optionsIn, type TranslationOptions } from './program.js';

/** A short link could otherwise inflate to more than the page can hold. */
const MAX_SOURCE_BYTES = 2 ** 20;
/** Deflate shrinks at most about a thousand times, so a piece passes the bound by little. */
const PIECE_BYTES = 512;

export interface Shared {
  from: LanguageId;
  to: TargetId;
  source: string;
  name?: string;
  options?: TranslationOptions;
}

const toBase64Url = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

const fromBase64Url = (code: string): Uint8Array =>
  Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (it) => it.charCodeAt(0));

const strictUtf8 = () => new TextDecoder('utf-8', { fatal: true });

function inflateText(bytes: Uint8Array): string {
  const decoder = strictUtf8();
  let [text, size] = ['', 0];
  const inflater = new Inflate((piece, isLast) => {
    if ((size += piece.length) > MAX_SOURCE_BYTES) throw new RangeError('link too large');
    text += decoder.decode(piece, { stream: !isLast });
  });
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    inflater.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
  return text;
}

/** UTF-8, deflated, in base64url. Nothing if the text is too large. */
function packed(text: string): string | undefined {
  const bytes = new TextEncoder().encode(text);
  return bytes.length > MAX_SOURCE_BYTES
    ? undefined
    : toBase64Url(deflateSync(bytes, { level: 9 }));
}

/** Version 2. Nothing if the program is too large. */
export function fragmentOf({ from, to, source, name, options = {} }: Shared): string | undefined {
  const code = packed(source);
  if (!code) return undefined;
  const fields = new URLSearchParams({ v: '2', from, to, ...(name && { name }) });
  for (const [key, value] of Object.entries(options)) fields.set(key, String(value));
  fields.set('code', code);
  return `#${fields}`;
}

/** Version 3, which holds an exercise and no program. */
export function exerciseFragmentOf(exercise: Exercise): string | undefined {
  const code = packed(JSON.stringify(exerciseFields(exercise)));
  return code && `#v=3&exercise=${code}`;
}

export function readExerciseFragment(fragment: string): Exercise | undefined {
  const { v, exercise } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  try {
    return v === '3' && exercise ? exerciseIn(inflateText(fromBase64Url(exercise)), '') : undefined;
  } catch {
    return undefined;
  }
}

/** Version 1 has no name or options, and its code is not deflated. */
export function readFragment(fragment: string): Shared | undefined {
  const fields = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  const { v, from, to, name, code } = fields;
  if (!isLanguageId(from) || !isTargetId(to) || code === undefined) return undefined;
  try {
    const bytes = fromBase64Url(code);
    if (v === '1') return { from, to, source: strictUtf8().decode(bytes) };
    if (v !== '2' || bytes.length === 0) return undefined;
    return { from, to, source: inflateText(bytes), name, options: optionsIn(fields) };
  } catch {
    return undefined;
  }
}
