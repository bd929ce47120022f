import { say } from '../diagnostics/catalogue.js';
import type { MessageArgument } from '../model/problem.js';

const NAMES_LISTED = 5;

/** A message's arguments for a list that may be long. */
export function listed(all: readonly string[]): { count: number; names: MessageArgument } {
  const first = all.slice(0, NAMES_LISTED).join(', ');
  const more = all.length - NAMES_LISTED;
  return { count: all.length, names: more > 0 ? say('andMore', { first, more }) : first };
}
