// What becomes of a variable that a loop starts afresh in every round.

import type * as N from '../model/nodes.js';
import { contains } from '../model/span.js';
import type { Subject } from './subject.js';
import type { Write } from './writes.js';

/** Whether the value that the loop leaves in it is used. */
export function isWantedAfter(subject: Subject, variable: N.Variable, loop: N.Loop): boolean {
  const { reads } = subject.analysis.names.bindingOf.get(variable)!;
  const nextRead = reads.find(({ start }) => start >= loop.end);
  const nextWrite = subject.writesOf(variable).find(({ target }) => target.start >= loop.end);
  return nextRead !== undefined && (!nextWrite || nextRead.start < nextWrite.statement.end);
}

export const writesWithin = (subject: Subject, variable: N.Variable, loop: N.Loop): Write[] =>
  subject.writesOf(variable).filter(({ target }) => contains(loop, target));
