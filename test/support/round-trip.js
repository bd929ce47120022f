import assert from 'node:assert/strict';
import { run } from '../../dist/lib/index.js';
import { assertTranslates } from './properties.js';

/** Both ways keep the promise, and the way back refuses nothing that the way there wrote. Gives whether it went both ways. */
export function assertComesBack(program, from, middle) {
  const { text } = assertTranslates(program, from, middle);
  if (text === undefined || text.length > 20_000) return false;
  if (run(program.source, { language: from, input: program.input }).diagnostics.length > 0)
    return false;
  const back = assertTranslates({ ...program, source: text }, middle, from);
  assert.ok(
    back.text !== undefined,
    `refused as ${back.codes} on the way back from ${middle}:\n${text}`,
  );
  return true;
}
