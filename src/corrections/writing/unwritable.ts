import type { Message } from '../../model/problem.js';
import { spanOf, type Span } from '../../model/span.js';
import type { Cause } from '../scene.js';

/** What was read is something that the language cannot say. */
export class Unwritable extends Error {
  constructor(readonly reason: Cause) {
    super(reason.message.key);
  }
}

export function cannot(at: Span, message: Message, advice?: Message): never {
  throw new Unwritable({ at: spanOf(at), message, advice, isGuess: true });
}
