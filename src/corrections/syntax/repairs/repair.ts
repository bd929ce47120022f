import type { Words } from '../../reading/words.js';
import type { Cause } from '../../scene.js';

/** A line with one small thing put right, which keeps it from being read at all. No words: it cannot be put right. */
export interface Repair {
  cause: Cause;
  words?: Words;
}
