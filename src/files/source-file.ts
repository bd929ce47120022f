import { closeSync, openSync } from 'node:fs';
import { say } from '../diagnostics/catalogue.js';
import type { Language } from '../languages/language.js';
import {
  LANGUAGE_IDS,
  languageOfPath,
  loadLanguage,
  type LanguageId,
} from '../languages/registry.js';
import { LIMITS } from '../model/limits.js';
import { decode, isBinary, type Encoding } from '../syntax/encoding.js';
import { attempt, Failure, PROGRAM_PROBLEM } from './failure.js';
import { onDisk, pathsFor, readable } from './file-names.js';
import { readAll } from './streams.js';

export const STDIN = '-';

export interface TextFile {
  /** As it is shown. */
  path: string;
  text: string;
  encoding: Encoding;
}

export interface SourceFile extends TextFile {
  language: Language;
}

const shownPath = (path: string): string => (path === STDIN ? '<stdin>' : readable(path));

export function readBytes(path: string): Buffer {
  if (path === STDIN) return readAll(0, LIMITS.sourceBytes);
  const [only, other] = pathsFor(path);
  const descriptor = openSync(onDisk(other ? path : only!), 'r');
  try {
    return readAll(descriptor, LIMITS.sourceBytes);
  } finally {
    closeSync(descriptor);
  }
}

/** The one decoding step, for programs, input files and configuration alike. */
export function readText(path: string): TextFile {
  const shown = shownPath(path);
  const bytes = attempt('cannotRead', shown, () => readBytes(path));
  const tooLarge = bytes.length > LIMITS.sourceBytes;
  const { text, encoding } = decode(tooLarge ? bytes.subarray(0, 4096) : bytes);
  if (isBinary(text)) throw new Failure('binary-file', say('binaryFile'), shown, PROGRAM_PROBLEM);
  if (tooLarge)
    throw new Failure(
      'too-large',
      say('tooLarge', { limit: LIMITS.sourceBytes / 2 ** 20 }),
      shown,
      PROGRAM_PROBLEM,
    );
  return { path: shown, text, encoding };
}

export async function readSource(path: string, from?: LanguageId): Promise<SourceFile> {
  const id = from ?? languageOfPath(path);
  // A missing file is the likelier mistake, so it is reported first; standard input would block.
  const file = id || path !== STDIN ? readText(path) : undefined;
  if (!id || !file)
    throw new Failure(
      'unknown-language',
      say('unknownLanguage', { languages: LANGUAGE_IDS }),
      shownPath(path),
    );
  return { ...file, language: await loadLanguage(id) };
}
