import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { LIMITS } from '../../model/limits.js';
import type { Span } from '../../model/span.js';
import { Context } from '../context.js';

/** An array of a size known to be at most this is written whole, unless --max-array says otherwise. */
const MAX_EXACT_LENGTH = 1024;
const MAX_KNOWN_ROOM = 128;
/** For each side of a matrix whose elements become variables. */
const DEFAULT_SIDE = 10;
/** Where arrays are real, room costs no lines, only the time to clear it each time that one is made. */
export const DEFAULT_ROOM = { once: 100_000, repeated: 1000 };

/** The longest vector of a constant length that is given exactly that. */
export const longestExact = ({ profile, settings }: Context): number =>
  settings.maxArray ?? (profile.arrays === 'none' ? MAX_EXACT_LENGTH : LIMITS.arrayLength);

/** A vector that is known never to pass this length gets all the room that it may need. */
export const longestUnbounded = ({ settings }: Context): number =>
  settings.maxArray ?? MAX_KNOWN_ROOM;

export const sideBound = ({ settings }: Context): number => settings.maxArray ?? DEFAULT_SIDE;

export function warnOfBound(at: Span, limit: number, context: Context): void {
  context.warn(
    'bounded',
    at,
    say('arrayBounded', { ...context.named, limit }),
    say('raiseBound', { option: say('maxArrayControl') }),
  );
}

export const stopAtBound = (at: Span, limit: number): N.Statement =>
  build.stop(error('bounded', at, say('arrayFull', { limit, option: say('maxArrayControl') })));
