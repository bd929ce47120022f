// What every host that runs cases does about one that it had to stop, or that brought it down.

import { say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import type { Message } from '../model/problem.js';
import { NOWHERE, type Span } from '../model/span.js';
import type { Verdict } from './verdict.js';

/** The computer may have been busy or asleep, so work that ran out of time is tried again with this much more. */
export const PATIENCE = 2;

export const outOfTime = (seconds: number, at: Span, hint?: Message): Verdict => ({
  status: 'limit',
  problems: [error('time-limit', at, say('tookTooLong', { seconds }), hint)],
});

export const CRASHED: Verdict = {
  status: 'limit',
  problems: [error('too-large', NOWHERE, say('runWasLost'), say('keepsGrowing'))],
};
