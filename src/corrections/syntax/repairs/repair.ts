import { quote, say } from '../../../diagnostics/catalogue.js';
import type { Words } from '../../reading/words.js';
import type { Cause } from '../../scene.js';

/** A line with one small thing put right, which keeps it from being read at all. No words: it cannot be put right. */
export interface Repair {
  cause: Cause;
  words?: Words;
}

/** The line with one sign in place of another. */
export function withSign(words: Words, at: number, right: string): Required<Repair> {
  const word = words.at(at)!;
  const message = say('wrongKey', { found: quote(word.text), right: quote(right) });
  return { cause: { at: word, message }, words: words.with(at, { ...word, text: right }) };
}
