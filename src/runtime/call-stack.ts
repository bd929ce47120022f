import type { Call } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import type { Value } from './values.js';

// Neither engine keeps a list of the calls under way. Each call signs the error that unwinds it,
// so a run that goes well pays next to nothing.

export interface ActiveCall {
  node: Call;
  /** As they were passed, whatever the function has assigned since. */
  args: readonly Value[];
}

/** What stopped a run, and the calls that led to its place. */
export interface Blame {
  problem: Problem;
  calls: readonly ActiveCall[];
}

const unwound = new WeakMap<Error, ActiveCall[]>();

/** Notes that `thrown` is leaving a call, and gives it back to be thrown on. */
export function leaving(thrown: unknown, node: Call, args: readonly Value[]): unknown {
  if (!(thrown instanceof Error)) return thrown;
  if (!unwound.has(thrown)) unwound.set(thrown, []);
  unwound.get(thrown)!.push({ node, args });
  return thrown;
}

/** Innermost first. */
export const callsLeftBy = (thrown: Error): readonly ActiveCall[] => unwound.get(thrown) ?? [];
